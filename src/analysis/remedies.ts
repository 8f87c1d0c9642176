// What the user could do about a conflict.
import { type Automaton, type Conflict, Resolution } from "../core/automaton";
import { enteredOn } from "../core/navigation";
import { labelOf } from "../grammar/describe";
import { type Grammar, NONE, type SymbolId } from "../grammar/grammar";

export function remediesFor(automaton: Automaton, conflict: Conflict): string[] {
  const { grammar } = automaton;
  if (conflict.resolution === Resolution.UnresolvedReduce) {
    return [
      "both rules match the same input here: merge them, or put off the choice until the input tells them apart",
      "to prefer the other rule, move it before this one",
    ];
  }
  if (conflict.resolution !== Resolution.UnresolvedShift) return [];
  return grammar.dialect === "yacc" ? yaccRemedies(grammar, conflict) : anagramRemedies(automaton, conflict);
}

function yaccRemedies(grammar: Grammar, { rule, token }: Conflict): string[] {
  const { rhs, precedence } = grammar.rules[rule];
  const label = labelOf(grammar, token);
  const last = rhs.findLast((symbol) => symbol < grammar.terminalCount);
  const tokenLacks = grammar.symbols[token].precedence === 0;
  const needy = new Set([
    ...(precedence === 0 && last !== undefined ? [labelOf(grammar, last)] : []),
    ...(tokenLacks ? [label] : []),
  ]);
  const steps = [
    ...(needy.size > 0 ? [`declare a precedence for ${[...needy].join(" and ")} with %left, %right or %nonassoc`] : []),
    ...(precedence === 0 && last === undefined ? ["give the rule that is reduced a precedence with %prec"] : []),
  ];
  return [
    steps.join(", and ") ||
      `${label} has a precedence but no associativity: use %left or %right in place of %precedence`,
    "if shifting is right, state the number of conflicts with %expect",
  ];
}

function anagramRemedies(automaton: Automaton, { state, rule, token }: Conflict): string[] {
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
