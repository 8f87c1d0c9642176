// Other generators: how to run each, and how many states it finds, counted as bison counts them.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { appendTo } from "../src/collections/maps";
import { SymbolFlag } from "../src/grammar/grammar";
import { type Command, type Cost, costOf, isInstalled, run, scratch, TooSlow } from "./measure";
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

/** The same rules and precedence in lemon's notation. */
function forLemon({ path }: Subject): string {
  const { symbols, rules, terminalCount } = compile(path).grammar;
  const nameOf = (symbol: number): string =>
    symbols[symbol].flags & SymbolFlag.Error ? "error" : `${symbol < terminalCount ? "T" : "n"}${symbol}`;
  const levels = new Map<number, number[]>();
  for (const [symbol, { precedence }] of symbols.entries()) if (precedence > 0) appendTo(levels, precedence, symbol);
  const declarations = [...levels]
    .sort((a, b) => a[0] - b[0])
    .map(([, members]) => {
      const { flags } = symbols[members[0]];
      return `%${flags & SymbolFlag.Left ? "left" : flags & SymbolFlag.Right ? "right" : "nonassoc"} ${members.map(nameOf).join(" ")}.\n`;
    });
  const bodies = rules.map(({ lhs, rhs, precedence }, id) => {
    const mark = levels.get(precedence)?.[0];
    return `${nameOf(lhs)} ::= ${(id === 0 ? rhs.slice(0, 1) : rhs).map(nameOf).join(" ")}.${mark === undefined ? "" : ` [${nameOf(mark)}]`}\n`;
  });
  return writeScratch("for-lemon.y", [...declarations, ...bodies].join(""));
}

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
    commandFor: (subject) => ["lemon", "-q", forLemon(subject)],
    // Without compression it keeps every state but the one after the end marker. Without a template it does not
    // go on to pack them, which would take many minutes.
    countStates: (subject) => {
      const statistics = run(["lemon", "-q", "-s", "-c", "-Tno-template", forLemon(subject)], { allowedStatus: 1 });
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
