// Reads a manifest or other JSON, and gives its mistakes their lines and columns, which JSON.parse does not keep.
import type { Node, ParseError } from "jsonc-parser";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { Reporter } from "../diagnostics/reporter";
import { AccessError, readWhole } from "../files/access";
import { readable, utf8 } from "../text/bytes";
import { Source } from "../text/source";

/** The fields and indexes that lead to a value. */
export type JsonPath = (string | number)[];

export interface Mistake {
  at: JsonPath;
  /** The mistake is in the field's name, and not in its value. */
  isInName?: boolean;
  message: string;
}

const SYNTAX_MESSAGES: Record<string, string> = {
  CloseBraceExpected: "expected }",
  CloseBracketExpected: "expected ]",
  ColonExpected: "expected a colon",
  CommaExpected: "expected a comma",
  EndOfFileExpected: "expected the end of the file",
  InvalidCommentToken: "JSON has no comments",
  InvalidEscapeCharacter: "this string has a bad escape; write a backslash twice",
  InvalidSymbol: "this is not JSON; strings and the names of fields go in double quotes",
  PropertyNameExpected: "expected a field's name; no comma follows the last field",
  UnexpectedEndOfString: "this string is not closed",
  ValueExpected: "expected a value; no comma follows the last one of a list",
};

export class JsonError extends AccessError {
  readonly diagnostics: Diagnostic[];

  /** With no `mistakes`, the text is not JSON, or gives a field twice. */
  constructor(source: Source, mistakes: Mistake[], code: string) {
    const diagnostics = locate(source, mistakes, code);
    const [{ range, message }] = diagnostics;
    super(source.name, `${source.name}:${range.start.line}:${range.start.column}: ${message}`, code);
    this.diagnostics = diagnostics;
  }
}

/** Throws a JsonError, whose diagnostics have `code`, if the file is not JSON or `check` finds mistakes. */
export function readJson<Value>(path: string, code: string, check: (value: unknown) => Mistake[]): Value {
  const source = new Source({ name: path, text: readWhole(path) });
  const value = parsed(readable(source.text));
  if (value === undefined) throw new JsonError(source, [], code);
  const mistakes = check(value);
  if (mistakes.length > 0) throw new JsonError(source, mistakes, code);
  return value as Value;
}

/** JSON.parse silently drops the first of two fields with one name. The value then has fewer colons than the text. */
function parsed(text: string): unknown {
  const colonsIn = (json: string): number => json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[^":]+/g, "").length;
  try {
    const value: unknown = JSON.parse(text);
    return colonsIn(JSON.stringify(value)) === colonsIn(text) ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The names of the fields that their object has had already. */
function repeatedNames({ type, children = [] }: Node): Node[] {
  const seen = new Set<string>();
  return children.flatMap((child) => {
    const name = type === "object" ? child.children?.[0] : undefined;
    const isRepeated = name && seen.has(name.value);
    seen.add(name?.value);
    return [...(isRepeated ? [name] : []), ...repeatedNames(child)];
  });
}

function locate(source: Source, mistakes: Mistake[], code: string): Diagnostic[] {
  // Loading it would take a fifth of a small build's time.
  const jsonc: typeof import("jsonc-parser") = require("jsonc-parser");
  const reporter = new Reporter();
  const report = (message: string, { offset, length } = { offset: 0, length: 0 }): void =>
    reporter.error(source.span(offset, offset + length), code, utf8(message));
  try {
    const errors: ParseError[] = [];
    const root = jsonc.parseTree(source.text, errors, { disallowComments: true });
    const repeated = root && errors.length === 0 ? repeatedNames(root) : [];
    for (const name of repeated) report(`"${readable(name.value)}" is given twice`, name);
    // Errors after the first mostly follow from it.
    const [first] = errors;
    if (mistakes.length + repeated.length === 0)
      report((first && SYNTAX_MESSAGES[jsonc.printParseErrorCode(first.error)]) ?? "this is not JSON", first);
    for (const { at, isInName, message } of mistakes) {
      const path = at.map((step) => (typeof step === "string" ? utf8(step) : step));
      const node = root && jsonc.findNodeAtLocation(root, path);
      report(message, isInName ? node?.parent?.children?.[0] : node);
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    report("brackets are nested too deeply");
  }
  return reporter.diagnostics;
}
