// Finds outputs that would be written over each other or over an input, however their paths are spelled.
import { closeSync, fstatSync, openSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { remembered } from "../collections/maps";
import { AccessError, ifPossible } from "./access";
import { ignoresCase } from "./letter-case";
import { targetOf } from "./targets";

/** On Windows, inode numbers have more bits than a double. */
const EXACTLY = { bigint: true } as const;

export interface Writer {
  grammar: string;
  outputs: readonly string[];
  /** The digest of each output that other grammars may write too, if theirs is the same. */
  shared?: ReadonlyMap<string, string>;
}

/** An input has no writer. */
interface Claim {
  writer?: Writer;
  digest?: string;
}

/** Refuses two writers of one file, and an output that is an input. */
export function checkForClashes(writers: readonly Writer[], inputs: Iterable<string>): void {
  const claims = new Claims();
  for (const path of inputs) claims.add(path, {});
  for (const writer of writers) {
    const { grammar, outputs, shared } = writer;
    const clash = (message: string): AccessError => new AccessError(grammar, message, "output-clash");
    for (const path of outputs) {
      const digest = shared?.get(path);
      const rival = claims.add(path, { writer, digest });
      if (!rival) continue;
      if (!rival.writer) throw clash(`its output ${path} would overwrite an input`);
      if (rival.writer === writer) throw clash(`two of its outputs would both be ${path}`);
      if (digest === undefined || digest !== rival.digest)
        throw clash(
          `it and ${rival.writer.grammar} would both write ${path}${digest ? ", with different contents" : ""}`,
        );
    }
  }
}

/** Files are looked up by their names in lower case and by their inode numbers. Either only suggests a match. */
class Claims {
  private readonly byKey = new Map<string, { place: string; claim: Claim }[]>();
  private readonly realFolders = new Map<string, string>();

  /** Returns the claim on the same file that this one replaces. Any number may share a stream. */
  add(named: string, claim: Claim): Claim | undefined {
    const target = targetOf(named);
    if (target.kind === "stream") return undefined;
    const { path, existing } = target;
    const place = join(this.realFolder(dirname(path)), basename(path));
    const keys = [place.toLowerCase(), ...(existing?.ino ? [`${existing.dev} ${existing.ino}`] : [])];
    const lists = keys.map((key) => remembered(this.byKey, key, () => []));
    const match = lists.flat().find((other) => haveOneName(place, other.place) || haveOneInode(place, other.place));
    const earlier = match?.claim;
    if (match) match.claim = claim;
    else for (const list of lists) list.push({ place, claim });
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
