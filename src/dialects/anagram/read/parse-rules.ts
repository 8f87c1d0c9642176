// Rules, and the terms of which they are made.

import type { Lexer } from "../../../config/lexer";
import { InputFault } from "../../../diagnostics/reporter";
import { MAX_ELEMENTS, MAX_KEYWORD_BYTES, MAX_NESTING } from "../../../text/limits";
import type { Span } from "../../../text/source";
import type { Chain, Name, Procedure, RuleNode, SetExpression, SyntaxTree, Term } from "./tree";

const RULE_ENDS = ["=", "|", "->", "}", "]"];

export class RuleParser {
  private depth = 0;

  constructor(
    private readonly lexer: Lexer,
    private readonly tree: SyntaxTree,
  ) {}

  /** Reads the rule after an arrow or a bar, which starts at `opener`. After an error, `rules` has what was read. */
  rule(opener: number, isEmpty: boolean, rules: RuleNode[]): void {
    const { lexer } = this;
    this.count();
    const start = isEmpty ? opener : lexer.token.start;
    const rule: RuleNode = { elements: [], procedure: undefined, span: lexer.spanFrom(start) };
    rules.push(rule);
    for (let goesOn = !isEmpty; goesOn; goesOn = lexer.accept(",")) {
      const element: RuleNode["elements"][number] = { term: this.term(), parameter: undefined };
      rule.elements.push(element);
      rule.span.end = lexer.previousEnd;
      if (lexer.accept(":")) element.parameter = this.parameter();
      rule.span.end = lexer.previousEnd;
    }
    if (lexer.at("=")) rule.procedure = this.procedure();
  }

  /** Whether the current token can only come after a rule's elements. */
  get atRuleEnd(): boolean {
    return this.lexer.token.kind === "punctuation" && RULE_ENDS.includes(this.lexer.token.text);
  }

  /** Most terms have no operator, and this spares them the test for each. */
  private get atTermEnd(): boolean {
    const { kind, text } = this.lexer.token;
    return kind !== "punctuation" || text === "," || text === "->";
  }

  term(): Term {
    const { lexer } = this;
    const { start } = lexer.token;
    const isOptionalChoice = lexer.at("[");
    let term = this.primary();
    if (!isOptionalChoice && this.atTermEnd) return term;
    let optional = isOptionalChoice || lexer.accept("?");
    if (lexer.at("/...")) {
      if (term.kind !== "choice") throw lexer.expected('a list of alternatives in brackets before "/..."');
      lexer.advance();
      term = { ...term, alternating: true, span: lexer.spanFrom(start) };
    } else if (lexer.accept("...")) {
      term = { kind: "repeated", operand: term, span: lexer.spanFrom(start) };
    }
    optional = lexer.accept("?") || optional;
    return optional ? { kind: "optional", operand: term, span: lexer.spanFrom(start) } : term;
  }

  name(wanted: string): Name {
    const { lexer } = this;
    if (lexer.token.kind !== "name") throw lexer.expected(wanted);
    this.count();
    const { text, start } = lexer.advance();
    return { kind: "name", text, span: lexer.spanFrom(start) };
  }

  private parameter(): Name {
    const name = this.name("a parameter name");
    if (name.text.includes(" ")) throw new InputFault(name.span, "a parameter's name is one word; is a comma missing?");
    return name;
  }

  /** The current token is the `=` or `!` before the code. */
  private procedure(): Procedure {
    const { lexer } = this;
    this.count();
    const opener = lexer.advance();
    const form = lexer.at("{") ? "block" : "expression";
    const { text, span } = form === "block" ? lexer.code("}") : lexer.code(";", opener);
    if (form === "block") lexer.accept(";");
    const procedure: Procedure = { form, text, span };
    this.tree.procedures.push(procedure);
    return procedure;
  }

  private primary(): Term {
    const { lexer } = this;
    const { start } = lexer.token;
    if (lexer.at("{") || lexer.at("[")) return this.nested(() => this.choice());
    if (lexer.at("!")) return { kind: "action", procedure: this.procedure(), span: lexer.spanFrom(start) };
    if (lexer.token.kind !== "string") return this.sum();
    this.count();
    const { codes = [], codePoints } = lexer.advance();
    const span = lexer.spanFrom(start);
    if (codes.length === 0) throw new InputFault(span, "a keyword cannot be empty");
    if (codes.length > MAX_KEYWORD_BYTES)
      throw new InputFault(span, `a keyword may have at most ${MAX_KEYWORD_BYTES} bytes`, "limit");
    return this.tree.keyword(codes, codePoints, span);
  }

  private choice(): Term {
    const { lexer } = this;
    const { start, text } = lexer.token;
    const closer = text === "{" ? "}" : "]";
    const rules: RuleNode[] = [];
    do {
      this.rule(lexer.advance().start, this.atRuleEnd, rules);
    } while (lexer.at("|") || lexer.at("->"));
    lexer.expect(closer, `",", "|" or "${closer}"`);
    return { kind: "choice", rules, alternating: false, span: lexer.spanFrom(start) };
  }

  private sum(): SetExpression {
    const { lexer } = this;
    const { start } = lexer.token;
    const first = this.product();
    if (this.atTermEnd) return first;
    const rest: Chain["rest"] = [];
    while (lexer.at("+") || lexer.at("-"))
      rest.push({ operator: lexer.advance().text === "+" ? "+" : "-", operand: this.product() });
    if (rest.length === 0) return first;
    const chain: Chain = { kind: "chain", first, rest, span: lexer.spanFrom(start) };
    this.tree.sums.push(chain);
    return chain;
  }

  private product(): SetExpression {
    const { lexer } = this;
    const { start } = lexer.token;
    const first = this.factor();
    const rest: Chain["rest"] = [];
    while (lexer.accept("&")) rest.push({ operator: "&", operand: this.factor() });
    return rest.length > 0 ? { kind: "chain", first, rest, span: lexer.spanFrom(start) } : first;
  }

  private factor(): SetExpression {
    const { lexer } = this;
    const { kind, start, low, high, codePoints } = lexer.token;
    if (kind === "name") return this.name("a name");
    this.count();
    if (kind === "property") return { kind, name: lexer.advance().text, span: lexer.spanFrom(start) };
    if (lexer.accept("~"))
      return { kind: "complement", operand: this.nested(() => this.factor()), span: lexer.spanFrom(start) };
    if (lexer.accept("(")) {
      const inner = this.nested(() => this.sum());
      lexer.expect(")");
      return inner;
    }
    if (kind === "characters" && low !== high)
      return this.tree.range(low, high, lexer.spanFrom(lexer.advance().start), codePoints !== undefined);
    const first = lexer.integer("a token name, a character, a keyword or a virtual production");
    const hasEnd = lexer.accept("..");
    const isMultiByte = codePoints !== undefined || (hasEnd && lexer.token.codePoints !== undefined);
    const last = hasEnd ? lexer.integer("the end of the range") : first;
    return this.tree.range(first, last, lexer.spanFrom(start), isMultiByte);
  }

  private count(): void {
    if (++this.tree.elementCount <= MAX_ELEMENTS) return;
    const { span, source } = this.lexer;
    this.lexer.resumeAt(source.text.length);
    const message = `the file is too large; the limit is ${MAX_ELEMENTS} rules, names, characters and keywords`;
    throw new InputFault(span, message, "limit");
  }

  private nested<Result>(read: () => Result): Result {
    if (this.depth >= MAX_NESTING) throw nestedTooDeep(this.lexer.span);
    this.depth++;
    try {
      return read();
    } finally {
      this.depth--;
    }
  }
}

export function nestedTooDeep(span: Span): InputFault {
  return new InputFault(span, `this is nested more than ${MAX_NESTING} deep`, "limit");
}
