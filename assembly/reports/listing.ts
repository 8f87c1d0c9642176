// The text listing: the states that have conflicts, the rules, and each state's items and actions.
import { Ints } from "../collections/ints";
import { Actions } from "../decisions";
import { Lookaheads } from "../lookaheads";
import { NONE, Phrase, Resolution } from "../protocol";
import { States } from "../states";
import { Report } from "./report";
import { ERROR_ACTION, reductionOf, ruleOf } from "./state-view";
import { Text, Words } from "./text";

const INDENT = 8;
const GAP = 2;

export class Listing extends Report {
  private widths: Ints = new Ints();
  /** Nearly all lines are a label and one of a few thousand actions, so each action is spelled once. */
  private spellings: Words = new Words();
  private spellingOf: Ints = new Ints();
  private lowestAction: i32 = 0;

  constructor(states: States, lookaheads: Lookaheads, actions: Actions, labels: Words, items: i32) {
    super(states, lookaheads, actions, labels, items);
    for (let label = 0; label < labels.starts.length - 1; label++) this.widths.push(this.widthOf(label));
    this.lowestAction = reductionOf(this.grammar.ruleCount);
    this.spellingOf.extend(states.kernelSymbol.length - this.lowestAction, NONE);
  }

  protected printHeading(): void {
    for (let state = 0; state < this.states.count; state++) if (this.isReachable[state]) this.printCounts(state);
    this.printRulesTitle();
    for (let rule = 0; rule < this.grammar.ruleCount; rule++) {
      this.printRule(rule, NONE);
      this.out.ascii("\n");
    }
  }

  protected printState(state: i32): void {
    const view = this.view;
    const conflicts = this.conflictsOf;
    this.printStateTitle(state);
    this.printItems(state, "\n");
    this.out.ascii("\n");
    view.loadActions(state);
    const width = this.widthFor(state);
    for (let i = 0; i < view.firstGoto; i++) this.printAction(view.symbols[i], width, view.actions[i]);
    if (view.defaultRule !== NONE) this.printAction(this.phrase(Phrase.Default), width, reductionOf(view.defaultRule));
    for (let i = view.firstGoto; i < view.symbols.length; i++)
      this.printAction(view.symbols[i], width, view.actions[i]);
    for (let at = conflicts.start(state); at < conflicts.end(state); at++)
      this.printConflict(conflicts.values[at], width);
  }

  protected printEnding(): void {}

  // The HTML page spells these five in its own way.
  protected printRulesTitle(): void {
    this.out.ascii(this.out.length > 0 ? "\nRules\n\n" : "Rules\n\n");
  }

  protected printStateTitle(state: i32): void {
    this.out.ascii("\nState ").number(state).ascii("\n\n");
  }

  protected stateNumber(text: Text, state: i32): Text {
    return text.number(state);
  }

  protected ruleNumber(text: Text, rule: i32): Text {
    return text.number(rule);
  }

  protected widthOf(label: i32): i32 {
    return this.labels.widthOf(label);
  }

  /** These lines are as bison has them, since scripts look for them. */
  private printCounts(state: i32): void {
    const shiftReduce = this.count(state, Resolution.UnresolvedShift);
    const reduceReduce = this.count(state, Resolution.UnresolvedReduce);
    if (shiftReduce + reduceReduce === 0) return;
    this.stateNumber(this.out.ascii("State "), state).ascii(" conflicts: ");
    if (shiftReduce > 0) this.out.number(shiftReduce).ascii(reduceReduce > 0 ? " shift/reduce, " : " shift/reduce");
    if (reduceReduce > 0) this.out.number(reduceReduce).ascii(" reduce/reduce");
    this.out.ascii("\n");
  }

  private count(state: i32, resolution: Resolution): i32 {
    let count = 0;
    for (let at = this.conflictsOf.start(state); at < this.conflictsOf.end(state); at++) {
      if (this.actions.conflicts.resolution[this.conflictsOf.values[at]] === resolution) count++;
    }
    return count;
  }

  private widthFor(state: i32): i32 {
    const widths = this.widths;
    const symbols = this.view.symbols;
    let width = this.view.defaultRule === NONE ? 0 : widths[this.phrase(Phrase.Default)];
    for (let i = 0; i < symbols.length; i++) width = max(width, widths[symbols[i]]);
    for (let at = this.conflictsOf.start(state); at < this.conflictsOf.end(state); at++) {
      width = max(width, widths[this.actions.conflicts.token[this.conflictsOf.values[at]]]);
    }
    return width;
  }

  @inline
  private printColumn(label: i32, width: i32): void {
    this.out
      .spaces(INDENT)
      .word(this.labels, label)
      .spaces(width - this.widths[label] + GAP);
  }

  private printAction(label: i32, width: i32, action: i32): void {
    const index = action - this.lowestAction;
    if (this.spellingOf[index] === NONE) this.spellingOf[index] = this.spell(action);
    this.printColumn(label, width);
    this.out.word(this.spellings, this.spellingOf[index]);
  }

  private spell(action: i32): i32 {
    const text = this.spellings.text;
    if (action >= 0) {
      const isShift = this.states.kernelSymbol[action] < this.grammar.terminalCount;
      text.ascii(isShift ? "shift, and go to state " : "go to state ");
      this.stateNumber(text, this.states.kernelState[action]);
    } else if (action === ERROR_ACTION) {
      text.ascii("error");
    } else if (ruleOf(action) === 0) {
      text.ascii("accept");
    } else {
      this.ruleNumber(text.ascii("reduce by rule "), ruleOf(action));
    }
    text.ascii("\n");
    return this.spellings.close();
  }

  private printConflict(index: i32, width: i32): void {
    const conflicts = this.actions.conflicts;
    const token = conflicts.token[index];
    const rule = conflicts.rule[index];
    const isTie = this.grammar.rulePrecedence[rule] === this.grammar.symbolPrecedence[token];
    this.printColumn(token, width);
    this.ruleNumber(this.out.ascii("[reduce by rule "), rule).ascii(": ");
    this.out.ascii(describeFate(conflicts.resolution[index], isTie)).ascii("]\n");
  }
}

function describeFate(resolution: Resolution, isTie: bool): string {
  switch (resolution) {
    case Resolution.UnresolvedShift:
      return "lost a shift/reduce conflict";
    case Resolution.UnresolvedReduce:
      return "lost a reduce/reduce conflict";
    case Resolution.PrecedenceShift:
      return isTie ? "resolved as shift, by right associativity" : "resolved as shift, since the token binds tighter";
    case Resolution.PrecedenceReduce:
      return isTie ? "resolved as reduce, by left associativity" : "resolved as reduce, since the rule binds tighter";
    case Resolution.PrecedenceError:
      return "resolved as an error, by nonassoc";
    case Resolution.StickyShift:
      return "resolved as shift, by a sticky token";
    case Resolution.DisregardShift:
      return "resolved as shift, by the rules for disregard";
    case Resolution.DisregardReduce:
      return "resolved as reduce, by the rules for disregard";
    default:
      return "resolved";
  }
}
