// The yacc grammars that are measured.

import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join, parse, resolve } from "node:path";
import type { YaccGrammar } from "../src/dialects/yacc/grammar";
import { inspect } from "../src/inspect";
import type { Compiled } from "../src/pipeline";
import { sqlLike, withActions } from "./grammars";
import { scratch } from "./measure";

/** A grammar with more states than this counts as large. */
const LARGE_STATES = 6000;

export interface Subject {
  name: string;
  path: string;
  states: number;
  isLarge: boolean;
  isGenerated: boolean;
  hasActions: boolean;
  /** What its build gives bison, from a NAME.flags beside it. By default, `-d`. */
  flags: string[];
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

/** Some generated grammars, and those that the paths name or hold. Largest first. */
export function findSubjects(paths: string[]): Subject[] {
  const generated = [
    writeScratch("generated-small.y", sqlLike(8)),
    writeScratch("generated-large.y", sqlLike(420)),
    writeScratch("generated-actions.y", withActions(sqlLike(220))),
  ];
  const given = paths.flatMap((path) =>
    statSync(path).isDirectory()
      ? readdirSync(path).flatMap((name) => (/\.yy?$/.test(name) ? resolve(path, name) : []))
      : resolve(path),
  );
  const subjects = [...given, ...generated].map((path): Subject => {
    const { grammar, automaton } = compile(path);
    const { dir, name } = parse(path);
    const flagsPath = join(dir, `${name}.flags`);
    return {
      name,
      path,
      states: automaton.stateCount,
      isLarge: automaton.stateCount > LARGE_STATES,
      isGenerated: generated.includes(path),
      hasActions: (grammar as YaccGrammar).written.hasActions,
      flags: existsSync(flagsPath) ? readFileSync(flagsPath, "utf8").split(/\s+/).filter(Boolean) : ["-d"],
    };
  });
  return subjects.sort((a, b) => b.states - a.states);
}

/** The user's grammars if there are any, and otherwise the generated ones. */
export function preferGiven(subjects: Subject[]): Subject[] {
  const given = subjects.filter(({ isGenerated }) => !isGenerated);
  return given.length > 0 ? given : subjects;
}
