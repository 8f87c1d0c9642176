// What a report shows of one state, whatever its format.
import { IndexSet } from "../collections/index-set";
import { Ints } from "../collections/ints";
import { Actions } from "../decisions";
import { NONE, Override, StateFlag } from "../protocol";
import { States } from "../states";
import { TokenSets } from "../token-sets";

/** An action is a transition's kernel, or this, or a reduction. */
export const ERROR_ACTION = -1;

export function reductionOf(rule: i32): i32 {
  return ERROR_ACTION - 1 - rule;
}

export function ruleOf(reduction: i32): i32 {
  return ERROR_ACTION - 1 - reduction;
}

export class StateView {
  items: Ints = new Ints();
  /** Parallel, and ascending by symbol. What the default reduction covers is left out. */
  symbols: Ints = new Ints();
  actions: Ints = new Ints();
  /** Where the gotos begin in those. */
  firstGoto: i32 = 0;
  /** The rule that is reduced on any other terminal, or NONE. */
  defaultRule: i32 = NONE;

  private ruleSet: IndexSet;
  private symbolSet: IndexSet;
  private actionOn: Ints;
  private scratch: Ints = new Ints();

  constructor(
    private states: States,
    private decisions: Actions,
    private sets: TokenSets,
  ) {
    this.ruleSet = new IndexSet(states.grammar.ruleCount);
    this.symbolSet = new IndexSet(states.grammar.symbolCount);
    this.actionOn = Ints.unwritten(states.grammar.symbolCount);
  }

  /** The kernel, and then the whole closure or only its empty rules. */
  loadItems(state: i32, wholeClosure: bool): void {
    const states = this.states;
    const grammar = states.grammar;
    const kernel = states.kernelOf[state];
    this.items.clear();
    this.items.appendRun(states.kernelItems.values, states.kernelItems.start(kernel), states.kernelItems.end(kernel));
    for (let at = states.reductions.start(state); at < states.reductions.end(state); at++) {
      if (grammar.ruleLength(states.reductions.values[at]) === 0) this.ruleSet.add(states.reductions.values[at]);
    }
    if (wholeClosure) this.addPredictedRules(states.closureOf[state]);
    this.ruleSet.drain(this.scratch);
    for (let i = 0; i < this.scratch.length; i++) this.items.push(grammar.ruleStart[this.scratch[i]]);
  }

  loadActions(state: i32): void {
    const symbols = this.symbols;
    const actions = this.actions;
    const symbolOf = this.states.kernelSymbol;
    const isGuarded = this.decisions.stateIs(state, StateFlag.Guarded);
    this.defaultRule = isGuarded ? NONE : this.decisions.mainRule[state];
    this.states.listTransitions(state, actions);
    symbols.resize(actions.length);
    for (let i = 0; i < actions.length; i++) symbols[i] = symbolOf[actions[i]];
    if (isGuarded || this.decisions.overrides.size(state) > 0) this.applyDecisions(state, isGuarded);
    this.firstGoto = symbols.length;
    while (this.firstGoto > 0 && symbols[this.firstGoto - 1] >= this.states.grammar.terminalCount) this.firstGoto--;
  }

  private addPredictedRules(closure: i32): void {
    const nonterminals = this.states.closureNonterminals;
    const rules = this.states.grammar.rulesOf;
    for (let index = nonterminals.start(closure); index < nonterminals.end(closure); index++) {
      const symbol = nonterminals.values[index];
      for (let at = rules.start(symbol); at < rules.end(symbol); at++) this.ruleSet.add(rules.values[at]);
    }
  }

  /** Goes through the list in Decisions from the bottom up, so that each step replaces the one before. */
  private applyDecisions(state: i32, isGuarded: bool): void {
    const overrides = this.decisions.overrides;
    const accepted = this.decisions.accepted[state];
    const mainRule = this.decisions.mainRule[state];
    const main = mainRule === NONE ? ERROR_ACTION : reductionOf(mainRule);
    if (isGuarded) {
      this.sets.list(accepted, this.scratch);
      for (let i = 0; i < this.scratch.length; i++) this.set(this.scratch[i], main);
    }
    for (let i = 0; i < this.symbols.length; i++) this.set(this.symbols[i], this.actions[i]);
    for (let at = overrides.start(state); at < overrides.end(state); at += 2) {
      const token = overrides.values[at];
      const rule = overrides.values[at + 1];
      if (rule === Override.Main) this.set(token, isGuarded && !this.sets.has(accepted, token) ? ERROR_ACTION : main);
      else this.set(token, rule === Override.Error ? ERROR_ACTION : reductionOf(rule));
    }

    this.symbolSet.drain(this.scratch);
    this.symbols.clear();
    this.actions.clear();
    for (let i = 0; i < this.scratch.length; i++) {
      const action = this.actionOn[this.scratch[i]];
      if (this.defaultRule !== NONE && action === main) continue;
      this.symbols.push(this.scratch[i]);
      this.actions.push(action);
    }
  }

  @inline
  private set(symbol: i32, action: i32): void {
    this.symbolSet.add(symbol);
    this.actionOn[symbol] = action;
  }
}
