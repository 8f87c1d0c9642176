// The states as XML, in the elements that bison's style sheets read. The host writes what comes before and after them.
//
// The host has escaped the labels. After the Phrases it gives, for each rule, the token that its precedence comes from.
import { Ints } from "../collections/ints";
import { Actions } from "../decisions";
import { Lookaheads } from "../lookaheads";
import { NONE, Phrase, Resolution } from "../protocol";
import { States } from "../states";
import { TokenBits } from "../token-sets";
import { Report } from "./report";
import { Words } from "./text";

export class Xml extends Report {
  /** Nearly all lines are one of a few thousand transitions or items, so each is spelled once. */
  private spellings: Words = new Words();
  private spellingOfKernel: Ints;
  private spellingOfItem: Ints;

  // The state in hand.
  /** For each of its reductions, the look-aheads that precedence has left it. */
  private reduceOn: Ints = new Ints();
  /** For each terminal, the last state that shifts it or makes it an error. */
  private takenIn: Ints;
  private bits: TokenBits;
  private members: Ints = new Ints();

  constructor(states: States, lookaheads: Lookaheads, actions: Actions, labels: Words, items: i32) {
    super(states, lookaheads, actions, labels, items);
    this.spellingOfKernel = Ints.filled(states.kernelSymbol.length, NONE);
    this.spellingOfItem = Ints.filled(states.grammar.items.length, NONE);
    this.takenIn = Ints.filled(states.grammar.terminalCount, NONE);
    this.bits = new TokenBits(states.grammar.terminalCount);
  }

  protected printHeading(): void {}
  protected printEnding(): void {}

  protected printState(state: i32): void {
    this.view.loadActions(state);
    this.loadLookaheads(state);
    this.out.ascii('    <state number="').number(state).ascii('">\n      <itemset>\n');
    this.printItemSet(state);
    this.out.ascii("      </itemset>\n      <actions>\n        <transitions>\n");
    for (let i = 0; i < this.view.actions.length; i++)
      if (this.view.actions[i] >= 0) this.printTransition(state, this.view.actions[i]);
    this.out.ascii("        </transitions>\n        <errors>\n");
    this.printErrors(state);
    this.out.ascii("        </errors>\n        <reductions>\n");
    this.printReductions(state);
    this.out.ascii("        </reductions>\n      </actions>\n      <solved-conflicts>\n");
    for (let at = this.conflictsOf.start(state); at < this.conflictsOf.end(state); at++)
      this.printResolution(this.conflictsOf.values[at]);
    this.out.ascii("      </solved-conflicts>\n    </state>\n");
  }

  private loadLookaheads(state: i32): void {
    const reductions = this.states.reductions;
    const conflicts = this.actions.conflicts;
    this.reduceOn.clear();
    if (!this.needsLookahead(state)) return;
    for (let at = reductions.start(state); at < reductions.end(state); at++) {
      this.lookaheads.sets.load(this.bits, this.lookaheads.ofReduction(at));
      for (let i = this.conflictsOf.start(state); i < this.conflictsOf.end(state); i++) {
        const conflict = this.conflictsOf.values[i];
        const resolution = conflicts.resolution[conflict];
        const loses = resolution === Resolution.PrecedenceShift || resolution === Resolution.PrecedenceError;
        if (loses && conflicts.rule[conflict] === reductions.values[at]) this.bits.remove(conflicts.token[conflict]);
      }
      this.reduceOn.push(this.lookaheads.sets.store(this.bits));
    }
  }

  /** The kernel and the rest of the closure are each ascending, and are merged. */
  private printItemSet(state: i32): void {
    const items = this.view.items;
    const kernelSize = this.states.kernelItems.size(this.states.kernelOf[state]);
    this.view.loadItems(state, true);
    for (let own = 0, predicted = kernelSize; own < kernelSize || predicted < items.length; ) {
      const takesOwn = predicted === items.length || (own < kernelSize && items[own] < items[predicted]);
      this.printItem(state, items[takesOwn ? own++ : predicted++]);
    }
  }

  private printItem(state: i32, item: i32): void {
    const rule = this.grammar.ruleOfItem[item];
    if (this.spellingOfItem[item] === NONE) {
      const text = this.spellings.text.ascii('        <item rule-number="').number(rule);
      text.ascii('" dot="').number(item - this.grammar.ruleStart[rule]);
      this.spellingOfItem[item] = this.spellings.close();
    }
    this.out.word(this.spellings, this.spellingOfItem[item]);
    if (this.grammar.items[item] >= 0 || this.reduceOn.length === 0) {
      this.out.ascii('"/>\n');
      return;
    }
    const index = this.reductionFor(state, rule) - this.states.reductions.start(state);
    this.lookaheads.sets.list(this.reduceOn[index], this.members);
    this.out.ascii('">\n          <lookaheads>\n');
    for (let i = 0; i < this.members.length; i++)
      this.out.ascii("            <symbol>").word(this.labels, this.members[i]).ascii("</symbol>\n");
    this.out.ascii("          </lookaheads>\n        </item>\n");
  }

  private printTransition(state: i32, kernel: i32): void {
    const symbol = this.states.kernelSymbol[kernel];
    const isShift = symbol < this.grammar.terminalCount;
    if (isShift) this.takenIn[symbol] = state;
    if (this.spellingOfKernel[kernel] === NONE) {
      const text = this.spellings.text.ascii('          <transition type="').ascii(isShift ? "shift" : "goto");
      text.ascii('" symbol="').word(this.labels, symbol);
      text.ascii('" state="').number(this.states.kernelState[kernel]).ascii('"/>\n');
      this.spellingOfKernel[kernel] = this.spellings.close();
    }
    this.out.word(this.spellings, this.spellingOfKernel[kernel]);
  }

  private printErrors(state: i32): void {
    const conflicts = this.actions.conflicts;
    for (let at = this.conflictsOf.start(state); at < this.conflictsOf.end(state); at++) {
      const conflict = this.conflictsOf.values[at];
      const token = conflicts.token[conflict];
      if (conflicts.resolution[conflict] !== Resolution.PrecedenceError) continue;
      this.takenIn[token] = state;
      this.out.ascii('          <error symbol="').word(this.labels, token).ascii('">nonassociative</error>\n');
    }
  }

  private printReductions(state: i32): void {
    this.bits.clear();
    for (let i = 0; i < this.reduceOn.length; i++) this.lookaheads.sets.addTo(this.bits, this.reduceOn[i]);
    this.bits.list(this.members);
    for (let i = 0; i < this.members.length; i++) this.printReductionsOn(state, this.members[i]);
    if (this.view.defaultRule !== NONE) this.printReduction(this.phrase(Phrase.Default), this.view.defaultRule, true);
  }

  /** The style sheets find a conflict by a terminal that has two actions, so there even the default rule is spelled out. */
  private printReductionsOn(state: i32, token: i32): void {
    const reductions = this.states.reductions;
    const sets = this.lookaheads.sets;
    let isTaken = this.takenIn[token] === state;
    let count = isTaken ? 1 : 0;
    for (let i = 0; i < this.reduceOn.length; i++) if (sets.has(this.reduceOn[i], token)) count++;
    for (let i = 0; i < this.reduceOn.length; i++) {
      const rule = reductions.values[reductions.start(state) + i];
      if (!sets.has(this.reduceOn[i], token)) continue;
      if (count > 1 || rule !== this.view.defaultRule) this.printReduction(token, rule, !isTaken);
      isTaken = true;
    }
  }

  private printReduction(label: i32, rule: i32, isEnabled: bool): void {
    this.out.ascii('          <reduction symbol="').word(this.labels, label).ascii('" rule="');
    if (rule === 0) this.out.ascii("accept");
    else this.out.number(rule);
    this.out.ascii(isEnabled ? '" enabled="true"/>\n' : '" enabled="false"/>\n');
  }

  /** Its text is the reason: the token that binds less tightly and then the other, or the associativity. */
  private printResolution(conflict: i32): void {
    const conflicts = this.actions.conflicts;
    const resolution = conflicts.resolution[conflict];
    if (resolution <= Resolution.UnresolvedReduce) return;
    const token = conflicts.token[conflict];
    const rule = conflicts.rule[conflict];
    const decisive = this.phrase(Phrase.Default) + 1 + rule;
    const shifts = resolution === Resolution.PrecedenceShift;
    const reduces = resolution === Resolution.PrecedenceReduce;
    const out = this.out.ascii('        <resolution rule="').number(rule).ascii('" symbol="').word(this.labels, token);
    out.ascii(shifts ? '" type="shift">' : reduces ? '" type="reduce">' : '" type="error">');
    if (this.grammar.rulePrecedence[rule] === this.grammar.symbolPrecedence[token]) {
      out.ascii(shifts ? "%right " : reduces ? "%left " : "%nonassoc ").word(this.labels, token);
    } else {
      out.word(this.labels, shifts ? decisive : token).ascii(" &lt; ");
      out.word(this.labels, shifts ? token : decisive);
    }
    out.ascii("</resolution>\n");
  }
}
