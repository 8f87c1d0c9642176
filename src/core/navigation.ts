// Walks the shared LR(0) automaton as if every state had a whole row of its own.

import { type Lists, listAt, rank } from "../collections/lists";
import { type Grammar, type ItemId, NONE, type StateId, type SymbolId } from "../grammar/grammar";
import type { Structure } from "./automaton";

export function kernelItems(structure: Structure, state: StateId): ItemId[] {
  const { starts, values } = structure.kernelItems;
  const kernel = structure.kernelOf[state];
  const items: ItemId[] = [];
  for (let at = starts[kernel]; at < starts[kernel + 1]; at++) items.push(values[at]);
  return items;
}

/** NONE for the start state. */
export function enteredOn(structure: Structure, state: StateId): SymbolId {
  return structure.kernelSymbol[structure.kernelOf[state]];
}

/** The nonterminals on which a state has a goto. */
export function predictedBy(structure: Structure, state: StateId): Int32Array {
  return listAt(structure.closureNonterminals, structure.closureOf[state]);
}

/** The state after `symbol`, before conflicts are resolved, or NONE. */
export function successor(structure: Structure, state: StateId, symbol: SymbolId): StateId {
  const own = findKernel(structure, structure.transitions, state, symbol);
  const kernel = own === NONE ? findKernel(structure, structure.closureRows, structure.closureOf[state], symbol) : own;
  return kernel === NONE ? NONE : structure.kernelState[kernel];
}

/** All of a state's transitions, ascending by symbol. */
export function successors(structure: Structure, state: StateId): [SymbolId, StateId][] {
  const kernels = [
    ...listAt(structure.closureRows, structure.closureOf[state]),
    ...listAt(structure.transitions, state),
  ];
  const bySymbol = new Map(kernels.map((kernel) => [structure.kernelSymbol[kernel], structure.kernelState[kernel]]));
  return [...bySymbol].sort((a, b) => a[0] - b[0]);
}

/** The states with a transition to `state`, before conflicts are resolved. */
export function predecessors({ items }: Pick<Grammar, "items">, structure: Structure, state: StateId): StateId[] {
  const kernel = structure.kernelOf[state];
  const symbol = structure.kernelSymbol[kernel];
  const found = listsWith(structure.transitions, kernel);
  // A closure's transitions lead only to the second items of rules. Its rows are long, so others skip them.
  if (!kernelItems(structure, state).every((item) => items[item - 2] < 0)) return found;
  for (const closure of listsWith(structure.closureRows, kernel)) {
    for (const from of listAt(structure.statesOfClosure, closure)) {
      if (findKernel(structure, structure.transitions, from, symbol) === NONE) found.push(from);
    }
  }
  return found;
}

function findKernel({ kernelSymbol }: Structure, rows: Lists, row: number, symbol: SymbolId): number {
  let low = rows.starts[row];
  let high = rows.starts[row + 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    const label = kernelSymbol[rows.values[middle]];
    if (label === symbol) return rows.values[middle];
    if (label < symbol) low = middle + 1;
    else high = middle;
  }
  return NONE;
}

/** The numbers of the lists that hold `value`. A native scan beats building an index for a few queries. */
function listsWith({ starts, values }: Lists, value: number): number[] {
  const lists: number[] = [];
  for (let at = values.indexOf(value); at >= 0; at = values.indexOf(value, at + 1)) lists.push(rank(starts, at) - 1);
  return lists;
}
