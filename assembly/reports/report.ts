// A report is printed a piece at a time into one small buffer, since it can run to hundreds of megabytes.
import { Ints } from "../collections/ints";
import { Lists } from "../collections/lists";
import { Actions } from "../decisions";
import { Grammar } from "../grammar";
import { Lookaheads } from "../lookaheads";
import { HEADING, NONE, Phrase, ReportItem, Resolution } from "../protocol";
import { markReachable } from "../reachability";
import { States } from "../states";
import { StateView } from "./state-view";
import { Text, Words } from "./text";

/** A piece ends with the state that takes it past this. It fits the processor's cache. */
const PIECE_BYTES = 128 * 1024;

export abstract class Report {
  out: Text = new Text();
  protected grammar: Grammar;
  protected view: StateView;
  protected isReachable: Ints;
  /** The conflicts that are shown of each state, as indices in `actions.conflicts`. */
  protected conflictsOf: Lists = new Lists();
  private tokens: Ints = new Ints();

  /** `labels` are the symbols', and then the Phrases. `items` are ReportItem bits. */
  constructor(
    protected states: States,
    protected lookaheads: Lookaheads,
    protected actions: Actions,
    protected labels: Words,
    private items: i32,
  ) {
    this.grammar = states.grammar;
    this.view = new StateView(states, actions, lookaheads.sets);
    this.isReachable = markReachable(states, actions);
    const conflicts = actions.conflicts;
    for (let state = 0, at = 0; state < states.count; state++) {
      for (; at < conflicts.state.length && conflicts.state[at] === state; at++) {
        const isSolved = conflicts.resolution[at] > Resolution.UnresolvedReduce;
        if (!isSolved || this.shows(ReportItem.Solved)) this.conflictsOf.values.push(at);
      }
      this.conflictsOf.close();
    }
  }

  protected abstract printHeading(): void;
  protected abstract printState(state: i32): void;
  protected abstract printEnding(): void;

  /** Replaces `out` with the piece that starts at a state, or at HEADING. Returns where the next one starts. */
  printPiece(start: i32): i32 {
    this.out.length = 0;
    if (start === HEADING) this.printHeading();
    let state = max(start, 0);
    for (; state < this.states.count && this.out.length < PIECE_BYTES; state++) {
      if (this.isReachable[state]) this.printState(state);
    }
    if (state === this.states.count) this.printEnding();
    return state;
  }

  @inline
  protected shows(item: ReportItem): bool {
    return (this.items & item) !== 0;
  }

  @inline
  protected phrase(phrase: Phrase): i32 {
    return this.grammar.symbolCount + phrase;
  }

  protected printItems(state: i32, lineEnd: string): void {
    const items = this.view.items;
    this.view.loadItems(state, this.shows(ReportItem.Itemsets));
    for (let i = 0; i < items.length; i++) {
      const rule = this.grammar.ruleOfItem[items[i]];
      this.printRule(rule, items[i]);
      if (this.shows(ReportItem.Lookaheads) && this.grammar.items[items[i]] < 0) this.printLookahead(state, rule);
      this.out.ascii(lineEnd);
    }
  }

  /** With a dot at the item `dot`, unless that is NONE. The form is that of `describeRule`. */
  protected printRule(rule: i32, dot: i32): void {
    const grammar = this.grammar;
    this.printMargin(rule, dot !== NONE);
    this.out.spaces(2);
    this.printLabels(grammar.heads.values, grammar.heads.start(rule), grammar.heads.end(rule), Phrase.Comma);
    this.printLabel(this.phrase(Phrase.Arrow));
    if (dot === NONE) {
      if (grammar.ruleLength(rule) === 0) this.printLabel(this.phrase(Phrase.Empty));
      this.printElements(grammar.ruleStart[rule], grammar.lastItemOf(rule));
    } else {
      this.printElements(grammar.ruleStart[rule], dot);
      this.printLabel(this.phrase(Phrase.Dot));
      this.printElements(dot, grammar.lastItemOf(rule));
    }
  }

  protected printMargin(rule: i32, _isItem: bool): void {
    this.out.number(rule, 6);
  }

  protected printLabel(label: i32): void {
    this.out.word(this.labels, label);
  }

  protected printLabels(symbols: Ints, start: i32, end: i32, separator: Phrase): void {
    for (let at = start; at < end; at++) {
      if (at > start) this.printLabel(this.phrase(separator));
      this.printLabel(symbols[at]);
    }
  }

  /** False for a state that reduces whatever follows. */
  protected needsLookahead(state: i32): bool {
    return !this.states.isConsistent(state) || this.actions.mainRule[state] === NONE;
  }

  /** An index in `states.reductions.values`. */
  protected reductionFor(state: i32, rule: i32): i32 {
    let at = this.states.reductions.start(state);
    while (this.states.reductions.values[at] !== rule) at++;
    return at;
  }

  private printElements(start: i32, end: i32): void {
    if (start < end) this.out.spaces(1);
    this.printLabels(this.grammar.items, start, end, Phrase.Separator);
  }

  /** Before conflicts are settled. */
  private printLookahead(state: i32, rule: i32): void {
    if (!this.needsLookahead(state)) return;
    this.lookaheads.sets.list(this.lookaheads.ofReduction(this.reductionFor(state, rule)), this.tokens);
    this.out.ascii("  [");
    this.printLabels(this.tokens, 0, this.tokens.length, Phrase.Comma);
    this.out.ascii("]");
  }
}
