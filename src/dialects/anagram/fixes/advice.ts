import type { Built, ConflictAdvice } from "../../../analysis/advisor";
import type { Conflict } from "../../../core/automaton";
import { enteredOn } from "../../../core/navigation";
import { labelOf } from "../../../grammar/describe";
import { NONE, type SymbolId } from "../../../grammar/grammar";
import { explainAnomalies, findAnomalies } from "../anomalies";
import type { SynGrammar } from "../read/numbering";

export const advice: ConflictAdvice<SynGrammar> = {
  remedies: remediesFor,
  troubles: ({ grammar, automaton }) =>
    findAnomalies(grammar, automaton).map(
      (group) => (contexts, reporter) => explainAnomalies(contexts, group, reporter),
    ),
};

function remediesFor({ automaton }: Built, { state, rule, token }: Conflict): string[] {
  const { grammar } = automaton;
  const { symbols, rules } = grammar;
  const entered = enteredOn(automaton.structure, state);
  const isWritten = (symbol: SymbolId): boolean =>
    symbol !== NONE && symbols[symbol].kind !== "skip" && symbols[symbol].kind !== "action";
  const remedies: string[] = [];

  const operator = rules[rule].rhs.findLast(
    (symbol) => symbols[symbol].kind === "literal" || symbols[symbol].kind === "wrapper",
  );
  if (rules[rule].written && operator !== undefined) {
    const listed = [...new Set([labelOf(grammar, operator), labelOf(grammar, token)])].join(", ");
    remedies.push(`set a precedence: [ left {${listed}} ] reduces, and [ right {${listed}} ] shifts`);
  }
  if (isWritten(entered)) remedies.push(`if shifting is right, say so: [ sticky {${labelOf(grammar, entered)}} ]`);
  const lhs = symbols[rules[rule].lhs];
  const skips = symbols.some(({ kind }) => kind === "skip");
  if (lhs.kind === "skip") remedies.push("make each lexeme take all that it can: [ distinguish lexemes ]");
  else if (
    skips &&
    entered !== NONE &&
    symbols[entered].kind === "named" &&
    (symbols[token].sample ?? "").length === 1
  ) {
    remedies.push(
      `if ${labelOf(grammar, entered)} is one word, with nothing to skip inside it: [ lexeme {${labelOf(grammar, entered)}} ] and [ distinguish lexemes ]`,
    );
  }
  if (/^\w{2}/.test(symbols[token].sample ?? ""))
    remedies.push("to match keywords only as whole words: [ distinguish keywords {'a-z' + 'A-Z'} ]");
  return remedies.length > 0 ? remedies : ["rewrite the rules so that one character of look-ahead decides"];
}
