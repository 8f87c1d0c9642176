import { origin, type ParameterReport } from "../../config/report";
import { readSettings } from "../../config/statements";
import { END } from "../../grammar/grammar";
import type { InputForm, Spelling } from "../../grammar/input-form";
import { readable } from "../../text/bytes";
import { unescaped } from "../../text/c-text";
import type { DialectTools } from "../tools";
import { declarationsOf } from "./declarations";
import type { YaccGrammar } from "./grammar";

export const yaccTools: DialectTools<YaccGrammar> = {
  wording: {
    hasExternalLexer: true,
    settings: { heading: "Variables", column: "Variable", none: "This grammar defines no variables." },
  },
  readSettings: (_source, configuration, reporter) => readSettings(configuration, reporter),
  listSettings: listVariables,
  declarations: declarationsOf,
  inputForm,
  correctsLookahead: ({ tree }) => tree.variable("parse.lac") === "full",
  symbolFacts: ({ declared }, symbol) => ({ type: declared[symbol].type }),
  countFile: () => undefined,
};

function listVariables({ tree, source }: YaccGrammar): ParameterReport[] {
  return [...tree.variables].map(([name, { value, span }]) => ({
    name: readable(name),
    kind: "token",
    value: readable(value) || "true",
    ...origin(span.source === source ? "grammar" : "command-line", span),
    obsolete: false,
  }));
}

function inputForm({ declared, terminalCount, starts }: YaccGrammar): InputForm {
  const written = declared
    .slice(0, terminalCount)
    .flatMap(({ name, alias, id }) => (alias ? [name, alias] : [name]).map((spelling): Spelling => [spelling, id]));
  const unquoted = written
    .filter(([spelling]) => spelling[0] === "'" || spelling[0] === '"')
    .map(([spelling, id]): Spelling => [unescaped(spelling.slice(1, -1)), id]);
  const goals = starts.map(({ symbol, selector }): Spelling => [`${symbol.name}:`, selector.id]);
  const spellings: Spelling[] = [...unquoted, ...goals, ...written, ["$end", END]];
  return { kind: "names", spellings, endToken: END, selectors: starts.map(({ selector }) => selector.id) };
}
