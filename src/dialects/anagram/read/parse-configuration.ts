// The attribute statements of configuration sections and configuration files.

import { typeProblem } from "../../../config/c-types";
import type { Lexer } from "../../../config/lexer";
import type { Settings } from "../../../config/settings";
import type { Configuring } from "../../../config/statements";
import { InputFault, type Reporter } from "../../../diagnostics/reporter";
import { MAX_CODE } from "../../../text/limits";
import type { Code, Span } from "../../../text/source";
import { suggestion } from "../../../text/wording";
import { SyntaxLexer } from "./lexer";
import { RuleParser } from "./parse-rules";
import { type Attribute, LIST_ATTRIBUTES, type Name, type SyntaxTree } from "./tree";

/** What every file that is read for one grammar adds to. */
export interface ParsedFiles {
  tree: SyntaxTree;
  settings: Settings;
  reporter: Reporter;
}

export function configuring(parsed: ParsedFiles): Configuring {
  return {
    ...parsed,
    lexerClass: SyntaxLexer,
    assignments: parsed.tree.assignments,
    attribute: (lexer, name) => new AttributeParser(lexer, parsed).attribute(name),
  };
}

class AttributeParser {
  private readonly rules: RuleParser;

  constructor(
    private readonly lexer: Lexer,
    private readonly parsed: ParsedFiles,
  ) {
    this.rules = new RuleParser(lexer, parsed.tree);
  }

  /** Returns false if `name` does not start an attribute statement. */
  attribute(name: Omit<Name, "kind">): boolean {
    const { lexer } = this;
    const { tree, reporter } = this.parsed;
    const words = name.text.toLowerCase();
    if (words.split(" ")[0] === "disregard" && !lexer.at("=")) {
      lexer.resumeAt(name.span.start + "disregard".length);
      this.addTerm(this.begin("disregard", name.span.start));
      return true;
    }
    if (!lexer.at("{")) return this.listWithoutBraces(words, name.span);
    const kind = LIST_ATTRIBUTES.find((attribute) => attribute === words);
    if (kind) {
      const attribute = this.begin(kind, name.span.start);
      this.list(() => this.addTerm(attribute));
      attribute.span.end = lexer.previousEnd;
    } else if (/^enum(?: \w+)?$/.test(words)) {
      this.enumeration();
    } else if (words === "wrapper") {
      this.list(() => tree.wrapperTypes.push(readType(lexer, lexer.token.start, ",}").text));
    } else if (words === "extend pcb") {
      tree.controlBlockFields.push(lexer.code("}"));
    } else {
      const near = suggestion(words, [...LIST_ATTRIBUTES, "enum", "wrapper", "extend pcb"]);
      reporter.warning(name.span, "no-such-parameter", `no such parameter "${name.text}"${near}`);
      lexer.code("}");
    }
    return true;
  }

  /** Alone on its line, `lexeme name` reads as an unknown switch, which is only a warning. */
  private listWithoutBraces(words: string, span: Span): boolean {
    const { lexer } = this;
    const kind = LIST_ATTRIBUTES.find((attribute) => `${words} `.startsWith(`${attribute} `));
    if (!kind || lexer.at("=")) return false;
    const message = `"${kind}" takes a list in braces, as in ${kind} {a, b}`;
    if (!lexer.atLineEnd && !lexer.at("]")) throw new InputFault(span, message);
    this.parsed.reporter.warning(span, "no-such-parameter", `no such parameter; ${message}`);
    return true;
  }

  /** The statement joins the tree at once, so that it is there after an error. */
  private begin(kind: Attribute["kind"], start: number): Attribute {
    const { lexer } = this;
    const attribute = { kind, terms: [], keywordSpan: lexer.spanFrom(start), span: lexer.spanFrom(start) };
    this.parsed.tree.attributes.push(attribute);
    return attribute;
  }

  private addTerm({ terms, span }: Attribute): void {
    terms.push(this.rules.term());
    span.end = this.lexer.previousEnd;
  }

  private list(member: () => void): void {
    const { lexer } = this;
    lexer.expect("{");
    while (!lexer.accept("}")) {
      member();
      if (!lexer.at("}")) lexer.expect(",", '"," or "}"');
    }
  }

  private enumeration(): void {
    const { lexer } = this;
    const { tree } = this.parsed;
    let next = 0;
    this.list(() => {
      const name = this.rules.name("an enumerator");
      const value = lexer.accept("=") ? this.constant() : next;
      if (Math.abs(value) > MAX_CODE)
        throw new InputFault(name.span, `this value is too large; the limit is ${MAX_CODE}`, "limit");
      const span = lexer.spanFrom(name.span.start);
      tree.definitions.push({ name, term: tree.range(value, value, name.span), isEnumerator: true, span });
      next = value + 1;
    });
    lexer.accept(";");
  }

  /** The C constant expressions that enumerations use in practice: sums, shifted and or-ed. */
  private constant(): number {
    let value = this.shifted();
    while (this.lexer.accept("|")) {
      const other = this.shifted();
      // `|` would cut a value that is too large down to 32 bits, and hide the fault.
      const larger = Math.max(Math.abs(value), Math.abs(other));
      value = larger > MAX_CODE ? larger : value | other;
    }
    return value;
  }

  private shifted(): number {
    let value = this.sum();
    while (this.lexer.accept("<<")) value *= 2 ** Math.min(32, Math.max(0, this.sum()));
    return value;
  }

  private sum(): number {
    const { lexer } = this;
    let value = this.operand();
    while (lexer.at("+") || lexer.at("-")) value += (lexer.advance().text === "+" ? 1 : -1) * this.operand();
    return value;
  }

  private operand(): number {
    if (this.lexer.token.kind !== "name") return this.lexer.integer("a number, a character or an earlier enumerator");
    const { text, span } = this.rules.name("an enumerator");
    const term = this.parsed.tree.definitions.findLast(({ name }) => name.text === text)?.term;
    if (term?.kind !== "range") throw new InputFault(span, `"${text}" is not an earlier enumerator`);
    return term.low;
  }
}

/** Reads a C type up to one of `stops`. */
export function readType(lexer: Lexer, start: number, stops: string): Code {
  const type = lexer.words(start, stops);
  const need = typeProblem(type.text);
  if (need !== undefined) throw new InputFault(type.span, `expected ${need}`);
  return type;
}
