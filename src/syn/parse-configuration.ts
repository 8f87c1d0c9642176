// The statements of configuration sections and configuration files.
import { isTypeName, type Level, type Settings, type WrittenValue } from "../config/settings";
import { InputFault, type Reporter } from "../diagnostics/reporter";
import { MAX_CODE } from "../text/limits";
import type { Span } from "../text/source";
import { suggestion } from "../text/wording";
import { RuleParser } from "./parse-rules";
import type { Scanner } from "./scanner";
import { LIST_ATTRIBUTES, type Name, type SyntaxTree, type Term } from "./tree";

/** What every file that is read for one grammar adds to. */
export interface Reading {
  tree: SyntaxTree;
  settings: Settings;
  reporter: Reporter;
}

export class ConfigurationParser {
  private readonly rules: RuleParser;

  constructor(
    private readonly scanner: Scanner,
    private readonly reading: Reading,
    private readonly level: Level,
  ) {
    this.rules = new RuleParser(scanner, reading.tree);
  }

  statement(): void {
    const { scanner } = this;
    const { start } = scanner.token;
    const negated = scanner.accept("~");
    const name = this.rules.name("a parameter or an attribute statement");
    if (!negated && this.attribute(name)) {
      this.expectLineEnd();
      return;
    }
    const hasValue = !negated && scanner.accept("=");
    const [written, valueSpan]: [WrittenValue, Span] = hasValue
      ? this.value()
      : [{ kind: "switch", value: !negated }, scanner.spanFrom(start)];
    this.expectLineEnd();

    const { settings, reporter } = this.reading;
    if (
      settings.assign({ name: name.text, span: name.span, written, valueSpan }, this.level, reporter) ===
      "nest comments"
    ) {
      scanner.nestComments = settings.get("nest comments");
      // The comments before the next token were passed over under the old rule.
      scanner.resumeAt(scanner.previousEnd);
    }
  }

  private expectLineEnd(): void {
    const { scanner } = this;
    if (!scanner.atLineEnd && !(scanner.at("]") && this.level === "grammar"))
      throw scanner.expected("the end of the line");
  }

  private value(): [WrittenValue, Span] {
    const { scanner } = this;
    const { kind, start } = scanner.token;
    if (kind === "string") return [{ kind, value: scanner.advance().text }, scanner.spanFrom(start)];
    if (kind === "number" || scanner.at("-") || scanner.at("+")) {
      return [{ kind: "number", value: this.rules.code("a number") }, scanner.spanFrom(start)];
    }
    if (kind !== "name" && kind !== "characters" && !scanner.at(":")) throw scanner.expected("a value");
    const { text, span } = scanner.words(start, "\n]");
    return [{ kind: "words", value: text }, span];
  }

  /** Returns false if `name` does not start an attribute statement. */
  private attribute(name: Name): boolean {
    const { scanner } = this;
    const { tree, reporter } = this.reading;
    const words = name.text.toLowerCase();
    if (words.split(" ")[0] === "disregard" && !scanner.at("=")) {
      scanner.resumeAt(name.span.start + "disregard".length);
      tree.attributes.push({ kind: "disregard", terms: [this.rules.term()] });
      return true;
    }
    if (!scanner.at("{")) return false;
    const kind = LIST_ATTRIBUTES.find((attribute) => attribute === words);
    if (kind) {
      const terms: Term[] = [];
      this.list(() => terms.push(this.rules.term()));
      tree.attributes.push({ kind, terms });
    } else if (/^enum(?: \w+)?$/.test(words)) {
      this.enumeration();
    } else if (words === "wrapper") {
      this.list(() => tree.wrapperTypes.push(readType(scanner, scanner.token.start, ",}")));
    } else if (words === "extend pcb") {
      tree.controlBlockFields.push(scanner.code("}"));
    } else {
      const near = suggestion(words, [...LIST_ATTRIBUTES, "enum", "wrapper", "extend pcb"]);
      reporter.warning(name.span, "no-such-parameter", `no such parameter "${name.text}"${near}`);
      scanner.code("}");
    }
    return true;
  }

  private list(member: () => void): void {
    const { scanner } = this;
    scanner.expect("{");
    while (!scanner.accept("}")) {
      member();
      if (!scanner.at("}")) scanner.expect(",", '"," or "}"');
    }
  }

  private enumeration(): void {
    const { scanner } = this;
    const { tree } = this.reading;
    let next = 0;
    this.list(() => {
      const name = this.rules.name("an enumerator");
      const value = scanner.accept("=") ? this.constant() : next;
      if (Math.abs(value) > MAX_CODE)
        throw new InputFault(name.span, `this value is too large; the limit is ${MAX_CODE}`, "limit");
      tree.definitions.push({ name, term: tree.range(value, value, name.span), isEnumerator: true });
      next = value + 1;
    });
    scanner.accept(";");
  }

  /** The C constant expressions that enumerations use in practice: sums, shifted and or-ed. */
  private constant(): number {
    let value = this.shifted();
    while (this.scanner.accept("|")) value |= this.shifted();
    return value;
  }

  private shifted(): number {
    let value = this.sum();
    while (this.scanner.accept("<<")) value *= 2 ** Math.min(32, Math.max(0, this.sum()));
    return value;
  }

  private sum(): number {
    const { scanner } = this;
    let value = this.operand();
    while (scanner.at("+") || scanner.at("-")) value += (scanner.advance().text === "+" ? 1 : -1) * this.operand();
    return value;
  }

  private operand(): number {
    if (this.scanner.token.kind !== "name") return this.rules.code("a number, a character or an earlier enumerator");
    const { text, span } = this.rules.name("an enumerator");
    const term = this.reading.tree.definitions.findLast(({ name }) => name.text === text)?.term;
    if (term?.kind !== "range") throw new InputFault(span, `"${text}" is not an earlier enumerator`);
    return term.low;
  }
}

/** Reads a C type up to one of `stops`. */
export function readType(scanner: Scanner, start: number, stops: string): string {
  const { text, span } = scanner.words(start, stops);
  if (isTypeName(text)) return text;
  throw new InputFault(span, "expected a C type; name arrays, functions and structure bodies with a typedef");
}
