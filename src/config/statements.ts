// The statements of configuration files and sections. Assignments are the same in every dialect.
import { InputFault, Reporter } from "../diagnostics/reporter";
import type { Source, Span } from "../text/source";
import { Scanner } from "./scanner";
import { type Assignment, type Level, Settings, type WrittenValue } from "./settings";

export interface ConfigurationSource {
  source: Source;
  level: Level;
}

export interface Configuring {
  settings: Settings;
  reporter: Reporter;
  /** Gets every assignment, whether or not it is valid. */
  assignments?: Assignment[];
  /** Reads the rest of a statement that is no assignment, or returns false if `name` does not start one. */
  attribute(scanner: Scanner, name: { text: string; span: Span }): boolean;
}

export function parseStatement(scanner: Scanner, level: Level, configuring: Configuring): void {
  const { settings, reporter, assignments, attribute } = configuring;
  const { start } = scanner.token;
  const negated = scanner.accept("~");
  if (scanner.token.kind !== "name") throw scanner.expected("a parameter or an attribute statement");
  const { text: name, start: nameStart } = scanner.advance();
  const span = scanner.spanFrom(nameStart);
  if (!negated && attribute(scanner, { text: name, span })) {
    expectLineEnd(scanner, level);
    return;
  }
  const hasValue = !negated && scanner.accept("=");
  const [written, valueSpan]: [WrittenValue, Span] = hasValue
    ? parseValue(scanner)
    : [{ kind: "switch", value: !negated }, scanner.spanFrom(start)];
  expectLineEnd(scanner, level);

  const assignment = { name, span, written, valueSpan };
  assignments?.push(assignment);
  if (settings.assign(assignment, level, reporter) === "nest comments") {
    scanner.nestComments = settings.get("nest comments");
    // The comments before the next token were passed over under the old rule.
    scanner.resumeAt(scanner.previousEnd);
  }
}

/** After a syntax error, what came before it stands and the rest of the file is ignored. */
export function parseConfigurationFile({ source, level }: ConfigurationSource, configuring: Configuring): void {
  const scanner = new Scanner(source, configuring.settings.get("nest comments"));
  const faults = new Reporter();
  faults.attempt(() => {
    while (scanner.token.kind !== "end") parseStatement(scanner, level, configuring);
  });
  for (const fault of faults.diagnostics) {
    const notes = [{ message: "the rest of this configuration is ignored" }];
    configuring.reporter.diagnostics.push({ ...fault, severity: "warning", code: "configuration-syntax", notes });
  }
}

/** The assignments of configuration files, for a reader to which their other statements mean nothing. */
export function readSettings(files: readonly ConfigurationSource[], reporter: Reporter): Settings {
  const settings = new Settings();
  for (const file of files) parseConfigurationFile(file, { settings, reporter, attribute: skipAttribute });
  return settings;
}

function skipAttribute(scanner: Scanner, name: { text: string }): boolean {
  if (/^disregard\b/i.test(name.text) && !scanner.at("=")) {
    while (!scanner.atLineEnd) scanner.advance();
    return true;
  }
  if (!scanner.at("{")) return false;
  scanner.code("}");
  scanner.accept(";");
  return true;
}

function expectLineEnd(scanner: Scanner, level: Level): void {
  if (scanner.atLineEnd || (scanner.at("]") && level === "grammar")) return;
  throw scanner.expected(scanner.at(",") || scanner.at(";") ? "each setting alone on its line" : "the end of the line");
}

function parseValue(scanner: Scanner): [WrittenValue, Span] {
  const { kind, start } = scanner.token;
  if (kind === "string") {
    const { codes = [] } = scanner.advance();
    const span = scanner.spanFrom(start);
    if (codes.some((code) => code > 255))
      throw new InputFault(span, "an escape in this string is too large for a byte");
    return [{ kind, value: codes.map((code) => String.fromCharCode(code)).join("") }, span];
  }
  if (kind === "number" || scanner.at("-") || scanner.at("+")) {
    return [{ kind: "number", value: scanner.integer("a number") }, scanner.spanFrom(start)];
  }
  if (kind !== "name" && kind !== "characters" && !scanner.at(":")) throw scanner.expected("a value");
  const { text, span } = scanner.words(start, "\n]");
  return [{ kind: "words", value: text }, span];
}
