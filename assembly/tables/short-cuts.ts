// Gotos that lead past unit rules. After this pass there are no chains: only further columns of gotos, and for each
// nonterminal the column that each class of look-ahead takes, as PackedArrays describes them.
//
// In a ladder of operators, a look-ahead such as `+` takes every lower rung to the same place from any one state. So
// gotos that end at the same nonterminal can mostly share a column, and a ladder needs about one for each rung.
import { Interner } from "../collections/interner";
import { Ints } from "../collections/ints";
import { Actions } from "../decisions";
import { Grammar } from "../grammar";
import { NONE, SymbolFlag } from "../protocol";
import { States } from "../states";
import { StateCodes } from "./codes";
import { GotoColumns } from "./goto-columns";
import { TokenClasses } from "./token-classes";
import { LINK, UnitChains } from "./unit-chains";
import { findUnitRules } from "./unit-rules";

/**
 * This pass takes gotos one by one, which the rest of the core never does. The largest real grammars have some
 * 50,000. An automaton with many more, or with this many pairs of a fork and a terminal, gets no short cuts.
 */
const MAX_GOTOS = 1 << 18;
const MAX_FORK_ACTIONS = 1 << 20;

/** Telling look-aheads apart at a fork costs whole columns, so one in this many of a nonterminal's gotos must come to it. */
const WORTHWHILE_FORK = 4;

/** A column takes an entry for each chain. A nonterminal with more chains than this keeps to the columns that there are. */
const MAX_SCATTER = 512;

/** Short cuts past the unit rules that `ruleFlags` call Silent, or null. */
export function findShortCuts(
  states: States,
  actions: Actions,
  codes: StateCodes,
  ruleFlags: Ints,
  keepsLookAhead: bool,
): ShortCuts | null {
  const grammar = states.grammar;
  const gotoCount = countGotos(states);
  if (gotoCount > MAX_GOTOS) return null;
  const leftSides = findUnitRules(grammar, actions, codes, ruleFlags, keepsLookAhead);
  const gotos = new UnitChains(states, actions, codes, leftSides, <i32>gotoCount);
  if (gotos.chains.count === 0 || <i64>gotos.forks.length * grammar.terminalCount > MAX_FORK_ACTIONS) return null;
  const forkStates = new Ints();
  for (let fork = 0; fork < gotos.forks.length; fork++) forkStates.push(codes.keptStates[gotos.forks[fork]]);
  return new ShortCuts(grammar, gotos, new TokenClasses(states, actions, forkStates));
}

/** At least the number of gotos. */
function countGotos(states: States): i64 {
  let count: i64 = states.transitions.values.length;
  for (let closure = 0; closure < states.closureCount; closure++) {
    const shared = states.closureRows.end(closure) - states.firstSharedGoto[closure];
    count += <i64>shared * states.statesOfClosure.size(closure);
  }
  return count;
}

export class ShortCuts {
  /** Their numbers follow the nonterminals' own. */
  columns: GotoColumns;
  columnOf: Ints = new Ints();
  choices: Interner = new Interner();

  /** The nonterminal in hand: its distinct chains, how many gotos have each, and the forks that are worth passing. */
  private ownChains: Ints = new Ints();
  private chainUses: Ints;
  private ownForks: Ints = new Ints();
  private forkUses: Ints;
  /** For the look-ahead in hand: 1 for each fork that it passes, and for each chain the link at which it stops. */
  private passes: Ints;
  private endOf: Ints;
  private pairs: Ints = new Ints();

  constructor(
    private grammar: Grammar,
    private gotos: UnitChains,
    public classes: TokenClasses,
  ) {
    this.columns = new GotoColumns(grammar.symbolCount);
    this.chainUses = Ints.filled(gotos.chains.count, 0);
    this.endOf = Ints.unwritten(gotos.chains.count);
    this.forkUses = Ints.filled(gotos.forks.length, 0);
    this.passes = Ints.filled(gotos.forks.length, 0);
    for (let symbol = grammar.terminalCount; symbol < grammar.symbolCount; symbol++)
      this.columnOf.push(this.chooseColumns(symbol));
    const columnCount = this.columnOf.length + this.columns.pairs.length;
    for (let at = 0; at < this.columnOf.length; at++)
      if (this.columnOf[at] < 0) this.columnOf[at] = columnCount + this.choices.start(~this.columnOf[at]);
  }

  /** A column, or the complement of a row of choices. */
  private chooseColumns(symbol: i32): i32 {
    const isExact = this.grammar.symbolIs(symbol, SymbolFlag.ExactGoto);
    if (isExact || this.gotos.sources.size(symbol) === 0 || this.columns.size > MAX_GOTOS)
      return symbol - this.grammar.terminalCount;
    this.collectChains(symbol);
    this.collectForks(symbol);
    const unknownColumn = this.addColumn(symbol);
    return this.ownForks.length === 0 ? unknownColumn : ~this.addChoices(symbol, unknownColumn);
  }

  private collectChains(symbol: i32): void {
    const chainsOf = this.gotos.chainsOf;
    for (let at = 0; at < this.ownChains.length; at++) this.chainUses[this.ownChains[at]] = 0;
    this.ownChains.clear();
    for (let at = chainsOf.start(symbol); at < chainsOf.end(symbol); at++) {
      const chain = chainsOf.values[at];
      if (this.chainUses[chain] === 0) this.ownChains.push(chain);
      this.chainUses[chain] += 1;
    }
  }

  private collectForks(symbol: i32): void {
    const chains = this.gotos.chains;
    const forks = this.ownForks;
    forks.clear();
    for (let at = 0; at < this.ownChains.length; at++) {
      const chain = this.ownChains[at];
      for (let link = chains.start(chain); link < chains.end(chain) - LINK; link += LINK) {
        const fork = this.gotos.forkOf[chains.values[link]];
        if (this.forkUses[fork] === 0) forks.push(fork);
        this.forkUses[fork] += this.chainUses[chain];
      }
    }
    let kept = 0;
    for (let at = 0; at < forks.length; at++) {
      const fork = forks[at];
      if (this.forkUses[fork] * WORTHWHILE_FORK >= this.gotos.sources.size(symbol)) forks[kept++] = fork;
      this.forkUses[fork] = 0;
    }
    forks.length = kept;
  }

  /** Classes that pass the same forks share a column. Having no look-ahead is passing none. */
  private addChoices(symbol: i32, unknownColumn: i32): i32 {
    const row = Ints.filled(1, this.mayReadFirst(symbol) ? 1 : 0);
    const passed = new Ints();
    const sets = new Interner();
    const columnOfSet = Ints.filled(1, unknownColumn);
    sets.intern(passed);
    row.push(unknownColumn);
    for (let tokenClass = 0; tokenClass < this.classes.count; tokenClass++) {
      passed.clear();
      for (let at = 0; at < this.ownForks.length; at++)
        if (!this.classes.hasAction(this.ownForks[at], tokenClass)) passed.push(this.ownForks[at]);
      const set = sets.intern(passed);
      if (set === columnOfSet.length) columnOfSet.push(this.addColumnPast(symbol, passed));
      row.push(columnOfSet[set]);
    }
    return this.choices.intern(row);
  }

  /** An empty rule makes the stack deeper, and an overflow must then come before the reading. */
  private mayReadFirst(symbol: i32): bool {
    const chains = this.gotos.chains;
    for (let at = 0; at < this.ownChains.length; at++)
      if (!this.gotos.readsInput(chains.values[chains.start(this.ownChains[at])])) return false;
    return this.grammar.nullable[symbol] === 0;
  }

  private addColumnPast(symbol: i32, forks: Ints): i32 {
    for (let at = 0; at < forks.length; at++) this.passes[forks[at]] = 1;
    const column = this.addColumn(symbol);
    for (let at = 0; at < forks.length; at++) this.passes[forks[at]] = 0;
    return column;
  }

  /** If every goto ends at one nonterminal, its own column will do. Otherwise the furthest end names the family. */
  private addColumn(symbol: i32): i32 {
    const links = this.gotos.chains.values;
    let furthest = NONE;
    let family = NONE;
    let endsAlike = true;
    for (let at = 0; at < this.ownChains.length; at++) {
      const chain = this.ownChains[at];
      const end = this.findEnd(chain);
      if (at > 0 && links[end + 1] !== family) endsAlike = false;
      if (end - this.gotos.chains.start(chain) <= furthest) continue;
      furthest = end - this.gotos.chains.start(chain);
      family = links[end + 1];
    }
    if (endsAlike) return family - this.grammar.terminalCount;
    if (this.ownChains.length > MAX_SCATTER) return symbol - this.grammar.terminalCount;
    return this.grammar.symbolCount - this.grammar.terminalCount + this.columns.add(family, this.listGotos(symbol));
  }

  private findEnd(chain: i32): i32 {
    const chains = this.gotos.chains;
    const last = chains.end(chain) - LINK;
    let link = chains.start(chain);
    while (link < last && this.passes[this.gotos.forkOf[chains.values[link]]] !== 0) link += LINK;
    this.endOf[chain] = link;
    return link;
  }

  private listGotos(symbol: i32): Ints {
    const gotos = this.gotos;
    const pairs = this.pairs;
    const first = gotos.sources.start(symbol);
    pairs.resize(2 * gotos.sources.size(symbol));
    for (let at = 0; 2 * at < pairs.length; at++) {
      pairs[2 * at] = gotos.sources.values[first + at];
      pairs[2 * at + 1] = gotos.chains.values[this.endOf[gotos.chainsOf.values[first + at]]];
    }
    return pairs;
  }
}
