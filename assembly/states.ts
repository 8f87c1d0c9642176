import { Ints } from "./collections/ints";
import { Lists } from "./collections/lists";
import { Grammar } from "./grammar";
import { Structure, SymbolFacts } from "./layouts";
import { NONE } from "./protocol";
import { overlay } from "./rows";

/** A Structure, with the questions that later phases ask of it. */
export class States extends Structure<Ints, Lists> {
  /** Where each row's gotos begin in `closureRows.values`. */
  firstSharedGoto: Ints = new Ints();
  /** How many of each closure's nonterminals are seeds. Seeds ascend. */
  seedCount: Ints = new Ints();
  private own: Ints = new Ints();

  constructor(public grammar: Grammar) {
    super();
    this.kernelItems = new Lists();
    this.kernelSymbol = new Ints();
    this.kernelState = new Ints();
    this.closureNonterminals = new Lists();
    this.closureRows = new Lists();
    this.statesOfClosure = new Lists();
    this.kernelOf = new Ints();
    this.closureOf = new Ints();
    this.transitions = new Lists();
    this.reductions = new Lists();
  }

  @inline
  get count(): i32 {
    return this.kernelOf.length;
  }

  @inline
  get closureCount(): i32 {
    return this.closureRows.count;
  }

  /** The symbol on which a state is entered; NONE for the start state. */
  @inline
  symbolOf(state: i32): i32 {
    return this.kernelSymbol[this.kernelOf[state]];
  }

  /** Where a state's gotos begin in `transitions.values`. */
  firstOwnGoto(state: i32): i32 {
    const own = this.transitions;
    let at = own.end(state);
    while (at > own.start(state) && this.kernelSymbol[own.values[at - 1]] >= this.grammar.terminalCount) at--;
    return at;
  }

  hasShifts(state: i32): bool {
    const closure = this.closureOf[state];
    if (this.firstSharedGoto[closure] > this.closureRows.start(closure)) return true;
    return this.firstOwnGoto(state) > this.transitions.start(state);
  }

  /** Whether a state has one reduction and nothing else to do. */
  isConsistent(state: i32): bool {
    return this.reductions.size(state) === 1 && !this.hasShifts(state);
  }

  hasOwnTransition(state: i32, symbol: i32): bool {
    return this.findOwn(state, symbol) !== NONE;
  }

  hasTransition(state: i32, symbol: i32): bool {
    return this.transitionOn(state, symbol) !== NONE;
  }

  /** A kernel, or NONE. */
  transitionOn(state: i32, symbol: i32): i32 {
    const index = this.findOwn(state, symbol);
    if (index !== NONE) return this.transitions.values[index];
    const entry = this.findShared(this.closureOf[state], symbol);
    return entry === NONE ? NONE : this.closureRows.values[entry];
  }

  /** Replaces the contents of `kernels` with all of a state's transitions, ascending by symbol. */
  listTransitions(state: i32, kernels: Ints): void {
    const rows = this.closureRows;
    const closure = this.closureOf[state];
    this.own.clear();
    this.own.appendRun(this.transitions.values, this.transitions.start(state), this.transitions.end(state));
    overlay(this.kernelSymbol, rows.values, rows.start(closure), rows.end(closure), this.own, kernels);
  }

  /** Adds a kernel with the items of one of `cores`, and no state yet. */
  copyKernel(cores: States, kernel: i32): i32 {
    this.kernelItems.appendList(cores.kernelItems, kernel);
    this.kernelSymbol.push(cores.kernelSymbol[kernel]);
    this.kernelState.push(NONE);
    return this.kernelState.length - 1;
  }

  private findOwn(state: i32, symbol: i32): i32 {
    const own = this.transitions;
    return own.values.findKey(own.start(state), own.end(state), this.kernelSymbol, symbol);
  }

  /** The index in `closureRows.values` of a closure's transition on `symbol`, or NONE. */
  findShared(closure: i32, symbol: i32): i32 {
    const rows = this.closureRows;
    return rows.values.findKey(rows.start(closure), rows.end(closure), this.kernelSymbol, symbol);
  }

  /** The index in `kernelItems.values` of an item of a state's kernel. */
  findKernelItem(state: i32, item: i32): i32 {
    const items = this.kernelItems;
    const kernel = this.kernelOf[state];
    return items.values.search(items.start(kernel), items.end(kernel), item);
  }
}

export function symbolFactsOf(states: States): SymbolFacts<Ints> {
  const grammar = states.grammar;
  const predicted = Ints.filled(grammar.symbolCount, 0);
  const nonterminals = states.closureNonterminals.values;
  for (let at = 0; at < nonterminals.length; at++) predicted[nonterminals[at]] = 1;
  return { nullable: grammar.nullable, productive: grammar.productive, predicted };
}

export function enteringSymbolsOf(states: States): Ints {
  const symbols = Ints.unwritten(states.count);
  for (let state = 0; state < states.count; state++) symbols[state] = states.symbolOf(state);
  return symbols;
}
