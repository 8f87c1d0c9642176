// The positions where one parser may be after some input. A position remembers only one layer of what lay under the
// conflict, so there are finitely many even with right recursion. The parser may seem to accept more, but never less.
import { NONE, type RuleId, type SymbolId } from "../../grammar/grammar";
import type { AbstractParser } from "./abstract-parser";
import type { Entry } from "./entries";
import type { Prefix } from "./prefixes";
import { ANY_TOKEN, bitOf, NO_TOKENS, type TokenMask } from "./token-mask";

export interface Position {
  /** A single layer. */
  floor: Prefix;
  top: Entry;
  /** The tokens that may come next. */
  tokens: TokenMask;
}

export function keyOf({ floor, top }: Position): string {
  return `${floor.id}:${top.id}`;
}

export function tokensOf(positions: Position[]): TokenMask {
  return positions.reduce((tokens, position) => tokens | position.tokens, NO_TOKENS);
}

/** The positions in which the parser is ready to shift, once it has taken `action`: a rule, or NONE for a shift. */
export function readyAfter(parser: AbstractParser, position: Position, action: RuleId): Position[] {
  return action === NONE ? [position] : ready(parser, reduced(parser, position, action));
}

/** Makes every reduction that can be made, and keeps the positions that can shift. Cut short if the steps run out. */
export function ready(parser: AbstractParser, start: Position[]): Position[] {
  const seen = new Map<string, Position>();
  const pending = [...start];
  for (let position = pending.pop(); position && !parser.budget.isSpent; position = pending.pop()) {
    const key = keyOf(position);
    const known = seen.get(key)?.tokens ?? NO_TOKENS;
    const fresh = position.tokens & ~known;
    if (!fresh) continue;
    seen.set(key, { ...position, tokens: known | fresh });
    for (const { rule, tokens } of parser.choices.of(position.top.state).reductions) {
      if (!(tokens & fresh)) continue;
      for (const next of reduced(parser, { ...position, tokens: tokens & fresh }, rule)) pending.push(next);
    }
  }
  return [...seen.values()]
    .map((position) => ({ ...position, tokens: position.tokens & parser.choices.of(position.top.state).shifts }))
    .filter(({ tokens }) => tokens);
}

/** The positions after a shift of `token`, and all the tokens that would lead to those. */
export function shifted(
  parser: AbstractParser,
  positions: Position[],
  token: SymbolId,
): { next: Position[]; alike: TokenMask } {
  const next: Position[] = [];
  const bit = bitOf(token);
  let alike = ANY_TOKEN;
  parser.budget.spend(1 + positions.length / 4);
  for (const { floor, top, tokens } of positions) {
    if (!(tokens & bit)) {
      alike &= ~tokens;
      continue;
    }
    const shiftClass = parser.choices.classOf(top.state, token);
    alike &= tokens & shiftClass.tokens;
    next.push({ floor, top: parser.entries.push(top, shiftClass.target), tokens: ANY_TOKEN });
  }
  return { next, alike };
}

function reduced(parser: AbstractParser, { floor, top, tokens }: Position, rule: RuleId): Position[] {
  return parser
    .reduce(floor, { level: 0, top }, rule)
    .map(({ prefix, stack }) => ({ floor: parser.trim(prefix, stack.level).prefix, top: stack.top, tokens }));
}
