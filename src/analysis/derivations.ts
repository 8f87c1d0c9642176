// Finds stacks that lead to a state or a conflict, and the nested rules that the parser is part-way through there.

import { unwound } from "../collections/lists";
import { CostQueue } from "../collections/queue";
import type { Routes, Structure } from "../core/automaton";
import { enteredOn, successor } from "../core/navigation";
import { isFirstItem, lastItem, leftSides } from "../grammar/flat";
import {
  END,
  type ItemId,
  NONE,
  type RuleId,
  ruleOfItem,
  type StateId,
  SymbolFlag,
  type SymbolId,
} from "../grammar/grammar";
import type { Random } from "../sentences/random";
import type { Contexts } from "./contexts";
import { dotOf } from "./items";

/** The search for one example gives up after this many steps. */
const STEP_LIMIT = 20_000;
const MAX_CHAIN_LENGTH = 200;

interface Derivation {
  /** Innermost first. The first dot is where the parser stands; each later one is before the item inside it. */
  chain: ItemId[];
  /** The whole state stack, from the start state. */
  stack: StateId[];
}

/** An item in a state, on the way back from the conflict. */
interface Visit {
  state: StateId;
  item: ItemId;
  /** The length of the input from this state to the conflict. */
  length: number;
  from?: Visit;
  /**
   * - back: the item before it, with its dot moved back.
   * - parent: where the item before it is predicted.
   * - goal: a parent that can go on with the token.
   */
  move: "back" | "parent" | "goal";
  /** Stands for all the predecessors that are not on the shortest route. Few searches need them. */
  isDetour?: boolean;
}

type Routed = { routes: Pick<Routes, "previous"> };

/** The stack on which the shortest input reaches a state. */
export function routeTo({ routes }: Routed, state: StateId): StateId[] {
  return unwound(state, (at) => (routes.previous[at] === NONE ? undefined : routes.previous[at]));
}

/** A stack that ends in `state`. The `detour` entries under that are random, and the rest are a shortest route. */
export function randomRouteTo(
  automaton: Routed,
  state: StateId,
  detour: number,
  sourcesOf: (state: StateId) => StateId[],
  random: Random,
): StateId[] {
  const sources = detour > 0 && state !== 0 ? sourcesOf(state) : [];
  if (sources.length === 0) return routeTo(automaton, state);
  return [...randomRouteTo(automaton, random.pick(sources), detour - 1, sourcesOf, random), state];
}

export function symbolsOn(structure: Structure, stack: readonly StateId[]): SymbolId[] {
  return stack.slice(1).map((state) => enteredOn(structure, state));
}

/** Pushes symbols on a copy of a stack. From the first that has no transition, the states are NONE. */
export function withSymbols(structure: Structure, stack: readonly StateId[], symbols: readonly SymbolId[]): StateId[] {
  const states = [...stack];
  for (const symbol of symbols) {
    const top = states[states.length - 1];
    states.push(top === NONE ? NONE : successor(structure, top, symbol));
  }
  return states;
}

/** The shortest stack on which `state` reduces `rule` and `token` can really come next. */
export function reductionContext(contexts: Contexts, state: StateId, rule: RuleId, token: SymbolId): Derivation {
  const { grammar, automaton } = contexts;
  const { distance, previous, yieldLength } = automaton.routes;
  const first: Visit = { state, item: lastItem(grammar, rule), length: 0, move: "back" };
  // An A* search, in which `distance` is exact.
  const frontier = new CostQueue<Visit>();
  const seen = new Set<number>();
  let steps = 0;
  const offer = (visit: Visit): void => {
    steps++;
    frontier.push(distance[visit.state] + visit.length, visit);
  };

  for (let visit: Visit | undefined = first; visit && steps < STEP_LIMIT; visit = frontier.pop()) {
    if (visit.move === "goal") return derivationOf(contexts, visit);
    const key = visit.state * grammar.items.length + visit.item;
    const { isDetour } = visit;
    if (!isDetour && seen.has(key)) continue;
    seen.add(key);

    if (!isFirstItem(grammar, visit.item)) {
      const length = visit.length + yieldLength[enteredOn(automaton.structure, visit.state)];
      const sources = isDetour ? contexts.predecessors(visit.state) : [previous[visit.state]];
      if (!isDetour) offer({ ...visit, isDetour: true });
      for (const source of sources) offer({ state: source, item: visit.item - 1, length, from: visit, move: "back" });
      continue;
    }
    const current = ruleOfItem(grammar, visit.item);
    for (const head of leftSides(grammar, current)) {
      if (token === END && (current === 0 || grammar.symbolFlags[head] & SymbolFlag.Subgrammar))
        return derivationOf(contexts, visit);
      for (const parent of parentVisits(contexts, visit, head, token)) offer(parent);
    }
  }
  return derivationOf(contexts, first);
}

/** The first item that predicts `head` and can go on with `token`, or else all those that can end there. */
function parentVisits(contexts: Contexts, from: Visit, head: SymbolId, token: SymbolId): Visit[] {
  const { state, length } = from;
  const parents: Visit[] = [];
  for (const item of contexts.itemsBefore(state, head)) {
    const outlook = contexts.lookAt(item + 1, token);
    if (outlook === "begins") return [{ state, item, length, from, move: "goal" }];
    if (outlook === "empty") parents.push({ state, item, length, from, move: "parent" });
  }
  return parents.reverse();
}

function derivationOf(contexts: Contexts, last: Visit): Derivation {
  const chain: ItemId[] = [];
  const stack = routeTo(contexts.automaton, last.state);
  for (let visit: Visit | undefined = last; visit; visit = visit.from) {
    if (!visit.from || visit.move !== "back") chain.push(visit.item);
    else stack.push(visit.from.state);
  }
  return { chain: chain.reverse(), stack };
}

/** How many stack entries a chain spans. */
export function depthOf({ grammar }: Contexts, chain: ItemId[]): number {
  return chain.reduce((depth: number, item) => depth + dotOf(grammar, item), 0);
}

/** Extends a chain outwards along `stack`, until it spans `depth` entries and has a rule that the user wrote. */
export function enclose(contexts: Contexts, inner: ItemId[], stack: StateId[], depth: number): ItemId[] {
  const { grammar } = contexts;
  let chain = inner;
  while (chain.length < MAX_CHAIN_LENGTH) {
    const spanned = depthOf(contexts, chain);
    const outermost = ruleOfItem(grammar, chain[chain.length - 1]);
    const hasWritten = chain.some((item) => grammar.ruleAt(ruleOfItem(grammar, item)).written);
    if (outermost === 0 || (spanned >= depth && hasWritten)) break;
    chain = chain.concat(pathToKernel(contexts, stack[stack.length - 1 - spanned], outermost));
  }
  return chain;
}

/** The shortest chain of items by which a state's kernel predicts a rule. */
function pathToKernel(contexts: Contexts, state: StateId, rule: RuleId): ItemId[] {
  const { grammar } = contexts;
  type Link = { item: ItemId; inner?: Link };
  const links = new Map<SymbolId, Link | undefined>(leftSides(grammar, rule).map((head) => [head, undefined]));
  for (const [symbol, inner] of links) {
    // The rule with the least left to come adds the least to the picture.
    const rest = (item: ItemId): number => grammar.ruleStart[ruleOfItem(grammar, item) + 1] - item;
    for (const item of contexts.itemsBefore(state, symbol).toSorted((a, b) => rest(a) - rest(b))) {
      const parent = ruleOfItem(grammar, item);
      if (parent === 0 || item > grammar.ruleStart[parent])
        return unwound<Link>({ item, inner }, (link) => link.inner).map((link) => link.item);
      for (const head of leftSides(grammar, parent)) if (!links.has(head)) links.set(head, { item, inner });
    }
  }
  throw new Error("a predicted rule has no kernel item");
}
