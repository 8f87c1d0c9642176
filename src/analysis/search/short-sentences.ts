// Lists what a parser can accept, by any reading of its conflicts.
import { CostQueue } from "../../collections/queue";
import { END, hasEndMarker, type SymbolId } from "../../grammar/grammar";
import type { AbstractParser } from "./abstract-parser";
import { FINAL } from "./choices";
import { type Position, ready, tokensOf } from "./positions";
import { ANY_TOKEN, bitOf, firstToken } from "./token-mask";

/** The sentences of fewer than `longest` terminals, shortest first, for as long as the steps last. */
export function* shortSentences(parser: AbstractParser, longest: number, steps: number): Generator<SymbolId[]> {
  const { budget, choices, entries, prefixes } = parser;
  const queue = new CostQueue<{ input: SymbolId[]; positions: Position[] }>();
  const start = { floor: prefixes.under(0), top: entries.push(undefined, 0), tokens: ANY_TOKEN };
  queue.push(0, { input: [], positions: [start] });
  budget.allow(steps);
  for (let entry = queue.pop(); entry && !budget.isSpent; entry = queue.pop()) {
    const { input } = entry;
    const shifters = ready(parser, entry.positions);
    for (let left = tokensOf(shifters); left && !budget.isSpent; left &= left - 1n) {
      const token = firstToken(left);
      const positions = shifters
        .filter(({ tokens }) => tokens & bitOf(token))
        .map(({ floor, top }) => ({
          floor,
          top: entries.push(top, choices.target(top.state, token)),
          tokens: ANY_TOKEN,
        }));
      budget.spend(positions.length);
      const pending = positions.reduce((least, { top }) => Math.min(least, top.pending), Number.POSITIVE_INFINITY);
      if (positions.some(({ top }) => top.state === FINAL))
        yield hasEndMarker(parser.automaton.grammar) ? [...input, END] : input;
      else if (input.length + pending < longest)
        queue.push(input.length + pending, { input: [...input, token], positions });
    }
  }
}
