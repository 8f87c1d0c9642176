// Where one parser may be, as a set. Each member remembers only the layer that it stands on, so that there are
// finitely many even where right recursion can uncover any number of layers. That can only add to what it accepts.
import { NONE, type RuleId, type SymbolId } from "../../grammar/grammar";
import type { Frame } from "./frames";
import type { Machine } from "./machine";
import type { Prefix } from "./prefixes";
import { ANY_TOKEN, bitOf, NO_TOKENS, type TokenMask } from "./token-mask";

export interface Position {
  /** A single layer. */
  floor: Prefix;
  top: Frame;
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
export function readyAfter(machine: Machine, position: Position, action: RuleId): Position[] {
  return action === NONE ? [position] : ready(machine, reduced(machine, position, action));
}

/** Makes every reduction that can be made, and keeps the positions that can shift. Cut short if the steps run out. */
export function ready(machine: Machine, start: Position[]): Position[] {
  const seen = new Map<string, Position>();
  const pending = [...start];
  for (let position = pending.pop(); position && !machine.budget.isSpent; position = pending.pop()) {
    const key = keyOf(position);
    const known = seen.get(key)?.tokens ?? NO_TOKENS;
    const fresh = position.tokens & ~known;
    if (!fresh) continue;
    seen.set(key, { ...position, tokens: known | fresh });
    for (const { rule, tokens } of machine.choices.of(position.top.state).reductions) {
      if (!(tokens & fresh)) continue;
      for (const next of reduced(machine, { ...position, tokens: tokens & fresh }, rule)) pending.push(next);
    }
  }
  return [...seen.values()]
    .map((position) => ({ ...position, tokens: position.tokens & machine.choices.of(position.top.state).shifts }))
    .filter(({ tokens }) => tokens);
}

/** The positions after a shift of `token`, and the tokens that would have come to the same. */
export function shifted(
  machine: Machine,
  positions: Position[],
  token: SymbolId,
): { next: Position[]; alike: TokenMask } {
  const next: Position[] = [];
  const bit = bitOf(token);
  let alike = ANY_TOKEN;
  machine.budget.spend(1 + positions.length / 4);
  for (const { floor, top, tokens } of positions) {
    if (!(tokens & bit)) {
      alike &= ~tokens;
      continue;
    }
    const shiftClass = machine.choices.classOf(top.state, token);
    alike &= tokens & shiftClass.tokens;
    next.push({ floor, top: machine.frames.push(top, shiftClass.target), tokens: ANY_TOKEN });
  }
  return { next, alike };
}

function reduced(machine: Machine, { floor, top, tokens }: Position, rule: RuleId): Position[] {
  return machine
    .reduce(floor, { level: 0, top }, rule)
    .map(({ prefix, stack }) => ({ floor: machine.trim(prefix, stack.level).prefix, top: stack.top, tokens }));
}
