// Reads and checks margana.json, which lists a project's grammars with their flags:
//   { "grammars": [{ "directory": "vvp", "file": "parse.y", "flags": "-d -o parse.cc" }] }
import { dirname } from "node:path";
import { isSyntaxFileName } from "../dialects/file-names";
import { readFlagList, splitFlags } from "../dialects/yacc/command/flag-list";
import { UsageError } from "../dialects/yacc/command/getopt";
import type { YaccFlags } from "../dialects/yacc/flags";
import { spelledOnDisk } from "../files/letter-case";
import { listOf, suggestion } from "../text/wording";
import { type JsonPath, type Mistake, readJson } from "./mistakes";
import { pathFrom } from "./paths";

/** The manifest as it is written. */
export interface Manifest {
  $schema?: string;
  grammars: WrittenEntry[];
}

export interface WrittenEntry {
  directory?: string;
  file: string;
  flags?: string | string[];
  set?: string[];
}

/** A grammar, with the command that builds it. One that no manifest lists is built in the working directory. */
export interface Entry {
  /** The grammar's path from the working directory. */
  path: string;
  /** Where the command runs, and what it calls the grammar there. */
  directory: string;
  file: string;
  /** Present if the command is margana-bison, and not `margana build`. */
  yacc?: YaccFlags;
  /** The same flags as words. */
  flags?: string[];
  set?: string[];
  manifest?: string;
}

/** Throws a JsonError if the file has mistakes. */
export function readManifest(path: string): Manifest {
  return readJson(path, "manifest", (value) => checkObject(value, [], MANIFEST_FIELDS, "grammars"));
}

export function entryOf({ directory: written = ".", file, flags, set }: WrittenEntry, manifest: string): Entry {
  const directory = pathFrom(dirname(manifest), written);
  const posix = process.env.POSIXLY_CORRECT !== undefined;
  const words = typeof flags === "string" ? splitFlags(flags) : flags;
  const yacc = words && { ...readFlagList(words), posix };
  return { path: spelledOnDisk(pathFrom(directory, file)), directory, file, yacc, flags: words, set, manifest };
}

type Check = (value: unknown, at: JsonPath, parent: Record<string, unknown>) => Mistake[];

const isText = (value: unknown): value is string => typeof value === "string" && !value.includes("\0");
const isTextList = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);
const needs = (at: JsonPath, what: string): Mistake[] => [{ at, message: `"${at.at(-1)}" must be ${what}` }];

const MANIFEST_FIELDS: Record<keyof Manifest, Check> = {
  $schema: (value, at) => (isText(value) ? [] : needs(at, "a string")),
  grammars: (value, at) =>
    Array.isArray(value)
      ? value.flatMap((entry, index) => checkObject(entry, [...at, index], ENTRY_FIELDS, "file"))
      : needs(at, "a list of entries"),
};

const ENTRY_FIELDS: Record<keyof WrittenEntry, Check> = {
  directory: (value, at) => (isText(value) && value !== "" ? [] : needs(at, "a folder's path")),
  file: (value, at) => (isText(value) && value !== "" && value !== "-" ? [] : needs(at, "a grammar's path")),
  flags: checkFlags,
  set: (value, at) => (isTextList(value) ? [] : needs(at, 'a list of strings, such as ["pointer input"]')),
};

function checkObject(value: unknown, at: JsonPath, fields: Record<string, Check>, required: string): Mistake[] {
  if (typeof value !== "object" || value === null || Array.isArray(value))
    return [{ at, message: `expected an object with "${required}"` }];
  const object = value as Record<string, unknown>;
  const known = Object.keys(fields);
  const mistakes = Object.entries(object).flatMap(([name, field]): Mistake[] => {
    if (known.includes(name)) return fields[name](field, [...at, name], object);
    const advice = suggestion(name, known) || `; the fields are ${listOf(known, "and")}`;
    return [{ at: [...at, name], isInName: true, message: `no such field "${name}"${advice}` }];
  });
  // A misspelled field is one mistake, and not two.
  return mistakes.length > 0 || required in object ? mistakes : [{ at, message: `"${required}" is missing` }];
}

function checkFlags(value: unknown, at: JsonPath, { file }: Record<string, unknown>): Mistake[] {
  if (!isText(value) && !isTextList(value)) return needs(at, "a string, or a list of strings");
  if (isText(file) && isSyntaxFileName(file))
    return [{ at, message: `"flags" are bison's; a syntax file takes "set"` }];
  try {
    readFlagList(value);
    return [];
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return [{ at, message: `in "flags": ${error.message}` }];
  }
}
