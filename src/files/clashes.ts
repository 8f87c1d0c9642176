// Finds outputs that would be written over each other or over an input, however their paths are spelled.
import { closeSync, fstatSync, openSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { remembered } from "../collections/maps";
import { AccessError, ifPossible } from "./access";
import { ignoresCase } from "./letter-case";
import { targetOf } from "./targets";

/** On Windows, inode numbers have more bits than a double. */
const EXACTLY = { bigint: true } as const;

/** A file that a grammar's build is to write. */
interface Claim {
  path: string;
  /** Present if other grammars may write the file too, provided that theirs has this digest. */
  digest?: string;
}

export interface Writer {
  grammar: string;
  outputs: readonly Claim[];
}

/** Refuses two writers of one file, and an output that is an input. `advice` ends the message about two grammars. */
export function checkForClashes(writers: readonly Writer[], inputs: Iterable<string>, advice = ""): void {
  // An input has no writer.
  const files = new FileMap<{ writer?: Writer; digest?: string }>();
  for (const path of inputs) files.swap(path, {});
  for (const writer of writers) {
    const clash = (message: string): AccessError => new AccessError(writer.grammar, message, "output-clash");
    for (const { path, digest } of writer.outputs) {
      const rival = files.swap(path, { writer, digest });
      if (!rival) continue;
      if (!rival.writer) throw clash(`its output ${path} would overwrite an input`);
      if (rival.writer === writer) throw clash(`two of its outputs would both be ${path}`);
      if (digest !== undefined && digest === rival.digest) continue;
      const difference = digest ? ", with different contents" : "";
      throw clash(`it and ${rival.writer.grammar} would both write ${path}${difference}${advice}`);
    }
  }
}

/** A value for each file. Its name in lower case and its inode number find candidates, which are then checked. */
class FileMap<Value> {
  private readonly byKey = new Map<string, { place: string; value: Value }[]>();
  private readonly realFolders = new Map<string, string>();

  /** Sets a file's value, and returns the one that it had. A stream never has one, since any number may share it. */
  swap(named: string, value: Value): Value | undefined {
    const target = targetOf(named);
    if (target.kind === "stream") return undefined;
    const { path, existing } = target;
    const place = join(this.realFolder(dirname(path)), basename(path));
    const keys = [place.toLowerCase(), ...(existing?.ino ? [`${existing.dev} ${existing.ino}`] : [])];
    const lists = keys.map((key) => remembered(this.byKey, key, () => []));
    const match = lists.flat().find((other) => haveOneName(place, other.place) || haveOneInode(place, other.place));
    const earlier = match?.value;
    if (match) match.value = value;
    else for (const list of lists) list.push({ place, value });
    return earlier;
  }

  private realFolder(folder: string): string {
    return remembered(this.realFolders, folder, () => ifPossible(() => realpathSync.native(folder)) ?? resolve(folder));
  }
}

function haveOneName(a: string, b: string): boolean {
  return a === b || (a.toLowerCase() === b.toLowerCase() && ignoresCase(dirname(a)));
}

/**
 * Another build may replace a file at any moment, and the system then gives its number to the next new file.
 * It cannot do so while the file is open.
 */
function haveOneInode(a: string, b: string): boolean {
  const descriptor = ifPossible(() => openSync(a, "r"));
  try {
    const first = ifPossible(() => (descriptor === undefined ? statSync(a, EXACTLY) : fstatSync(descriptor, EXACTLY)));
    const second = ifPossible(() => statSync(b, EXACTLY));
    return Boolean(first?.ino) && first?.ino === second?.ino && first?.dev === second?.dev;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
