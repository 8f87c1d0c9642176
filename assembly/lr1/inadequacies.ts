// An inadequacy is a state and a terminal on which the parser's action could depend on how it came there
// (Denny and Malloy's phase 2). Its contributions are the reductions that have the terminal in their
// LALR look-aheads. Those that are really present decide its outcome, as actions.ts would.
//
// In the paper these are the conflicts. A syntax file has more, since there a reduction that is absent
// does not always mean an error: a keyword is read as something shorter, or another rule takes the input
// as "anything else".
import { Interner } from "../collections/interner";
import { Ints } from "../collections/ints";
import { Grammar } from "../grammar";
import { Lookaheads } from "../lookaheads";
import { END, NONE, Resolution, SymbolFlag } from "../protocol";
import { Resolver } from "../resolution";
import { ShiftSets } from "../shift-sets";
import { States } from "../states";
import { TokenBits } from "../token-sets";

/** An outcome is the index of the contribution that is reduced, or one of these. */
export enum Outcome {
  /** The input is wrong, and any action will do that leads to finding so. */
  Indifferent = -1,
  Shift = -2,
  Error = -3,
  ReadOtherwise = -4,
  /** Less the index of the first contribution: a shift, in spite of one that Ties. */
  TiedShift = -5,
}

/** What a contribution does to the shift. Those that give way to it are left out. */
enum Effect {
  Nothing = 0,
  Removes = 1,
  Forbids = 2,
  /** It has the token's level, from %precedence. The shift stays, but bison splits states as if it went, and %expect counts on that. */
  Ties = 3,
}

/** How an inadequacy is decided. Each is a list: the Outcome without any contribution, and an Effect for each. */
export class Contests extends Interner {
  /** `present` has 1 or 0 for each contribution. Two sets of them with one outcome have it together too. */
  outcome(contest: i32, present: Ints): i32 {
    const start = this.start(contest);
    const otherwise = this.values[start];
    let first = NONE;
    let isTied = false;
    for (let i = 0; i < present.length; i++) {
      if (!present[i]) continue;
      const effect = this.values[start + 1 + i];
      if (first === NONE) first = i;
      if (effect === Effect.Forbids) return Outcome.Error;
      if (effect === Effect.Removes || otherwise !== Outcome.Shift) return first;
      if (effect === Effect.Ties) isTied = true;
    }
    return isTied ? Outcome.TiedShift - first : otherwise;
  }
}

/** Each is a list: its state, its contest, and the rules that contribute. It stands for a set of terminals. */
export class Inadequacies extends Interner {
  tokens: Ints = new Ints();

  stateOf(inadequacy: i32): i32 {
    return this.values[this.start(inadequacy)];
  }

  contestOf(inadequacy: i32): i32 {
    return this.values[this.start(inadequacy) + 1];
  }

  /** An index in `values`. */
  firstRule(inadequacy: i32): i32 {
    return this.start(inadequacy) + 2;
  }
}

export function findInadequacies(states: States, lalr: Lookaheads, contests: Contests): Inadequacies {
  const finder = new InadequacyFinder(states, lalr, contests);
  for (let state = 0; state < states.count; state++) {
    if (states.reductions.size(state) > 0 && !states.isConsistent(state)) finder.examine(state);
  }
  return finder.found;
}

class InadequacyFinder {
  found: Inadequacies = new Inadequacies();

  private grammar: Grammar;
  private resolver: Resolver;
  private shiftSets: ShiftSets;
  private shifts: TokenBits;
  private taken: TokenBits;
  private contested: TokenBits;
  private lookahead: TokenBits;
  private tokens: Ints = new Ints();
  /** The contributions on the terminal in hand. */
  private rules: Ints = new Ints();
  private record: Ints = new Ints();
  /** Each inadequacy's terminals, as a chain from the last, while its state is in hand. */
  private lastToken: Ints = new Ints();
  private earlierToken: Ints;

  constructor(
    private states: States,
    private lalr: Lookaheads,
    private contests: Contests,
  ) {
    const grammar = states.grammar;
    this.grammar = grammar;
    this.resolver = new Resolver(states, lalr, lalr.sets);
    this.shiftSets = new ShiftSets(states, lalr.sets);
    this.shifts = new TokenBits(grammar.terminalCount);
    this.taken = new TokenBits(grammar.terminalCount);
    this.contested = new TokenBits(grammar.terminalCount);
    this.lookahead = new TokenBits(grammar.terminalCount);
    this.earlierToken = Ints.unwritten(grammar.terminalCount);
  }

  examine(state: i32): void {
    const found = this.found;
    this.listContested(state);
    for (let i = 0; i < this.tokens.length; i++) this.examineToken(state, this.tokens[i]);
    while (found.tokens.length < found.count) {
      this.contested.clear();
      for (let token = this.lastToken[found.tokens.length]; token !== NONE; token = this.earlierToken[token])
        this.contested.add(token);
      found.tokens.push(this.lalr.sets.store(this.contested));
    }
  }

  private examineToken(state: i32, token: i32): void {
    const contest = this.contestOn(state, token);
    if (contest === NONE) return;
    this.record.fill(1, state);
    this.record.push(contest);
    this.record.append(this.rules);
    const inadequacy = this.found.intern(this.record);
    if (inadequacy === this.lastToken.length) this.lastToken.push(NONE);
    this.earlierToken[token] = this.lastToken[inadequacy];
    this.lastToken[inadequacy] = token;
  }

  /** Leaves in `tokens` the terminals that may have an inadequacy. */
  private listContested(state: i32): void {
    const reductions = this.states.reductions;
    const tokens = this.tokens;
    this.shiftSets.load(this.shifts, state);
    this.taken.clear();
    this.taken.addAll(this.shifts);
    this.contested.clear();
    for (let at = reductions.start(state); at < reductions.end(state); at++) {
      this.lalr.sets.load(this.lookahead, this.lalr.ofReduction(at));
      this.lookahead.listCommon(this.grammar.endIsAnything ? this.lookahead : this.taken, tokens);
      for (let i = 0; i < tokens.length; i++) this.contested.add(tokens[i]);
      this.taken.addAll(this.lookahead);
    }
    this.contested.list(tokens);
  }

  /** NONE if the terminal has no inadequacy. */
  private contestOn(state: i32, token: i32): i32 {
    const reductions = this.states.reductions;
    const isShifted = this.shifts.has(token);
    const record = this.record;
    let threatensShift = false;
    record.resize(1);
    this.rules.clear();
    for (let at = reductions.start(state); at < reductions.end(state); at++) {
      if (!this.lalr.sets.has(this.lalr.ofReduction(at), token)) continue;
      const rule = reductions.values[at];
      const effect = isShifted ? this.effectOf(state, rule, token) : Effect.Nothing;
      if (effect === NONE || (!isShifted && this.dropsKeyword(state, rule, token))) continue;
      if (effect !== Effect.Nothing) threatensShift = true;
      record.push(effect);
      this.rules.push(rule);
    }
    if (isShifted ? !threatensShift : this.rules.length === 0) return NONE;
    const hasRival = !isShifted && this.canBeReadOtherwise(state, token);
    if (!isShifted && !hasRival && this.rules.length === 1) return NONE;
    record[0] = isShifted ? Outcome.Shift : hasRival ? Outcome.ReadOtherwise : Outcome.Indifferent;
    return this.contests.intern(record);
  }

  /** NONE if the rule gives way. */
  private effectOf(state: i32, rule: i32, token: i32): i32 {
    const resolution = this.resolver.resolve(state, rule, token);
    if (resolution === Resolution.UnresolvedShift) {
      const level = this.grammar.rulePrecedence[rule];
      return level > 0 && level === this.grammar.symbolPrecedence[token] ? Effect.Ties : Effect.Nothing;
    }
    if (resolution === Resolution.PrecedenceError) return Effect.Forbids;
    return resolution === Resolution.PrecedenceReduce || resolution === Resolution.DisregardReduce
      ? Effect.Removes
      : NONE;
  }

  /** Whether the rule gives the keyword up in every context. */
  private dropsKeyword(state: i32, rule: i32, keyword: i32): bool {
    const reductions = this.states.reductions;
    const initial = this.grammar.keywordInitial[keyword];
    if (initial === NONE || !this.shifts.has(initial) || !this.resolver.dropsKeyword(state, rule, keyword))
      return false;
    for (let at = reductions.start(state); at < reductions.end(state); at++) {
      if (!this.lalr.sets.has(this.lalr.ofReduction(at), initial)) continue;
      if (this.effectOf(state, reductions.values[at], initial) > Effect.Nothing) return false;
    }
    return true;
  }

  private canBeReadOtherwise(state: i32, token: i32): bool {
    const grammar = this.grammar;
    if (!grammar.endIsAnything || token === END) return false;
    if (grammar.symbolIs(token, SymbolFlag.Keyword) && grammar.keywordPrefix.length > 0) {
      for (let prefix = grammar.keywordPrefix[token]; prefix !== NONE; prefix = grammar.keywordPrefix[prefix]) {
        if (this.hasOtherAction(state, prefix)) return true;
      }
    }
    const initial = grammar.keywordInitial[token];
    return (initial !== NONE && this.hasOtherAction(state, initial)) || this.hasOtherAction(state, END);
  }

  /** Whether the state may do something on a terminal that differs from one of `rules`. */
  private hasOtherAction(state: i32, token: i32): bool {
    if (this.shifts.has(token)) return true;
    const reductions = this.states.reductions;
    for (let at = reductions.start(state); at < reductions.end(state); at++) {
      const differs = this.rules.length > 1 || reductions.values[at] !== this.rules[0];
      if (differs && this.lalr.sets.has(this.lalr.ofReduction(at), token)) return true;
    }
    return false;
  }
}
