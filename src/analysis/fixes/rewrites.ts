// Plans changes to rules that keep the language and let the parser choose later: moving an action, turning a list's
// recursion round, and expanding a nonterminal in place. A dialect writes them out.

import { labelOf } from "../../grammar/describe";
import { rulesOf } from "../../grammar/flat";
import { type Grammar, type ItemId, NONE, type RuleId, ruleOfItem, type SymbolId } from "../../grammar/grammar";
import { isPlumbing, listLabels } from "../examples";
import { dotOf, lhsOf } from "../items";
import type { Problem } from "./fixer";

/** An action is moved past at most this many symbols. */
const FURTHEST_MOVE = 4;
/** A rewrite that makes more rules than this would be no improvement. */
const MAX_NEW_RULES = 16;

/** An element of one of the grammar's rules, counting from 0. */
export interface Part {
  rule: RuleId;
  position: number;
}

export interface Rewrite {
  title: string;
  family: string;
  /** Written rules, and the rules that take the place of each, if any do. */
  changes: Map<RuleId, Part[][]>;
  /** The rules whose actions would have to be merged with others, or would run in another order. */
  disturbed: RuleId[];
  /** Nonterminals that nothing uses any more. */
  dropped: SymbolId[];
}

export function* planRewrites(problem: Problem): Generator<Rewrite> {
  const { finding } = problem;
  if (finding.markers) yield* moves(problem, finding.markers);
  // Each of these has a tree for every tree of the grammar, so none can remove an ambiguity.
  if (finding.cause === "ambiguity" || finding.cause === "mid-rule-action") return;
  yield* turns(problem);
  yield* expansions(problem);
}

function partsOf(grammar: Grammar, rule: RuleId): Part[] {
  return grammar.rules[rule].rhs.map((_, position) => ({ rule, position }));
}

export function symbolAt(grammar: Grammar, { rule, position }: Part): SymbolId {
  return grammar.rules[rule].rhs[position];
}

function partOf(grammar: Grammar, item: ItemId): Part {
  return { rule: ruleOfItem(grammar, item), position: dotOf(grammar, item) };
}

/** Where the conflict's states expect the symbols. */
function expectedAt({ grammar, contexts, conflicts }: Problem, symbols: SymbolId[]): ItemId[] {
  const states = new Set(conflicts.map(({ state }) => state));
  const items = [...states].flatMap((state) => symbols.flatMap((symbol) => contexts.itemsBefore(state, symbol)));
  return [...new Set(items)].filter((item) => grammar.rules[ruleOfItem(grammar, item)].written);
}

/** Moves actions past the symbols that follow them, but never to the end, where one would become the rule's own. */
function* moves(problem: Problem, markers: SymbolId[]): Generator<Rewrite> {
  const { grammar } = problem;
  const uses = expectedAt(problem, markers).map((item) => partOf(grammar, item));
  for (let distance = 1; distance <= FURTHEST_MOVE && uses.length > 0; distance++) {
    if (uses.some(({ rule, position }) => position + distance + 1 >= grammar.rules[rule].rhs.length)) return;
    const changes = new Map<RuleId, Part[][]>();
    for (const use of uses) {
      const others = partsOf(grammar, use.rule).toSpliced(use.position, 1);
      changes.set(use.rule, [others.toSpliced(use.position + distance, 0, use)]);
    }
    const [first] = uses;
    const passed = grammar.rules[first.rule].rhs.slice(first.position + 1, first.position + 1 + distance);
    const one = grammar.symbols[markers[0]].kind === "action" ? "the action" : listLabels(grammar, markers, "and");
    const what = uses.length > 1 ? "the actions" : one;
    const where = passed.map((symbol) => labelOf(grammar, symbol)).join(grammar.notation.separator);
    const title = `move ${what} past ${where}, if running that much later will do`;
    yield { title, family: "move", changes, disturbed: [], dropped: [] };
  }
}

/** A list whose rules are `base` and `list more base`, or their mirror image. The base may be empty. */
interface List {
  base: RuleId;
  recursive: RuleId;
  isLeft: boolean;
}

function listFor(grammar: Grammar, symbol: SymbolId): List | undefined {
  const rules = rulesOf(grammar, symbol);
  if (rules.length !== 2 || rules.some((rule) => !grammar.rules[rule].written)) return undefined;
  const [base, recursive] = grammar.rules[rules[0]].rhs.includes(symbol) ? rules.toReversed() : rules;
  const [short, long] = [grammar.rules[base].rhs, grammar.rules[recursive].rhs];
  const isLeft = long[0] === symbol;
  const rest = isLeft ? long.slice(1) : long.slice(0, -1);
  const end = isLeft ? rest.slice(rest.length - short.length) : rest.slice(0, short.length);
  const isList =
    (isLeft || long.at(-1) === symbol) && rest.length > 0 && !rest.includes(symbol) && `${end}` === `${short}`;
  return isList ? { base, recursive, isLeft } : undefined;
}

function* turns({ grammar, chains }: Problem): Generator<Rewrite> {
  for (const symbol of new Set(chains.flatMap((chain) => chain.slice(0, 3).map((item) => lhsOf(grammar, item))))) {
    const list = listFor(grammar, symbol);
    if (!list) continue;
    const { base, recursive, isLeft } = list;
    const parts = partsOf(grammar, recursive);
    const length = grammar.rules[base].rhs.length;
    // In `list more base`, `list` and `base` change places.
    const [first, last] = isLeft ? [1, parts.length - length] : [length, parts.length - 1];
    yield {
      title: `make ${labelOf(grammar, symbol)} ${isLeft ? "right recursive, which holds the whole list on the stack" : "left recursive"}`,
      family: "turn",
      changes: new Map([[recursive, [[...parts.slice(last), ...parts.slice(first, last), ...parts.slice(0, first)]]]]),
      disturbed: [base, recursive],
      dropped: [],
    };
  }
}

/** Expands what is reduced: first only where the conflict needs it, and then wherever it is used. */
function* expansions(problem: Problem): Generator<Rewrite> {
  const { grammar, shown, chains } = problem;
  const reducing = shown.winner === NONE ? chains.slice(1) : chains;
  // The reader's own rules are passed over: what they finish is the next one out.
  const visible = reducing.map((chain) => chain.filter((item) => !isPlumbing(grammar, lhsOf(grammar, item))));
  const reduced = [...new Set(visible.flatMap((chain) => (chain.length > 1 ? grammar.items[chain[1]] : [])))];
  const near = [...visible.flatMap((chain) => chain.slice(1, 2)), ...expectedAt(problem, reduced)];
  for (const symbols of reduced.length > 1 ? [reduced, ...reduced.map((symbol) => [symbol])] : [reduced]) {
    const all = [...grammar.items.keys()].filter((item) => symbols.includes(grammar.items[item]));
    const some = all.filter((item) => near.includes(item));
    for (const uses of some.length < all.length ? [some, all] : [all]) {
      const rewrite = uses.length > 0 ? expansion(grammar, symbols, new Set(uses), all) : undefined;
      if (rewrite) yield rewrite;
    }
  }
}

function expansion(grammar: Grammar, symbols: SymbolId[], uses: Set<ItemId>, all: ItemId[]): Rewrite | undefined {
  const changes = new Map<RuleId, Part[][]>();
  const disturbed: RuleId[] = [];
  const lists = new Set<SymbolId>();
  for (const symbol of symbols) {
    const rules = rulesOf(grammar, symbol);
    if (rules.some((rule) => grammar.rules[rule].alternates) || isPlumbing(grammar, symbol)) return undefined;
    if (!isRecursive(grammar, symbol)) continue;
    // A list that may be empty becomes one that may not, and that each of its users may leave out.
    const list = listFor(grammar, symbol);
    if (!list || grammar.rules[list.base].rhs.length > 0 || uses.size < all.length) return undefined;
    changes.set(list.base, [partsOf(grammar, list.recursive).filter((part) => symbolAt(grammar, part) !== symbol)]);
    disturbed.push(list.base, list.recursive);
    lists.add(symbol);
  }

  const spellings = (part: Part): Part[][] => {
    const symbol = symbolAt(grammar, part);
    if (lists.has(symbol)) return [[], [part]];
    return rulesOf(grammar, symbol).flatMap((rule) => {
      disturbed.push(rule);
      const parts = partsOf(grammar, rule);
      // `[a, b]` is read as an optional `{a, b}`. The user wrote neither as a nonterminal, so both are expanded.
      const isChoice =
        parts.length === 1 && isPlainChoice(grammar, symbol) && isPlainChoice(grammar, symbolAt(grammar, parts[0]));
      return isChoice ? spellings(parts[0]) : [parts];
    });
  };
  let count = 0;
  for (const rule of new Set([...uses].map((item) => ruleOfItem(grammar, item)))) {
    const { lhs, written } = grammar.rules[rule];
    if (lists.has(lhs)) continue;
    if (!written || symbols.includes(lhs)) return undefined;
    let alternatives: Part[][] = [[]];
    for (const part of partsOf(grammar, rule)) {
      const choices = uses.has(grammar.ruleStart[rule] + part.position) ? spellings(part) : [[part]];
      alternatives = alternatives.flatMap((start) => choices.map((choice) => [...start, ...choice]));
      if (count + alternatives.length > MAX_NEW_RULES) return undefined;
    }
    count += alternatives.length;
    changes.set(rule, alternatives);
  }
  const isDropped = (symbol: SymbolId): boolean =>
    !lists.has(symbol) && all.every((item) => grammar.items[item] !== symbol || uses.has(item));
  const names = listLabels(grammar, symbols, "and");
  const title =
    lists.size > 0
      ? `write the rules that use ${names} with and without it, and make it non-empty`
      : `expand ${names} in place`;
  return { title, family: "expand", changes, disturbed, dropped: symbols.filter(isDropped) };
}

function isPlainChoice(grammar: Grammar, symbol: SymbolId): boolean {
  return grammar.symbols[symbol].kind === "virtual" && !isRecursive(grammar, symbol);
}

function isRecursive(grammar: Grammar, symbol: SymbolId): boolean {
  return rulesOf(grammar, symbol).some((rule) => grammar.rules[rule].rhs.includes(symbol));
}
