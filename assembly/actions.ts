// Settles conflicts and chooses default reductions. A state's action on a terminal is the first of:
//   1. its override for the terminal, unless that is Override.Main;
//   2. its LR(0) shift, if it has no override for the terminal;
//   3. its main reduction, unless the state is Guarded and does not accept the terminal;
//   4. an error.
// Shifts are handled as whole sets, so the shared rows are never walked state by state.
import { IndexSet } from "./collections/index-set";
import { Ints } from "./collections/ints";
import { Lists } from "./collections/lists";
import { Grammar } from "./grammar";
import { Lookaheads } from "./lookaheads";
import { DefaultReductions, END, GrammarFlag, NONE, Override, Resolution, StateFlag, SymbolFlag } from "./protocol";
import { prefersCharacters, resolve } from "./resolution";
import { States } from "./states";
import { EMPTY_SET, TokenBits, TokenSets } from "./token-sets";

export class Actions {
  mainRule: Ints = new Ints();
  flags: Ints = new Ints();
  /** For each state, pairs of a terminal and a rule or an Override, ascending by terminal. */
  overrides: Lists = new Lists();
  /** The set of terminals on which each state has an action of its own. Needs AllLookaheads. */
  accepted: Ints = new Ints();
  conflicts: Ints = new Ints();
  /** Pairs of a state and a terminal on which conflict resolution took away its shift. */
  lostShifts: Ints = new Ints();

  @inline
  stateIs(state: i32, flag: StateFlag): bool {
    return (this.flags[state] & flag) !== 0;
  }
}

export function chooseActions(states: States, lookaheads: Lookaheads, sets: TokenSets): Actions {
  const actions = new Actions();
  const builder = new ActionBuilder(states, lookaheads, sets, actions);
  for (let state = 0; state < states.count; state++) builder.decide(state);
  return actions;
}

class ActionBuilder {
  private grammar: Grammar;
  private errorToken: i32 = NONE;
  /** For each terminal, the keywords that start with it. */
  private keywordsOf: Lists = new Lists();
  private closureShifts: Ints;

  // The state in hand.
  private shifts: TokenBits;
  private errors: TokenBits;
  private claimed: TokenBits;
  private lookahead: TokenBits;
  /** For each of its reductions, the terminals that still lead to it. */
  private reduceOn: Ints = new Ints();
  private overridden: IndexSet;
  private overrideOf: Ints;
  private tokens: Ints = new Ints();

  constructor(
    private states: States,
    private lookaheads: Lookaheads,
    private sets: TokenSets,
    private actions: Actions,
  ) {
    const grammar = states.grammar;
    const terminalCount = grammar.terminalCount;
    this.grammar = grammar;
    this.closureShifts = Ints.filled(states.closures.count, NONE);
    this.shifts = new TokenBits(terminalCount);
    this.errors = new TokenBits(terminalCount);
    this.claimed = new TokenBits(terminalCount);
    this.lookahead = new TokenBits(terminalCount);
    this.overridden = new IndexSet(terminalCount);
    this.overrideOf = Ints.filled(terminalCount, 0);
    const initials = new Ints();
    const keywords = new Ints();
    for (let token = 0; token < terminalCount; token++) {
      if (grammar.symbolIs(token, SymbolFlag.Error)) this.errorToken = token;
      if (grammar.keywordInitial[token] === NONE) continue;
      initials.push(grammar.keywordInitial[token]);
      keywords.push(token);
    }
    this.keywordsOf = Lists.grouped(initials, keywords, terminalCount);
  }

  decide(state: i32): void {
    const reductions = this.states.reductions;
    const wantsAccepted = this.grammar.is(GrammarFlag.AllLookaheads);
    if (reductions.size(state) === 0) {
      if (wantsAccepted) this.loadShifts(state);
      this.finish(NONE, StateFlag.ReadsInput, wantsAccepted ? this.sets.store(this.shifts) : EMPTY_SET);
    } else if (reductions.size(state) === 1 && !this.states.hasShifts(state)) {
      const at = reductions.start(state);
      this.finish(reductions.values[at], 0, wantsAccepted ? this.lookaheads.ofReduction(at) : EMPTY_SET);
    } else {
      this.decideByLookahead(state);
    }
  }

  private finish(mainRule: i32, flags: i32, accepted: i32): void {
    this.actions.mainRule.push(mainRule);
    this.actions.flags.push(flags);
    this.actions.accepted.push(accepted);
    this.actions.overrides.close();
  }

  private decideByLookahead(state: i32): void {
    const count = this.states.reductions.size(state);
    this.loadShifts(state);
    this.errors.clear();
    this.claimed.clear();
    this.reduceOn.clear();
    for (let i = 0; i < count; i++) this.reduceOn.push(this.resolveAgainstShifts(state, i));

    const defaultsToMost = this.grammar.defaultReductions === DefaultReductions.Most;
    let main = NONE;
    let mostTokens = 0;
    let reducesOnAnythingElse = false;
    for (let i = 0; i < count; i++) {
      this.claimTokens(state, i);
      const tokenCount = this.lookahead.count();
      if (reducesOnAnythingElse) continue;
      reducesOnAnythingElse = !defaultsToMost && this.lookahead.has(END);
      if (tokenCount <= mostTokens && !reducesOnAnythingElse) continue;
      main = i;
      mostTokens = tokenCount;
    }

    let flags = 0;
    if (defaultsToMost) {
      // A default would carry the parser past a state in which it can recover.
      if (this.errorToken !== NONE && this.shifts.has(this.errorToken)) main = NONE;
    } else if (this.reducesByDefault(state)) {
      main = 0;
    } else if (!reducesOnAnythingElse) {
      flags = StateFlag.Guarded | StateFlag.ReadsInput;
    }
    if (this.addOverrides(state, main) || this.shifts.count() > 0) flags |= StateFlag.ReadsInput;

    this.claimed.removeAll(this.errors);
    this.claimed.addAll(this.shifts);
    const accepted = this.grammar.is(GrammarFlag.AllLookaheads) ? this.sets.store(this.claimed) : EMPTY_SET;
    this.finish(main === NONE ? NONE : this.ruleAt(state, main), flags, accepted);
  }

  /** It is asked only about states that also shift, or have several reductions. */
  private reducesByDefault(state: i32): bool {
    if (this.grammar.defaultReductions !== DefaultReductions.SoleRule || this.states.reductions.size(state) > 1)
      return false;
    return this.grammar.ruleLength(this.ruleAt(state, 0)) > 0;
  }

  private loadShifts(state: i32): void {
    const states = this.states;
    const closure = states.closureOf[state];
    if (this.closureShifts[closure] === NONE) {
      const rows = states.closures.rows;
      this.shifts.clear();
      this.addShifts(rows.values, rows.start(closure), states.closures.firstGoto[closure]);
      this.closureShifts[closure] = this.sets.store(this.shifts);
    }
    this.sets.load(this.shifts, this.closureShifts[closure]);
    this.addShifts(states.transitions.values, states.transitions.start(state), states.firstOwnGoto(state));
  }

  private addShifts(row: Ints, start: i32, end: i32): void {
    for (let at = start; at < end; at++) this.shifts.add(this.states.kernels.symbol[row[at]]);
  }

  /** Returns what is left of a reduction's look-ahead once precedence and the like have spoken. */
  private resolveAgainstShifts(state: i32, index: i32): i32 {
    const rule = this.ruleAt(state, index);
    const set = this.lookaheads.ofReduction(this.states.reductions.start(state) + index);
    this.sets.load(this.lookahead, set);
    this.lookahead.listCommon(this.shifts, this.tokens);
    for (let i = 0; i < this.tokens.length; i++) {
      const token = this.tokens[i];
      const resolution = resolve(this.states, this.lookaheads, this.sets, state, rule, token);
      if (resolution !== Resolution.UnresolvedShift) this.apply(state, token, rule, resolution);
    }
    return this.tokens.length === 0 ? set : this.sets.store(this.lookahead);
  }

  private apply(state: i32, token: i32, rule: i32, resolution: Resolution): void {
    const reduces = resolution === Resolution.PrecedenceReduce || resolution === Resolution.DisregardReduce;
    if (this.grammar.is(GrammarFlag.RecordResolved)) this.record(state, token, rule, NONE, resolution);
    if (!reduces) this.lookahead.remove(token);
    if (resolution === Resolution.PrecedenceError) this.errors.add(token);
    else if (!reduces) return;
    this.shifts.remove(token);
    this.setOverride(token, Override.Main);
    this.actions.lostShifts.push(state);
    this.actions.lostShifts.push(token);
  }

  /** Gives a reduction the terminals that no shift or earlier rule has. Leaves them in `lookahead`. */
  private claimTokens(state: i32, index: i32): void {
    const rule = this.ruleAt(state, index);
    const lookahead = this.lookahead;
    const tokens = this.tokens;
    this.sets.load(lookahead, this.reduceOn[index]);
    const drops = prefersCharacters(this.states, state, rule) && this.dropKeywords();

    lookahead.listCommon(this.claimed, tokens);
    const isChanged = drops || tokens.length > 0;
    for (let i = 0; i < tokens.length; i++) {
      let winner = 0;
      while (!this.sets.has(this.reduceOn[winner], tokens[i])) winner++;
      this.record(state, tokens[i], rule, this.ruleAt(state, winner), Resolution.UnresolvedReduce);
    }
    lookahead.removeAll(this.claimed);
    this.claimed.addAll(lookahead);
    if (isChanged) this.reduceOn[index] = this.sets.store(lookahead);

    lookahead.listCommon(this.shifts, tokens);
    for (let i = 0; i < tokens.length; i++) this.record(state, tokens[i], rule, NONE, Resolution.UnresolvedShift);
    lookahead.removeAll(this.shifts);
    lookahead.removeAll(this.errors);
  }

  /** Returns whether any keyword starts with a character that is shifted. */
  private dropKeywords(): bool {
    let found = false;
    const keywordsOf = this.keywordsOf;
    this.shifts.list(this.tokens);
    for (let i = 0; i < this.tokens.length; i++) {
      for (let at = keywordsOf.start(this.tokens[i]); at < keywordsOf.end(this.tokens[i]); at++) {
        if (!this.shifts.has(keywordsOf.values[at])) this.lookahead.remove(keywordsOf.values[at]);
        found = true;
      }
    }
    return found;
  }

  /** Returns whether any override differs from the main reduction. */
  private addOverrides(state: i32, main: i32): bool {
    const tokens = this.tokens;
    for (let index = 0; index < this.reduceOn.length; index++) {
      if (index === main) continue;
      this.sets.load(this.lookahead, this.reduceOn[index]);
      this.lookahead.removeAll(this.shifts);
      this.lookahead.list(tokens);
      for (let i = 0; i < tokens.length; i++) this.setOverride(tokens[i], this.ruleAt(state, index));
    }
    this.errors.list(tokens);
    for (let i = 0; i < tokens.length; i++) this.setOverride(tokens[i], main === NONE ? Override.Main : Override.Error);

    let differs = false;
    this.overridden.drain(tokens);
    for (let i = 0; i < tokens.length; i++) {
      this.actions.overrides.values.push(tokens[i]);
      this.actions.overrides.values.push(this.overrideOf[tokens[i]]);
      if (this.overrideOf[tokens[i]] !== Override.Main) differs = true;
    }
    return differs;
  }

  private setOverride(token: i32, action: i32): void {
    this.overridden.add(token);
    this.overrideOf[token] = action;
  }

  private record(state: i32, token: i32, rule: i32, winner: i32, resolution: Resolution): void {
    const conflicts = this.actions.conflicts;
    conflicts.push(state);
    conflicts.push(token);
    conflicts.push(rule);
    conflicts.push(winner);
    conflicts.push(resolution);
  }

  @inline
  private ruleAt(state: i32, index: i32): i32 {
    return this.states.reductions.values[this.states.reductions.start(state) + index];
  }
}
