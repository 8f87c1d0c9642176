// Rules, and the terms of which they are made.

import type { Scanner } from "../../../config/scanner";
import { InputFault } from "../../../diagnostics/reporter";
import { MAX_KEYWORD_BYTES, MAX_NESTING } from "../../../text/limits";
import type { Name, Procedure, RuleNode, SetExpression, SyntaxTree, Term } from "./tree";

export class RuleParser {
  private depth = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly tree: SyntaxTree,
  ) {}

  /** Reads the rule after an arrow or a bar, which starts at `opener`. */
  rule(opener: number, isEmpty: boolean): RuleNode {
    const { scanner } = this;
    const start = isEmpty ? opener : scanner.token.start;
    const elements: RuleNode["elements"] = [];
    if (!isEmpty) {
      do {
        elements.push({ term: this.term(), parameter: scanner.accept(":") ? this.parameter() : undefined });
      } while (scanner.accept(","));
    }
    const span = scanner.spanFrom(start);
    return { elements, procedure: scanner.at("=") ? this.procedure() : undefined, span };
  }

  /** Whether the current token can only come after a rule's elements. */
  get atRuleEnd(): boolean {
    return ["=", "|", "->", "}", "]"].some((punctuation) => this.scanner.at(punctuation));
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
    if (!scanner.at("{")) return { form: "expression", ...scanner.code(";", opener) };
    const code = scanner.code("}");
    scanner.accept(";");
    return { form: "block", ...code };
  }

  private primary(): Term {
    const { scanner } = this;
    const { start } = scanner.token;
    if (scanner.at("{") || scanner.at("[")) return this.nested(() => this.choice());
    if (scanner.at("!")) return { kind: "action", procedure: this.procedure(), span: scanner.spanFrom(start) };
    if (scanner.token.kind !== "string") return this.sum();
    const { text } = scanner.advance();
    const span = scanner.spanFrom(start);
    if (text === "") throw new InputFault(span, "a keyword cannot be empty");
    if (text.length > MAX_KEYWORD_BYTES)
      throw new InputFault(span, `a keyword may have at most ${MAX_KEYWORD_BYTES} bytes`, "limit");
    return { kind: "keyword", text, span };
  }

  private choice(): Term {
    const { scanner } = this;
    const { start, text } = scanner.token;
    const closer = text === "{" ? "}" : "]";
    const rules: RuleNode[] = [];
    do {
      rules.push(this.rule(scanner.advance().start, this.atRuleEnd));
    } while (scanner.at("|") || scanner.at("->"));
    scanner.expect(closer, `",", "|" or "${closer}"`);
    return { kind: "choice", rules, alternating: false, span: scanner.spanFrom(start) };
  }

  private sum(): SetExpression {
    return this.chain(["+", "-"], () => this.chain(["&"], () => this.factor()));
  }

  private chain(operators: ("+" | "-" | "&")[], operand: () => SetExpression): SetExpression {
    const { scanner } = this;
    const { start } = scanner.token;
    const first = operand();
    const rest: { operator: "+" | "-" | "&"; operand: SetExpression }[] = [];
    for (;;) {
      const operator = operators.find((candidate) => scanner.accept(candidate));
      if (!operator) return rest.length > 0 ? { kind: "chain", first, rest, span: scanner.spanFrom(start) } : first;
      rest.push({ operator, operand: operand() });
    }
  }

  private factor(): SetExpression {
    const { scanner } = this;
    const { kind, start, low, high } = scanner.token;
    if (kind === "name") return this.name("a name");
    if (scanner.accept("~"))
      return { kind: "complement", operand: this.nested(() => this.factor()), span: scanner.spanFrom(start) };
    if (scanner.accept("(")) {
      const inner = this.nested(() => this.sum());
      scanner.expect(")");
      return inner;
    }
    if (kind === "characters" && low !== high)
      return this.tree.range(low, high, scanner.spanFrom(scanner.advance().start));
    const first = this.scanner.integer("a token name, a character, a keyword or a virtual production");
    const last = scanner.accept("..") ? this.scanner.integer("the end of the range") : first;
    return this.tree.range(first, last, scanner.spanFrom(start));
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
