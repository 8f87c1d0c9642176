// Settles conflicts and chooses default reductions. Shifts are handled as whole sets, so the shared
// rows are never walked state by state.
import { IndexSet } from "./collections/index-set";
import { Ints } from "./collections/ints";
import { Lists } from "./collections/lists";
import { Actions } from "./decisions";
import { Grammar } from "./grammar";
import { Lookaheads } from "./lookaheads";
import {
  DefaultReductions,
  END,
  GrammarFlag,
  NONE,
  Override,
  Resolution,
  RuleFlag,
  StateFlag,
  SymbolFlag,
} from "./protocol";
import { Resolver } from "./resolution";
import { ShiftSets } from "./shift-sets";
import { States } from "./states";
import { EMPTY_SET, TokenBits, TokenSets } from "./token-sets";

export function chooseActions(states: States, lookaheads: Lookaheads): Actions {
  const actions = new Actions(states);
  const builder = new ActionBuilder(states, lookaheads, lookaheads.sets, actions);
  for (let state = 0; state < states.count; state++) builder.decide(state);
  return actions;
}

class ActionBuilder {
  private grammar: Grammar;
  private resolver: Resolver;
  private errorToken: i32 = NONE;
  /** For each terminal, the keywords that start with it. */
  private keywordsOf: Lists = new Lists();
  private shiftSets: ShiftSets;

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
    this.resolver = new Resolver(states, lookaheads, sets);
    this.shiftSets = new ShiftSets(states, sets);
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
      if (wantsAccepted) this.shiftSets.load(this.shifts, state);
      this.finish(state, NONE, StateFlag.ReadsInput, wantsAccepted ? this.sets.store(this.shifts) : EMPTY_SET);
    } else if (this.reducesBlindly(state)) {
      const at = reductions.start(state);
      this.actions.keepsLookahead.push(1);
      this.finish(state, reductions.values[at], 0, wantsAccepted ? this.lookaheads.ofReduction(at) : EMPTY_SET);
    } else {
      this.decideByLookahead(state);
    }
  }

  private reducesBlindly(state: i32): bool {
    if (!this.states.isConsistent(state)) return false;
    if (this.grammar.defaultReductions !== DefaultReductions.Accepting) return true;
    const rule = this.ruleAt(state, 0);
    return rule === 0 || this.grammar.ruleIs(rule, RuleFlag.Accepts);
  }

  private finish(state: i32, mainRule: i32, flags: i32, accepted: i32): void {
    this.actions.mainRule[state] = mainRule;
    this.actions.flags[state] = flags;
    this.actions.accepted[state] = accepted;
    this.actions.overrides.close();
    this.actions.lostShifts.close();
  }

  private decideByLookahead(state: i32): void {
    const count = this.states.reductions.size(state);
    const earlierConflicts = this.actions.conflicts.state.length;
    this.shiftSets.load(this.shifts, state);
    this.errors.clear();
    this.claimed.clear();
    this.reduceOn.clear();
    for (let i = 0; i < count; i++) this.reduceOn.push(this.resolveAgainstShifts(state, i));

    const policy = this.grammar.defaultReductions;
    const endIsAnything = this.grammar.endIsAnything;
    let main = NONE;
    let mostTokens = 0;
    let reducesOnAnythingElse = false;
    for (let i = 0; i < count; i++) {
      this.claimTokens(state, i);
      const tokenCount = this.lookahead.count();
      this.actions.keepsLookahead.push(tokenCount > 0 ? 1 : 0);
      if (reducesOnAnythingElse) continue;
      reducesOnAnythingElse = endIsAnything && this.lookahead.has(END);
      if (tokenCount <= mostTokens && !reducesOnAnythingElse) continue;
      main = i;
      mostTokens = tokenCount;
    }

    let flags = 0;
    if (policy === DefaultReductions.Most) {
      // A default would carry the parser past a state in which it can recover.
      if (this.errorToken !== NONE && this.shifts.has(this.errorToken)) main = NONE;
    } else if (!endIsAnything) {
      main = NONE;
    } else if (this.reducesByDefault(state)) {
      main = 0;
    } else if (!reducesOnAnythingElse) {
      flags = StateFlag.Guarded | StateFlag.ReadsInput;
    }
    if (this.addOverrides(state, main) || this.shifts.count() > 0) flags |= StateFlag.ReadsInput;
    // Even if one rule wins on every token, a GLR parser must see the token, to try the others.
    if (this.grammar.is(GrammarFlag.Generalized) && this.hasRivalRules(earlierConflicts)) flags |= StateFlag.ReadsInput;
    const accepted = this.grammar.is(GrammarFlag.AllLookaheads) ? this.storeAccepted() : EMPTY_SET;
    this.finish(state, main === NONE ? NONE : this.ruleAt(state, main), flags, accepted);
  }

  private hasRivalRules(firstConflict: i32): bool {
    const resolutions = this.actions.conflicts.resolution;
    for (let at = firstConflict; at < resolutions.length; at++)
      if (resolutions[at] === Resolution.UnresolvedReduce) return true;
    return false;
  }

  private storeAccepted(): i32 {
    const accepted = this.claimed;
    accepted.addAll(this.shifts);
    this.errors.list(this.tokens);
    for (let i = 0; i < this.tokens.length; i++) {
      // A keyword that is not looked for would be read as characters, and escape its error.
      if (this.grammar.symbolIs(this.tokens[i], SymbolFlag.Keyword)) accepted.add(this.tokens[i]);
      else accepted.remove(this.tokens[i]);
    }
    return this.sets.store(accepted);
  }

  /** It is asked only about states that also shift, or have several reductions. */
  private reducesByDefault(state: i32): bool {
    if (this.grammar.defaultReductions !== DefaultReductions.SoleRule || this.states.reductions.size(state) > 1)
      return false;
    return this.grammar.ruleLength(this.ruleAt(state, 0)) > 0;
  }

  /** Returns what is left of a reduction's look-ahead once precedence and the like have spoken. */
  private resolveAgainstShifts(state: i32, index: i32): i32 {
    const rule = this.ruleAt(state, index);
    const set = this.lookaheads.ofReduction(this.states.reductions.start(state) + index);
    this.sets.load(this.lookahead, set);
    this.lookahead.listCommon(this.shifts, this.tokens);
    for (let i = 0; i < this.tokens.length; i++) {
      const token = this.tokens[i];
      const resolution = this.resolver.resolve(state, rule, token);
      if (resolution !== Resolution.UnresolvedShift) this.apply(state, token, rule, resolution);
    }
    return this.tokens.length === 0 ? set : this.sets.store(this.lookahead);
  }

  private apply(state: i32, token: i32, rule: i32, resolution: Resolution): void {
    const reduces = resolution === Resolution.PrecedenceReduce || resolution === Resolution.DisregardReduce;
    if (this.grammar.is(GrammarFlag.RecordResolved)) this.actions.conflicts.add(state, token, rule, NONE, resolution);
    if (!reduces) this.lookahead.remove(token);
    if (resolution === Resolution.PrecedenceError) this.errors.add(token);
    else if (!reduces) return;
    this.shifts.remove(token);
    this.setOverride(token, Override.Main);
    this.actions.lostShifts.values.push(token);
  }

  /** Gives a reduction the terminals that no shift or earlier rule has. Leaves them in `lookahead`. */
  private claimTokens(state: i32, index: i32): void {
    const rule = this.ruleAt(state, index);
    const lookahead = this.lookahead;
    const tokens = this.tokens;
    this.sets.load(lookahead, this.reduceOn[index]);
    const drops = this.resolver.mayDropKeywords(state, rule) && this.dropKeywords(state, rule);

    lookahead.listCommon(this.claimed, tokens);
    const isChanged = drops || tokens.length > 0;
    for (let i = 0; i < tokens.length; i++) {
      let winner = 0;
      while (!this.sets.has(this.reduceOn[winner], tokens[i])) winner++;
      this.actions.conflicts.add(state, tokens[i], rule, this.ruleAt(state, winner), Resolution.UnresolvedReduce);
    }
    lookahead.removeAll(this.claimed);
    this.claimed.addAll(lookahead);
    if (isChanged) this.reduceOn[index] = this.sets.store(lookahead);

    lookahead.listCommon(this.shifts, tokens);
    for (let i = 0; i < tokens.length; i++)
      this.actions.conflicts.add(state, tokens[i], rule, NONE, Resolution.UnresolvedShift);
    lookahead.removeAll(this.shifts);
    lookahead.removeAll(this.errors);
  }

  /** Returns whether any keyword starts with a character that is shifted. */
  private dropKeywords(state: i32, rule: i32): bool {
    let found = false;
    const keywordsOf = this.keywordsOf;
    this.shifts.list(this.tokens);
    for (let i = 0; i < this.tokens.length; i++) {
      for (let at = keywordsOf.start(this.tokens[i]); at < keywordsOf.end(this.tokens[i]); at++) {
        const keyword = keywordsOf.values[at];
        if (!this.shifts.has(keyword) && this.resolver.dropsKeyword(state, rule, keyword))
          this.lookahead.remove(keyword);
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

  @inline
  private ruleAt(state: i32, index: i32): i32 {
    return this.states.reductions.values[this.states.reductions.start(state) + index];
  }
}
