// Rules, and the terms of which they are made.

import type { Scanner } from "../../../config/scanner";
import { InputFault } from "../../../diagnostics/reporter";
import { MAX_KEYWORD_BYTES, MAX_NESTING } from "../../../text/limits";
import type { Chain, Name, Procedure, RuleNode, SetExpression, SyntaxTree, Term } from "./tree";

const RULE_ENDS = ["=", "|", "->", "}", "]"];

export class RuleParser {
  private depth = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly tree: SyntaxTree,
  ) {}

  /** Reads the rule after an arrow or a bar, which starts at `opener`. After an error, `rules` has what was read. */
  rule(opener: number, isEmpty: boolean, rules: RuleNode[]): void {
    const { scanner } = this;
    const start = isEmpty ? opener : scanner.token.start;
    const rule: RuleNode = { elements: [], procedure: undefined, span: scanner.spanFrom(start) };
    rules.push(rule);
    for (let goesOn = !isEmpty; goesOn; goesOn = scanner.accept(",")) {
      const element: RuleNode["elements"][number] = { term: this.term(), parameter: undefined };
      rule.elements.push(element);
      rule.span.end = scanner.previousEnd;
      if (scanner.accept(":")) element.parameter = this.parameter();
      rule.span.end = scanner.previousEnd;
    }
    if (scanner.at("=")) rule.procedure = this.procedure();
  }

  /** Whether the current token can only come after a rule's elements. */
  get atRuleEnd(): boolean {
    return this.scanner.token.kind === "punctuation" && RULE_ENDS.includes(this.scanner.token.text);
  }

  term(): Term {
    const { scanner } = this;
    const { start } = scanner.token;
    const isOptionalChoice = scanner.at("[");
    let term = this.primary();
    let optional = isOptionalChoice || scanner.accept("?");
    if (scanner.at("/...")) {
      if (term.kind !== "choice") throw scanner.expected('a list of alternatives in brackets before "/..."');
      scanner.advance();
      term = { ...term, alternating: true, span: scanner.spanFrom(start) };
    } else if (scanner.accept("...")) {
      term = { kind: "repeated", operand: term, span: scanner.spanFrom(start) };
    }
    optional = scanner.accept("?") || optional;
    return optional ? { kind: "optional", operand: term, span: scanner.spanFrom(start) } : term;
  }

  name(wanted: string): Name {
    const { scanner } = this;
    if (scanner.token.kind !== "name") throw scanner.expected(wanted);
    const { text, start } = scanner.advance();
    return { kind: "name", text, span: scanner.spanFrom(start) };
  }

  private parameter(): Name {
    const name = this.name("a parameter name");
    if (name.text.includes(" ")) throw new InputFault(name.span, "a parameter's name is one word; is a comma missing?");
    return name;
  }

  /** The current token is the `=` or `!` before the code. */
  private procedure(): Procedure {
    const { scanner } = this;
    const opener = scanner.advance();
    const form = scanner.at("{") ? "block" : "expression";
    const { text, span } = form === "block" ? scanner.code("}") : scanner.code(";", opener);
    if (form === "block") scanner.accept(";");
    const procedure: Procedure = { form, text, span };
    this.tree.procedures.push(procedure);
    return procedure;
  }

  private primary(): Term {
    const { scanner } = this;
    const { start } = scanner.token;
    if (scanner.at("{") || scanner.at("[")) return this.nested(() => this.choice());
    if (scanner.at("!")) return { kind: "action", procedure: this.procedure(), span: scanner.spanFrom(start) };
    if (scanner.token.kind !== "string") return this.sum();
    const { codes = [], codePoints } = scanner.advance();
    const span = scanner.spanFrom(start);
    if (codes.length === 0) throw new InputFault(span, "a keyword cannot be empty");
    if (codes.length > MAX_KEYWORD_BYTES)
      throw new InputFault(span, `a keyword may have at most ${MAX_KEYWORD_BYTES} bytes`, "limit");
    return this.tree.keyword(codes, codePoints, span);
  }

  private choice(): Term {
    const { scanner } = this;
    const { start, text } = scanner.token;
    const closer = text === "{" ? "}" : "]";
    const rules: RuleNode[] = [];
    do {
      this.rule(scanner.advance().start, this.atRuleEnd, rules);
    } while (scanner.at("|") || scanner.at("->"));
    scanner.expect(closer, `",", "|" or "${closer}"`);
    return { kind: "choice", rules, alternating: false, span: scanner.spanFrom(start) };
  }

  private sum(): SetExpression {
    const { scanner } = this;
    const { start } = scanner.token;
    const first = this.product();
    const rest: Chain["rest"] = [];
    while (scanner.at("+") || scanner.at("-"))
      rest.push({ operator: scanner.advance().text === "+" ? "+" : "-", operand: this.product() });
    if (rest.length === 0) return first;
    const chain: Chain = { kind: "chain", first, rest, span: scanner.spanFrom(start) };
    this.tree.sums.push(chain);
    return chain;
  }

  private product(): SetExpression {
    const { scanner } = this;
    const { start } = scanner.token;
    const first = this.factor();
    const rest: Chain["rest"] = [];
    while (scanner.accept("&")) rest.push({ operator: "&", operand: this.factor() });
    return rest.length > 0 ? { kind: "chain", first, rest, span: scanner.spanFrom(start) } : first;
  }

  private factor(): SetExpression {
    const { scanner } = this;
    const { kind, start, low, high, codePoints } = scanner.token;
    if (kind === "name") return this.name("a name");
    if (scanner.accept("~"))
      return { kind: "complement", operand: this.nested(() => this.factor()), span: scanner.spanFrom(start) };
    if (scanner.accept("(")) {
      const inner = this.nested(() => this.sum());
      scanner.expect(")");
      return inner;
    }
    if (kind === "characters" && low !== high)
      return this.tree.range(low, high, scanner.spanFrom(scanner.advance().start), codePoints !== undefined);
    const first = this.scanner.integer("a token name, a character, a keyword or a virtual production");
    const hasEnd = scanner.accept("..");
    const isMultiByte = codePoints !== undefined || (hasEnd && scanner.token.codePoints !== undefined);
    const last = hasEnd ? scanner.integer("the end of the range") : first;
    return this.tree.range(first, last, scanner.spanFrom(start), isMultiByte);
  }

  private nested<Result>(read: () => Result): Result {
    const { source, token } = this.scanner;
    if (this.depth >= MAX_NESTING) {
      throw new InputFault(
        source.span(token.start, token.end),
        `this is nested more than ${MAX_NESTING} deep`,
        "limit",
      );
    }
    this.depth++;
    try {
      return read();
    } finally {
      this.depth--;
    }
  }
}
