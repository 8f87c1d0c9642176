// Runs two parsers side by side on all inputs at once, to find where they part or to prove that they never do.
//
// Two stacks are in step if their entries cover the same runs of input. Shifts keep them so, and so do reductions of
// equal length. The search finds every pair of states that can top such stacks, with the look-aheads that it can meet.
// If no pair's actions break the step, the pairs are a bisimulation: both parsers accept the same inputs, and bracket
// them alike. No names are compared: two symbols are linked once they are seen to cover the same run.
//
// A link is followed from every pair that has both symbols, and not only from those under the reductions that made it.
// So there may be pairs that no input reaches. They can cost a proof, but cannot make a false one.
import { ANY_TOKEN, maskOf, NO_TOKENS, type TokenMask } from "../analysis/search/token-mask";
import { appendTo, remembered } from "../collections/maps";
import { type Action, accepts, readsInput } from "../core/actions";
import { enteredOn, predictedBy, successor } from "../core/navigation";
import { leftSides, lengthOf } from "../grammar/flat";
import { END, hasEndMarker, NONE, type RuleId, type StateId, SymbolFlag, type SymbolId } from "../grammar/grammar";
import type { Language } from "../sample/language";
import { rivalsOn } from "../stepper/all-readings";
import type { Budget } from "../stepper/budget";
import { nextAction } from "../stepper/step";
import type { Machine } from "../trace/machine";
import type { Letter } from "./alphabet";
import { type Both, both, NEW, OLD, SIDES, type Side } from "./sides";

/** Two states whose actions on a letter break the step. */
export interface Divergence {
  states: Both<StateId>;
  letter: Letter;
}

/** Here a mask's bits stand for letters. */
interface Pair {
  states: Both<StateId>;
  lookAheads: TokenMask;
  /** Those of them that have yet to be looked at. */
  fresh: TokenMask;
}

/** Two symbols that can cover one run of input, before any of these look-aheads. */
interface Link {
  symbols: Both<SymbolId>;
  lookAheads: TokenMask;
  targets: Set<Pair>;
}

const ERROR: Action = { kind: "error" };

export class Lockstep {
  private readonly pairs = new Map<number, Pair>();
  private readonly links = new Map<number, Link>();
  private readonly visits: Pair[] = [];
  /** For each side and nonterminal, the pairs that have a goto on it, and the links that are filed under it. */
  private readonly pairsBefore = both(() => new Map<SymbolId, Pair[]>());
  private readonly linksOf = both(() => new Map<SymbolId, Link[]>());
  /** The links between left sides of rules that have several. */
  private readonly choices = new Set<Link>();
  /** Keywords are looked for afresh after a reduction, so that the look-ahead may then be another. */
  private readonly rereads: boolean;
  private readonly forks: boolean;
  private readonly machines: Both<Machine>;

  /**
   * With `passesUnitRules`, one parser may reduce a rule of one element while the other waits, since that brackets
   * nothing. That proves more, but after a true difference it leads to many pairs that no input reaches.
   */
  constructor(
    private readonly languages: Both<Language>,
    private readonly letters: readonly Letter[],
    private readonly passesUnitRules: boolean,
    private readonly budget: Budget,
  ) {
    this.machines = both((side) => languages[side].machine);
    this.rereads = this.machines.some(
      ({ input }) => input.kind === "text" && !input.lexicon.scanner && input.lexicon.keywords.length > 0,
    );
    this.forks = languages.some(({ isGeneralized }) => isGeneralized);
  }

  isEquivalent(): boolean {
    if (!this.divergences().next().done || this.budget.isSpent) return false;
    // A GLR parser decides between readings that have one left side.
    const links = [...this.links.values()];
    if (this.forks && SIDES.some((side) => new Set(links.map(({ symbols }) => symbols[side])).size < links.length))
      return false;
    // Of a rule's several left sides, a parser takes the first on which its state has a goto.
    const hasGoto = (side: Side, { states }: Pair, { symbols }: Link): boolean =>
      successor(this.machines[side].structure, states[side], symbols[side]) !== NONE;
    return [...this.choices].every((link) =>
      this.visits.every((pair) => hasGoto(OLD, pair, link) === hasGoto(NEW, pair, link)),
    );
  }

  *divergences(): Generator<Divergence> {
    this.reach(this.pairOf(0, 0), ANY_TOKEN);
    for (const pair of this.visits) {
      if (this.budget.isSpent) return;
      const { states, fresh } = pair;
      if (pair.lookAheads === fresh) this.followLinksFrom(pair);
      pair.fresh = NO_TOKENS;
      for (const letter of this.step(states, fresh)) yield { states, letter };
    }
  }

  /** Follows the actions of two states on some look-aheads, and returns those on which they part. */
  private step(states: Both<StateId>, lookAheads: TokenMask): Letter[] {
    const { letters, languages } = this;
    if (!this.rereads && !this.forks && SIDES.every((side) => !readsInput(this.machines[side], states[side]))) {
      const rules = both((side) => this.machines[side].decisions.mainRule[states[side]]);
      if (!rules.includes(NONE) && this.reduce(states, rules, lookAheads)) return [];
    }
    this.budget.spend(letters.length);
    const bits = BigInt.asUintN(letters.length, lookAheads).toString(2);
    const divergences: Letter[] = [];
    const ruleLimit = languages[NEW].grammar.ruleLhs.length + 1;
    const reductions = new Map<number, { rules: Both<RuleId>; places: number[] }>();
    const note = (old: RuleId, current: RuleId, place: number): number =>
      remembered(reductions, (old + 1) * ruleLimit + current + 1, () => ({
        rules: [old, current] as const,
        places: [] as number[],
      })).places.push(place);

    for (let place = 0; place < bits.length; place++) {
      const letter = letters[place];
      if (bits[bits.length - 1 - place] === "0") continue;
      const oldGoesOn = this.mayGoOn(OLD, states, letter);
      const newGoesOn = this.mayGoOn(NEW, states, letter);
      if (!oldGoesOn && !newGoesOn) continue;
      const old = this.actionOf(OLD, states, letter);
      const current = this.actionOf(NEW, states, letter);
      if (!this.readAlike(states, letter) || !this.forkAlike(states, letter)) divergences.push(letter);
      else if (old.kind === "shift" && current.kind === "shift")
        this.reach(this.pairOf(old.state, current.state), ANY_TOKEN);
      else if (old.kind !== "error" || current.kind !== "error") note(ruleOf(old), ruleOf(current), place);
    }
    for (const { rules, places } of reductions.values())
      if (!this.reduce(states, rules, maskOf(places))) for (const place of places) divergences.push(letters[place]);
    return divergences;
  }

  /** False if the letter is sure to be an error, whatever is reduced by default before that is found. */
  private mayGoOn(side: Side, states: Both<StateId>, { tokens }: Letter): boolean {
    const machine = this.machines[side];
    if (tokens[side] === NONE) return false;
    if (accepts(machine, states[side], tokens[side])) return true;
    return !hasEndMarker(machine.grammar) && accepts(machine, states[side], END);
  }

  private actionOf(side: Side, states: Both<StateId>, { tokens }: Letter): Action {
    return tokens[side] === NONE ? ERROR : nextAction(this.machines[side], states[side], tokens[side]);
  }

  /** A state that does not look for a keyword reads its first character. */
  private readAlike(states: Both<StateId>, { tokens }: Letter): boolean {
    const looksFor = (side: Side): boolean =>
      (this.machines[side].grammar.symbolFlags[tokens[side]] & SymbolFlag.Keyword) !== 0 &&
      accepts(this.machines[side], states[side], tokens[side]);
    return !this.rereads || looksFor(OLD) === looksFor(NEW);
  }

  /** Follows the reductions that GLR parsers make besides the actions of their tables. */
  private forkAlike(states: Both<StateId>, { tokens }: Letter): boolean {
    if (!this.forks) return true;
    const [old, current] = both((side) =>
      this.languages[side].isGeneralized ? rivalsOn(this.machines[side].rivals, states[side], tokens[side]) : [],
    );
    if (old.length !== current.length) return false;
    return old.every((rule, at) => this.reduce(states, [rule, current[at]], ANY_TOKEN));
  }

  /** A rule is NONE for a parser that does not reduce. Returns whether the two stay in step. */
  private reduce(states: Both<StateId>, rules: Both<RuleId>, lookAheads: TokenMask): boolean {
    if (rules[OLD] === 0 && rules[NEW] === 0) return true;
    const { languages } = this;
    const lengths = both((side) => (rules[side] > 0 ? lengthOf(languages[side].grammar, rules[side]) : NONE));
    const isJoint = lengths[OLD] === lengths[NEW] && lengths[OLD] !== NONE;
    if (!isJoint && !(this.passesUnitRules && lengths.includes(1))) return false;
    const [old, current] = both((side) => this.machines[side].disambiguators?.[rules[side]]);
    if (old?.dynamicPrecedence !== current?.dynamicPrecedence || old?.merger !== current?.merger) return false;
    const tops = both((side) => {
      const { grammar, structure } = this.machines[side];
      return isJoint || lengths[side] === 1 ? leftSides(grammar, rules[side]) : [enteredOn(structure, states[side])];
    });
    if (tops[OLD].length !== tops[NEW].length) return false;
    for (const [at, top] of tops[OLD].entries()) {
      const link = this.link([top, tops[NEW][at]], this.rereads ? ANY_TOKEN : lookAheads);
      if (tops[OLD].length > 1) this.choices.add(link);
    }
    return true;
  }

  private link(symbols: Both<SymbolId>, lookAheads: TokenMask): Link {
    const { languages } = this;
    const link = remembered(this.links, symbols[OLD] * languages[NEW].grammar.symbolFlags.length + symbols[NEW], () => {
      const made: Link = { symbols, lookAheads: NO_TOKENS, targets: new Set() };
      const side = symbols[OLD] >= languages[OLD].grammar.terminalCount ? OLD : NEW;
      appendTo(this.linksOf[side], symbols[side], made);
      for (const pair of this.pairsBefore[side].get(symbols[side]) ?? []) this.follow(pair, made);
      return made;
    });
    if ((lookAheads & ~link.lookAheads) === NO_TOKENS) return link;
    link.lookAheads |= lookAheads;
    for (const target of link.targets) this.reach(target, lookAheads);
    return link;
  }

  private followLinksFrom(pair: Pair): void {
    for (const side of SIDES) {
      for (const symbol of predictedBy(this.machines[side].structure, pair.states[side])) {
        appendTo(this.pairsBefore[side], symbol, pair);
        for (const link of this.linksOf[side].get(symbol) ?? []) this.follow(pair, link);
      }
    }
  }

  private follow({ states }: Pair, link: Link): void {
    this.budget.spend(1);
    const old = successor(this.machines[OLD].structure, states[OLD], link.symbols[OLD]);
    const current = successor(this.machines[NEW].structure, states[NEW], link.symbols[NEW]);
    if (old === NONE || current === NONE) return;
    const target = this.pairOf(old, current);
    link.targets.add(target);
    this.reach(target, link.lookAheads);
  }

  private pairOf(old: StateId, current: StateId): Pair {
    return remembered(this.pairs, old * this.languages[NEW].automaton.stateLimit + current, () => ({
      states: [old, current] as const,
      lookAheads: NO_TOKENS,
      fresh: NO_TOKENS,
    }));
  }

  private reach(pair: Pair, lookAheads: TokenMask): void {
    if (pair.lookAheads === lookAheads) return;
    const added = lookAheads & ~pair.lookAheads;
    if (added === NO_TOKENS) return;
    if (pair.fresh === NO_TOKENS) this.visits.push(pair);
    pair.lookAheads |= added;
    pair.fresh |= added;
  }
}

function ruleOf(action: Action): RuleId {
  return action.kind === "reduce" ? action.rule : NONE;
}
