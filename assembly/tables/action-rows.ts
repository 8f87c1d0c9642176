// Each state's actions as a row of its own over a template. A state is split into a body, which is
// matched against templates, and the rest. The body is its closure's shifts where those are most of
// it, so that they are compared once for all the states that share them; otherwise it is everything.

import { Interner } from "../collections/interner";
import { Ints } from "../collections/ints";
import { Lists } from "../collections/lists";
import { Actions } from "../decisions";
import { NONE, Override, StateFlag } from "../protocol";
import { States } from "../states";
import { NO_ENTRY, StateCodes } from "./codes";
import { Entries } from "./entries";
import { chooseTemplates, listDifferences } from "./templates";

export const EMPTY_ROW = 0;

export class ActionRows {
  /** Row numbers, for each state that is kept. */
  own: Ints = new Ints();
  template: Ints = new Ints();

  private bodies: Interner = new Interner();
  private copies: Ints = new Ints();
  private bodyOfClosure: Ints;
  private bodyOf: Ints = new Ints();
  private rests: Lists = new Lists();
  private differences: Lists = new Lists();
  private rowOfTemplate: Ints = new Ints();
  private upper: Ints = new Ints();
  private merged: Ints = new Ints();

  /** Adds the rows to `rows`. */
  constructor(
    private states: States,
    private actions: Actions,
    private codes: StateCodes,
    private entries: Entries,
    private rows: Interner,
  ) {
    this.bodyOfClosure = Ints.filled(states.closureCount, NONE);
    this.bodies.values.reserve(states.closureRows.values.length);
    for (let kept = 0; kept < codes.firstFolded; kept++) this.split(codes.keptStates[kept]);
    const templateOf = chooseTemplates(this.bodies, this.copies, entries);
    for (let body = 0; body < this.bodies.count; body++) {
      listDifferences(this.bodies, entries, body, templateOf[body], this.differences.values);
      this.differences.close();
    }
    this.rowOfTemplate.extend(this.bodies.count, NONE);
    for (let kept = 0; kept < codes.firstFolded; kept++) this.addRows(kept, templateOf[this.bodyOf[kept]]);
  }

  private split(state: i32): void {
    const states = this.states;
    const closure = this.states.closureOf[state];
    const start = states.closureRows.start(closure);
    const readsInput = this.actions.stateIs(state, StateFlag.ReadsInput);
    const end = readsInput ? states.firstSharedGoto[closure] : start;
    const own = this.merged;
    own.clear();
    if (readsInput) this.listOwnActions(state, own);

    let body = this.bodyOfClosure[closure];
    if (end - start <= own.length) {
      this.entries.overlay(states.closureRows.values, start, end, own, this.upper);
      this.dropNeedless(this.upper, NONE);
      body = this.addBody(this.upper);
    } else {
      if (body === NONE) {
        this.upper.clear();
        this.upper.appendRun(states.closureRows.values, start, end);
        body = this.bodyOfClosure[closure] = this.addBody(this.upper);
      }
      // The states that add nothing share one copy.
      if (own.length > 0) this.copies[body] += 1;
      this.rests.values.append(own);
    }
    this.bodyOf.push(body);
    this.rests.close();
  }

  private addBody(row: Ints): i32 {
    const body = this.bodies.intern(row);
    if (body === this.copies.length) this.copies.push(1);
    return body;
  }

  private listOwnActions(state: i32, own: Ints): void {
    const overrides = this.actions.overrides;
    const transitions = this.states.transitions;
    this.upper.clear();
    for (let at = overrides.start(state); at < overrides.end(state); at += 2) {
      const action = overrides.values[at + 1];
      const code = action === Override.Error ? this.codes.error : this.codes.firstReduce + action;
      this.upper.push(this.entries.of(overrides.values[at], action === Override.Main ? NO_ENTRY : code));
    }
    this.entries.overlay(
      transitions.values,
      transitions.start(state),
      this.states.firstOwnGoto(state),
      this.upper,
      own,
    );
  }

  private addRows(kept: i32, template: i32): void {
    const differences = this.differences;
    const body = this.bodyOf[kept];
    this.upper.clear();
    this.upper.appendRun(this.rests.values, this.rests.start(kept), this.rests.end(kept));
    this.entries.overlay(differences.values, differences.start(body), differences.end(body), this.upper, this.merged);
    this.dropNeedless(this.merged, template);
    const own = this.rows.intern(this.merged);
    const shared = template === NONE ? EMPTY_ROW : this.templateRow(template);
    // With nothing of its own, a state finds the template's entries on the first probe.
    this.own.push(own === EMPTY_ROW ? shared : own);
    this.template.push(own === EMPTY_ROW ? EMPTY_ROW : shared);
  }

  /** NO_ENTRY is needed only to hide an entry of the template. */
  private dropNeedless(row: Ints, template: i32): void {
    const bodies = this.bodies;
    const symbolOf = this.entries.symbol;
    let kept = 0;
    for (let at = 0; at < row.length; at++) {
      if (this.entries.code[row[at]] === NO_ENTRY) {
        if (template === NONE) continue;
        if (bodies.values.findKey(bodies.start(template), bodies.end(template), symbolOf, symbolOf[row[at]]) === NONE)
          continue;
      }
      row[kept++] = row[at];
    }
    row.length = kept;
  }

  private templateRow(template: i32): i32 {
    if (this.rowOfTemplate[template] === NONE) {
      this.upper.clear();
      this.upper.appendRun(this.bodies.values, this.bodies.start(template), this.bodies.end(template));
      this.rowOfTemplate[template] = this.rows.intern(this.upper);
    }
    return this.rowOfTemplate[template];
  }
}
