import { DefaultReductions, makeGrammar, StateMerging } from "../../src/grammar/grammar";
import { range } from "./random";

/** A Grammar from one of random.ts's shapes: like a yacc grammar under DefaultReductions.Most, and otherwise like a syntax file's. */
export function grammarOf({ levels, nonterminals, rules }, defaultReductions, flags, stateMerging = StateMerging.Lalr) {
  const isYacc = defaultReductions === DefaultReductions.Most;
  const terminalCount = levels.length + 1;
  const symbolOf = (shape) => (shape < 0 ? terminalCount - shape : shape + 1);
  const symbols = [{}, ...levels, ...range(nonterminals + 1).map(() => ({}))].map((symbol) => ({
    precedence: 0,
    flags: 0,
    ...symbol,
  }));
  const start = {
    lhs: terminalCount,
    rhs: isYacc ? [symbolOf(-1), 0] : [symbolOf(-1)],
    precedence: 0,
  };
  const lowered = rules.map(({ lhs, alternate, rhs, precedence }) => ({
    lhs: symbolOf(lhs),
    alternates: isYacc || alternate === undefined || alternate === lhs ? undefined : [symbolOf(alternate)],
    rhs: rhs.map(symbolOf),
    precedence,
  }));
  return makeGrammar({
    terminalCount,
    symbols,
    rules: [start, ...lowered].map((rule) => ({ ...rule, flags: 0 })),
    policies: { defaultReductions, stateMerging, flags },
  });
}
