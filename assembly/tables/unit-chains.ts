// The chain of states through which unit rules can take each goto. A state in a chain that reads a token is a fork:
// a parser stops there if the state has an action of its own for the look-ahead, and otherwise goes on.
import { Interner } from "../collections/interner";
import { Ints } from "../collections/ints";
import { Lists } from "../collections/lists";
import { Actions } from "../decisions";
import { NONE, StateFlag } from "../protocol";
import { overlay } from "../rows";
import { States } from "../states";
import { StateCodes } from "./codes";
import { MAX_UNIT_STEPS } from "./unit-rules";

/** A link of a chain is a state's code, and then the nonterminal on which that state is entered. */
export const LINK = 2;

export class UnitChains {
  /** Each has its forks and its last state. No parser stops at any other. */
  chains: Interner = new Interner();
  /** For each symbol that has a goto into a unit rule, all the kept states with a goto on it, ascending. */
  sources: Lists = new Lists();
  /** The chain of each of those gotos. */
  chainsOf: Lists = new Lists();
  /** The codes of the forks, and each kept state's place among them, or NONE. */
  forks: Ints = new Ints();
  forkOf: Ints;

  private startsChain: Ints;
  /** For each code, the chain that has only that state, or NONE. Most chains are such. */
  private loneChainOf: Ints;
  /** The gotos of the state in hand, as kernels, and as a code for each symbol. */
  private kernels: Ints = new Ints();
  private targetOf: Ints;
  private scratch: Ints = new Ints();

  /** `leftSides` are those of findUnitRules. */
  constructor(
    private states: States,
    private actions: Actions,
    private codes: StateCodes,
    private leftSides: Ints,
  ) {
    const symbolCount = states.grammar.symbolCount;
    this.forkOf = Ints.filled(codes.firstFolded, NONE);
    this.targetOf = Ints.unwritten(symbolCount);
    this.loneChainOf = Ints.filled(codes.stay, NONE);
    this.startsChain = Ints.filled(symbolCount, 0);
    for (let state = 1; state < states.count; state++)
      if (leftSides[codes.ofState[state]] !== NONE) this.startsChain[states.symbolOf(state)] = 1;

    const symbols = new Ints();
    const sources = new Ints();
    const chains = new Ints();
    for (let kept = 0; kept < codes.firstFolded; kept++) {
      this.addChains(codes.keptStates[kept], symbols, chains);
      sources.extend(symbols.length - sources.length, kept);
    }
    this.sources = Lists.grouped(symbols, sources, symbolCount);
    this.chainsOf = Lists.grouped(symbols, chains, symbolCount);
    symbols.free();
    sources.free();
    chains.free();
  }

  readsInput(code: i32): bool {
    return code < this.codes.firstFolded && this.actions.stateIs(this.codes.keptStates[code], StateFlag.ReadsInput);
  }

  private addChains(state: i32, symbols: Ints, chains: Ints): void {
    const states = this.states;
    const kernels = this.kernels;
    const rows = states.closureRows;
    const closure = states.closureOf[state];
    this.scratch.clear();
    this.scratch.appendRun(states.transitions.values, states.firstOwnGoto(state), states.transitions.end(state));
    overlay(
      states.kernelSymbol,
      rows.values,
      states.firstSharedGoto[closure],
      rows.end(closure),
      this.scratch,
      kernels,
    );
    for (let at = 0; at < kernels.length; at++)
      this.targetOf[states.kernelSymbol[kernels[at]]] = this.codes.ofState[states.kernelState[kernels[at]]];
    for (let at = 0; at < kernels.length; at++) {
      const symbol = states.kernelSymbol[kernels[at]];
      if (this.startsChain[symbol] === 0) continue;
      symbols.push(symbol);
      chains.push(this.chainFrom(symbol));
    }
  }

  private chainFrom(symbol: i32): i32 {
    const links = this.scratch;
    let target = this.targetOf[symbol];
    links.clear();
    for (let steps = 0; steps < MAX_UNIT_STEPS && this.leftSides[target] !== NONE; steps++) {
      if (this.readsInput(target)) this.addFork(target, symbol, links);
      symbol = this.leftSides[target];
      target = this.targetOf[symbol];
    }
    links.push(target);
    links.push(symbol);
    if (links.length > LINK) return this.chains.intern(links);
    if (this.loneChainOf[target] === NONE) {
      this.loneChainOf[target] = this.chains.count;
      this.chains.values.append(links);
      this.chains.close();
    }
    return this.loneChainOf[target];
  }

  private addFork(code: i32, symbol: i32, links: Ints): void {
    links.push(code);
    links.push(symbol);
    if (this.forkOf[code] !== NONE) return;
    this.forkOf[code] = this.forks.length;
    this.forks.push(code);
  }
}
