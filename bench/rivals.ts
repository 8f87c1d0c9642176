// Other generators: how to run each, and how many states it finds, counted as bison counts them.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Command, type Cost, costOf, isInstalled, run, scratch, TooSlow } from "./measure";
import { forLemon } from "./notations";
import { compile, type Subject, writeScratch } from "./subjects";

/** A rival that takes longer than this over a first run is not timed. */
const SECONDS_ALLOWED = 20;

export interface Rival {
  name: string;
  allowedStatus?: number;
  /** Prepares what the command needs. */
  commandFor(subject: Subject): Command;
  countStates(subject: Subject): number;
}

function countInReport(command: Command, report: string, heading: RegExp): number {
  run(command);
  return readFileSync(join(scratch, report), "latin1").match(heading)?.length ?? 0;
}

const lemonFile = ({ path }: Subject): string => writeScratch("for-lemon.y", forLemon(compile(path).grammar));

const RIVALS: Rival[] = [
  {
    name: "bison",
    commandFor: ({ path }) => ["bison", "-o", "bison.c", path],
    countStates: ({ path }) => countInReport(["bison", "-v", "-o", "bison.c", path], "bison.output", /^State \d+$/gm),
  },
  {
    name: "byacc",
    commandFor: ({ path }) => ["byacc", "-o", "byacc.c", path],
    // It has no state after the end marker.
    countStates: ({ path }) => countInReport(["byacc", "-v", "-b", "byacc", path], "byacc.output", /^state \d+$/gm) + 1,
  },
  {
    name: "lemon",
    // It exits with 1 when a grammar has conflicts, having done all the work.
    allowedStatus: 1,
    commandFor: (subject) => ["lemon", "-q", lemonFile(subject)],
    // Without compression it keeps every state but the one after the end marker. Without a template it does not
    // go on to pack them, which would take many minutes.
    countStates: (subject) => {
      const statistics = run(["lemon", "-q", "-s", "-c", "-Tno-template", lemonFile(subject)], { allowedStatus: 1 });
      return Number(/states\.+ +(\d+)/.exec(statistics)?.[1]) + 1;
    },
  },
];

export function installedRivals(): Rival[] {
  return RIVALS.filter(({ name }) => isInstalled(name));
}

/** The rival's build of a grammar, ready to time, or the reason why it cannot be compared. */
export function qualify(rival: Rival, subject: Subject): (() => Cost) | string {
  const { allowedStatus } = rival;
  const command = rival.commandFor(subject);
  try {
    run(command, { allowedStatus, secondsAllowed: SECONDS_ALLOWED });
  } catch (error) {
    if (error instanceof TooSlow) return error.message;
    throw error;
  }
  // A ratio means something only if both built the same automaton.
  return rival.countStates(subject) === subject.states ? () => costOf(command, { allowedStatus }) : "other states";
}
