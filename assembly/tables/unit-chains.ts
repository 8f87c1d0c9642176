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
  /** For each code, the latest chain that began with it, and what followed it there. The next is mostly the same. */
  private latestChain: Ints;
  private latestRest: Ints;
  /** The gotos of the state in hand, as kernels, and as a code for each symbol. */
  private kernels: Ints = new Ints();
  private targetOf: Ints;
  /** The chain of each of those gotos, or NONE until it is needed. */
  private chainOf: Ints;
  private scratch: Ints = new Ints();

  /** `leftSides` are those of findUnitRules. There are at most `gotoCount` gotos. */
  constructor(
    private states: States,
    private actions: Actions,
    private codes: StateCodes,
    private leftSides: Ints,
    gotoCount: i32,
  ) {
    const symbolCount = states.grammar.symbolCount;
    this.forkOf = Ints.filled(codes.firstFolded, NONE);
    this.targetOf = Ints.unwritten(symbolCount);
    this.chainOf = Ints.unwritten(symbolCount);
    this.latestChain = Ints.filled(codes.stay, NONE);
    this.latestRest = Ints.unwritten(codes.stay);
    this.startsChain = Ints.filled(symbolCount, 0);
    for (let state = 1; state < states.count; state++)
      if (leftSides[codes.ofState[state]] !== NONE) this.startsChain[states.symbolOf(state)] = 1;

    const symbols = new Ints();
    const sources = new Ints();
    const chains = new Ints();
    symbols.reserve(gotoCount);
    sources.reserve(gotoCount);
    chains.reserve(gotoCount);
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
    for (let at = 0; at < kernels.length; at++) {
      const symbol = states.kernelSymbol[kernels[at]];
      this.targetOf[symbol] = this.codes.ofState[states.kernelState[kernels[at]]];
      this.chainOf[symbol] = NONE;
    }
    for (let at = 0; at < kernels.length; at++) {
      const symbol = states.kernelSymbol[kernels[at]];
      if (this.startsChain[symbol] === 0) continue;
      symbols.push(symbol);
      chains.push(this.chainFrom(symbol, 0));
    }
  }

  /** `steps` unit rules have been passed already. */
  private chainFrom(symbol: i32, steps: i32): i32 {
    if (this.chainOf[symbol] !== NONE) return this.chainOf[symbol];
    const target = this.targetOf[symbol];
    const goesOn = steps < MAX_UNIT_STEPS && this.leftSides[target] !== NONE;
    let chain = goesOn ? this.chainFrom(this.leftSides[target], steps + 1) : NONE;
    if (!goesOn || this.readsInput(target)) {
      const rest = goesOn && this.chains.size(chain) <= MAX_UNIT_STEPS * LINK ? chain : NONE;
      if (this.latestChain[target] === NONE || this.latestRest[target] !== rest) this.addChain(target, symbol, rest);
      chain = this.latestChain[target];
    }
    this.chainOf[symbol] = chain;
    return chain;
  }

  private addChain(code: i32, symbol: i32, rest: i32): void {
    const links = this.scratch;
    links.clear();
    links.push(code);
    links.push(symbol);
    if (rest !== NONE) links.appendRun(this.chains.values, this.chains.start(rest), this.chains.end(rest));
    this.latestChain[code] = this.chains.intern(links);
    this.latestRest[code] = rest;
    if (rest === NONE || this.forkOf[code] !== NONE) return;
    this.forkOf[code] = this.forks.length;
    this.forks.push(code);
  }
}
