// The statements of configuration files and sections. Assignments are the same in every dialect.
import { InputFault, Reporter } from "../diagnostics/reporter";
import type { Source, Span } from "../text/source";
import { Lexer } from "./lexer";
import { type Assignment, type Level, Settings, type WrittenValue } from "./settings";

export interface ConfigurationSource {
  source: Source;
  level: Level;
}

export interface Configuring {
  settings: Settings;
  reporter: Reporter;
  /** The lexer that attribute statements need. */
  lexerClass?: typeof Lexer;
  /** Gets every assignment, whether or not it is valid. */
  assignments?: Assignment[];
  /** Reads the rest of a statement that is no assignment, or returns false if `name` does not start one. */
  attribute(lexer: Lexer, name: { text: string; span: Span }): boolean;
}

export function parseStatement(lexer: Lexer, level: Level, configuring: Configuring): void {
  const { settings, reporter, assignments, attribute } = configuring;
  const { start } = lexer.token;
  const negated = lexer.accept("~");
  if (lexer.token.kind !== "name") throw lexer.expected("a parameter or an attribute statement");
  const { text: name, start: nameStart } = lexer.advance();
  const span = lexer.spanFrom(nameStart);
  if (!negated && attribute(lexer, { text: name, span })) {
    expectLineEnd(lexer, level);
    return;
  }
  const hasValue = !negated && lexer.accept("=");
  const [written, valueSpan]: [WrittenValue, Span] = hasValue
    ? parseValue(lexer)
    : [{ kind: "switch", value: !negated }, lexer.spanFrom(start)];
  expectLineEnd(lexer, level);

  const assignment = { name, span, written, valueSpan };
  assignments?.push(assignment);
  if (settings.assign(assignment, level, reporter) === "nest comments") {
    lexer.nestComments = settings.get("nest comments");
    // The comments before the next token were passed over under the old rule.
    lexer.resumeAt(lexer.previousEnd);
  }
}

/** After a syntax error, what came before it stands and the rest of the file is ignored. */
export function parseConfigurationFile({ source, level }: ConfigurationSource, configuring: Configuring): void {
  const lexer = new (configuring.lexerClass ?? Lexer)(source, configuring.settings.get("nest comments"));
  const faults = new Reporter();
  faults.attempt(() => {
    while (lexer.token.kind !== "end") parseStatement(lexer, level, configuring);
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

function skipAttribute(lexer: Lexer, name: { text: string }): boolean {
  if (/^disregard\b/i.test(name.text) && !lexer.at("=")) {
    while (!lexer.atLineEnd) lexer.advance();
    return true;
  }
  if (!lexer.at("{")) return false;
  lexer.code("}");
  lexer.accept(";");
  return true;
}

function expectLineEnd(lexer: Lexer, level: Level): void {
  if (lexer.atLineEnd || (lexer.at("]") && level === "grammar")) return;
  throw lexer.expected(lexer.at(",") || lexer.at(";") ? "each setting alone on its line" : "the end of the line");
}

function parseValue(lexer: Lexer): [WrittenValue, Span] {
  const { kind, start } = lexer.token;
  if (kind === "string") {
    const { codes = [] } = lexer.advance();
    const span = lexer.spanFrom(start);
    if (codes.some((code) => code > 255))
      throw new InputFault(span, "an escape in this string is too large for a byte");
    return [{ kind, value: codes.map((code) => String.fromCharCode(code)).join("") }, span];
  }
  if (kind === "number" || lexer.at("-") || lexer.at("+")) {
    return [{ kind: "number", value: lexer.integer("a number") }, lexer.spanFrom(start)];
  }
  if (kind !== "name" && kind !== "characters" && !lexer.at(":")) throw lexer.expected("a value");
  const { text, span } = lexer.words(start, "\n]");
  return [{ kind: "words", value: text }, span];
}
