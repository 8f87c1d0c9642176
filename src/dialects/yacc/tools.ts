import type { ParameterReport } from "../../config/report";
import { readSettings } from "../../config/statements";
import { END, type SymbolId } from "../../grammar/grammar";
import type { InputForm } from "../../grammar/input-form";
import { readable } from "../../text/bytes";
import { decodeLiteral } from "../../text/c-text";
import type { DialectTools } from "../tools";
import type { YaccGrammar } from "./grammar";

export const yaccTools: DialectTools<YaccGrammar> = {
  wording: {
    hasScanner: true,
    settings: { heading: "Variables", column: "Variable", none: "This grammar defines no variables." },
  },
  readSettings: (_source, configuration, reporter) => readSettings(configuration, reporter),
  listSettings: listVariables,
  inputForm,
  symbolFacts: ({ declared }, symbol) => ({ type: declared[symbol].type }),
  countFile: () => undefined,
};

function listVariables({ tree }: YaccGrammar): ParameterReport[] {
  return [...tree.variables].map(([name, { value, span }]) => ({
    name: readable(name),
    kind: "token",
    value: readable(value) || "true",
    level: "grammar",
    file: span.source.name,
    line: span.source.lineAt(span.start),
    obsolete: false,
  }));
}

function inputForm({ declared, terminalCount }: YaccGrammar): InputForm {
  const tokens = declared.slice(0, terminalCount);
  const written = tokens.flatMap(({ name, alias, id }) =>
    [name, ...(alias ? [alias] : [])].map((spelling): [string, SymbolId] => [spelling, id]),
  );
  const bare = written.flatMap(([spelling, id]): [string, SymbolId][] =>
    /^["']/.test(spelling)
      ? [[String.fromCharCode(...decodeLiteral(spelling.slice(1, -1).slice(0, 1000)).map(({ code }) => code)), id]]
      : [],
  );
  // Of two equal spellings, the later one counts.
  return { kind: "names", spellings: [...bare, ...written, ["$end", END]], endToken: END };
}
