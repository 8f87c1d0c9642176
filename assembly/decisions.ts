import { Ints } from "./collections/ints";
import { Lists } from "./collections/lists";
import { Conflicts, Decisions } from "./layouts";
import { Resolution, StateFlag } from "./protocol";
import { States } from "./states";

export class ConflictLog extends Conflicts<Ints> {
  constructor() {
    super();
    this.state = new Ints();
    this.token = new Ints();
    this.rule = new Ints();
    this.winner = new Ints();
    this.resolution = new Ints();
  }

  add(state: i32, token: i32, rule: i32, winner: i32, resolution: Resolution): void {
    this.state.push(state);
    this.token.push(token);
    this.rule.push(rule);
    this.winner.push(winner);
    this.resolution.push(resolution);
  }
}

export class Actions extends Decisions<Ints, Lists> {
  conflicts: ConflictLog = new ConflictLog();
  /** For each state, the terminals on which conflict resolution took away its shift. */
  lostShifts: Lists = new Lists();
  /** For each entry of `states.reductions.values`, 0 if conflicts left it no terminal; otherwise 1. */
  keepsLookahead: Ints = new Ints();

  constructor(states: States) {
    super();
    this.mainRule = Ints.unwritten(states.count);
    this.flags = Ints.unwritten(states.count);
    this.overrides = new Lists();
    this.accepted = Ints.unwritten(states.count);
    this.overrides.starts.reserve(states.count + 1);
    this.lostShifts.starts.reserve(states.count + 1);
  }

  @inline
  stateIs(state: i32, flag: StateFlag): bool {
    return (this.flags[state] & flag) !== 0;
  }
}
