// The yacc grammars that are measured.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { inspect } from "../src/inspect";
import type { Compiled } from "../src/pipeline";
import { sqlLike } from "./grammars";
import { scratch } from "./measure";

/** A grammar with more states than this counts as large. */
const LARGE_STATES = 6000;

export interface Subject {
  name: string;
  path: string;
  states: number;
  isLarge: boolean;
  isGenerated: boolean;
}

export function writeScratch(name: string, contents: string | Uint8Array): string {
  writeFileSync(join(scratch, name), contents);
  return join(scratch, name);
}

export function compile(path: string): Compiled {
  const { compiled, analysis } = inspect({ file: { name: path, text: readFileSync(path) }, configuration: [] });
  if (!compiled) throw new Error(`${path}: ${analysis.diagnostics[0].message}`);
  return compiled;
}

/** Two generated grammars, and those in the folders. Largest first. */
export function findSubjects(folders: string[]): Subject[] {
  const generated = [writeScratch("generated-small.y", sqlLike(8)), writeScratch("generated-large.y", sqlLike(420))];
  const given = folders.flatMap((folder) =>
    readdirSync(folder).flatMap((name) => (name.endsWith(".y") ? resolve(folder, name) : [])),
  );
  const subjects = [...given, ...generated].map((path) => {
    const states = compile(path).automaton.stateCount;
    return {
      name: basename(path, ".y"),
      path,
      states,
      isLarge: states > LARGE_STATES,
      isGenerated: generated.includes(path),
    };
  });
  return subjects.sort((a, b) => b.states - a.states);
}

/** The user's grammars if there are any, and otherwise the generated ones. */
export function preferGiven(subjects: Subject[]): Subject[] {
  const given = subjects.filter(({ isGenerated }) => !isGenerated);
  return given.length > 0 ? given : subjects;
}
