// Finds the entries for a grammar in the nearest manifest above it that lists it.
import { dirname, join } from "node:path";
import { appendTo, remembered } from "../collections/maps";
import { statusOf } from "../files/access";
import { pathKey } from "../files/letter-case";
import { type Entry, entryOf, readManifest } from "./read";

export const MANIFEST_NAME = "margana.json";

export function entriesOfManifest(path: string): Entry[] {
  return readManifest(path).grammars.map((written) => entryOf(written, path));
}

/** Reads each manifest once, however many grammars share it. */
export class ManifestLookup {
  /** For each folder, its manifest's entries by grammar. */
  private readonly byFolder = new Map<string, Map<string, Entry[]>>();

  /** A grammar that is built in several ways has several entries. One that no manifest lists gets a plain one. */
  entriesFor(grammar: string): Entry[] {
    const key = pathKey(grammar);
    for (let folder = key, up = ""; folder !== dirname(folder); up += "../") {
      folder = dirname(folder);
      // Messages name the manifest in the same way as the grammar, and not by its absolute path.
      const listed = remembered(this.byFolder, folder, () => entriesByGrammar(join(dirname(grammar), up))).get(key);
      if (listed) return listed.map((entry) => ({ ...entry, path: grammar }));
    }
    return [{ path: grammar, directory: ".", file: grammar }];
  }
}

function entriesByGrammar(folder: string): Map<string, Entry[]> {
  const path = join(folder, MANIFEST_NAME);
  const status = statusOf(path);
  const byGrammar = new Map<string, Entry[]>();
  if (!status?.isFile() || isStrangers(status.uid, folder)) return byGrammar;
  for (const entry of entriesOfManifest(path)) appendTo(byGrammar, pathKey(entry.path), entry);
  return byGrammar;
}

/** Anyone may leave a file in a folder such as /tmp, and a manifest says where a build writes. */
function isStrangers(owner: number, folder: string): boolean {
  const STICKY = 0o1000;
  return owner !== process.getuid?.() && ((statusOf(folder)?.mode ?? 0) & STICKY) !== 0;
}
