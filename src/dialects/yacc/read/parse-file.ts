// The sections of a yacc file, and its rules. Mid-rule actions become empty rules as they are read.
import { InputFault, type Reporter } from "../../../diagnostics/reporter";
import type { Source, Span } from "../../../text/source";
import { DeclarationParser } from "./parse-declarations";
import { Scanner } from "./scanner";
import type { SymbolTable, YaccSymbol } from "./symbols";
import type { YaccRule, YaccTree } from "./tree";

/** The directives that may stand among a rule's symbols. */
const RULE_DIRECTIVE = /^%(?:prec|empty|dprec|merge|expect(?:[-_]rr)?|\?)$/;

export function parseYaccFile(source: Source, tree: YaccTree, symbols: SymbolTable, reporter: Reporter): void {
  new FileParser(new Scanner(source), tree, symbols, reporter).parse();
}

class FileParser {
  private readonly declarations: DeclarationParser;
  private midRuleCount = 0;
  /** The tag and bracketed name of the action that was read last, which matter if it is mid-rule. */
  private actionType: string | undefined;
  private actionName: string | undefined;

  constructor(
    private readonly scanner: Scanner,
    private readonly tree: YaccTree,
    private readonly symbols: SymbolTable,
    private readonly reporter: Reporter,
  ) {
    this.declarations = new DeclarationParser(scanner, tree, symbols, reporter);
  }

  parse(): void {
    const { scanner, tree, reporter } = this;
    this.section(() => this.declaration());
    if (scanner.is("end") && !reporter.failed) throw scanner.expected("%% and the rules");
    scanner.advance();
    this.section(() => this.ruleGroup());
    if (tree.rules.length === 0 && !reporter.failed) throw scanner.expected("a rule");
    const { text } = scanner.source;
    if (scanner.is("%%"))
      tree.epilogue = { text: text.slice(scanner.end), span: scanner.source.span(scanner.end, text.length) };
  }

  private section(statement: () => void): void {
    const { scanner, reporter } = this;
    const isOver = (): boolean => scanner.kind === "%%" || scanner.kind === "end";
    while (!isOver() && !reporter.isFull) {
      const { start } = scanner;
      if (reporter.attempt(statement)) continue;
      const atFreshStart = (): boolean =>
        scanner.is("head") ||
        scanner.is("prologue") ||
        (scanner.is("directive") && !RULE_DIRECTIVE.test(scanner.value));
      while (!isOver() && (scanner.start === start || !atFreshStart())) scanner.advance();
    }
  }

  private declaration(): void {
    const { scanner, tree } = this;
    const { kind, value, start, end } = scanner;
    if (kind === "directive") {
      this.declarations.declaration();
    } else if (kind === "prologue") {
      tree.code[tree.unions.length > 0 ? "afterUnion" : "beforeUnion"].push({
        text: value,
        span: scanner.source.span(start + 2, end - 2),
      });
      scanner.advance();
    } else if (kind === "head") {
      const fault = new InputFault(
        scanner.span,
        "a rule cannot stand among the declarations; is the %% before it missing?",
      );
      while (!scanner.is("%%") && !scanner.is("end")) scanner.advance();
      throw fault;
    } else {
      scanner.expect(";", "a declaration or %%");
    }
  }

  private ruleGroup(): void {
    const { scanner, symbols } = this;
    if (scanner.accept(";")) return;
    if (scanner.is("directive")) {
      this.declarations.declaration();
      return;
    }
    const { span } = scanner;
    const name = scanner.expect("head", "a rule, which starts with a name and a colon");
    const lhs = symbols.find(name) ?? symbols.add(name, span, "nonterminal");
    this.declarations.setRole(lhs, "nonterminal", span);
    if (!lhs.isDeclared) {
      lhs.span = span;
      lhs.isDeclared = true;
    }
    const lhsName = scanner.accept("bracketed")?.trim();
    do {
      this.rule(lhs, lhsName);
      while (scanner.kind === ";") scanner.advance();
    } while (scanner.kind === "|");
  }

  /** The current token is the colon or bar before the rule. */
  private rule(lhs: YaccSymbol, lhsName: string | undefined): void {
    const { scanner } = this;
    const { span } = scanner;
    const names = lhsName === undefined ? undefined : [lhsName];
    const rule: YaccRule = { lhs, rhs: [], names, precedence: undefined, action: undefined, within: undefined, span };
    let emptyMark: Span | undefined;
    scanner.advance();
    for (;;) {
      const { kind, start } = scanner;
      if (kind === "|" || kind === ";" || kind === "head") break;
      const symbol = this.declarations.symbol();
      if (symbol) {
        if (rule.action) this.addMidRule(rule);
        if (rule.rhs.push(symbol) === 1) span.start = start;
        span.end = scanner.previousEnd;
        if (scanner.kind === "bracketed") this.nameLast(rule, scanner.accept("bracketed"));
      } else if (kind === "code" || kind === "tag" || kind === "=") {
        this.action(rule);
      } else if (kind === "directive" && RULE_DIRECTIVE.test(scanner.value)) {
        if (scanner.value === "%empty") emptyMark = scanner.span;
        this.ruleDirective(rule);
      } else if (kind === "directive" || kind === "%%" || kind === "end") {
        break;
      } else {
        throw scanner.expected('a symbol, an action, "|" or ";"');
      }
    }
    if (emptyMark && rule.rhs.length > 0)
      this.reporter.error(emptyMark, "syntax", "%empty stands in a rule that is not empty");
    else if (emptyMark) rule.span = emptyMark;
    // An array that was pushed onto keeps room to grow, which adds up over thousands of rules.
    rule.rhs = rule.rhs.slice();
    this.tree.rules.push(rule);
  }

  private action(rule: YaccRule): void {
    const { scanner } = this;
    if (rule.action) this.addMidRule(rule);
    // The oldest grammars put "=" before an action.
    scanner.accept("=");
    this.actionType = scanner.accept("tag")?.trim();
    this.tree.usesTags ||= this.actionType !== undefined;
    rule.action = this.declarations.code();
    this.actionName = scanner.accept("bracketed");
  }

  /** The rule goes on after its action, so that action gets a nonterminal of its own. */
  private addMidRule(rule: YaccRule): void {
    const { action } = rule;
    if (!action) return;
    const span = this.scanner.source.span(action.span.start - 1, action.span.end + 1);
    const lhs = this.symbols.add(`$@${++this.midRuleCount}`, span, "nonterminal");
    lhs.type = this.actionType;
    lhs.isDeclared = true;
    const within = { rule, position: rule.rhs.length };
    this.tree.rules.push({ lhs, rhs: [], names: undefined, precedence: undefined, action, within, span });
    if (rule.rhs.push(lhs) === 1) rule.span.start = span.start;
    rule.span.end = span.end;
    rule.action = undefined;
    this.nameLast(rule, this.actionName);
  }

  private nameLast(rule: YaccRule, name: string | undefined): void {
    if (name === undefined) return;
    rule.names ??= [];
    rule.names[rule.rhs.length] = name.trim();
  }

  private ruleDirective(rule: YaccRule): void {
    const { scanner, declarations } = this;
    const { span, value } = scanner;
    scanner.advance();
    if (value === "%empty") return;
    if (value === "%prec") {
      if (rule.precedence) this.reporter.error(span, "syntax", "a rule may have only one %prec");
      rule.precedence = declarations.symbol();
      if (!rule.precedence) throw scanner.expected("a token after %prec");
      declarations.setRole(rule.precedence, "token", span);
      return;
    }
    const what = value.startsWith("%expect") ? `${value} on a single rule` : `GLR parsing (${value})`;
    this.tree.unsupported.push({ span, message: `${what} is not supported` });
    if (value === "%merge") scanner.expect("tag", "a function's name in angle brackets");
    else if (value === "%?") declarations.code();
    else declarations.number();
  }
}
