// Turns the paths that a command is given into the grammars to build.
import { basename, dirname, join, sep } from "node:path";
import { remembered } from "../collections/maps";
import { isGrammarName } from "../dialects/choose";
import { AccessError, statusOf } from "../files/access";
import { filesUnder } from "../files/folders";
import { pathKey, spelledOnDisk } from "../files/letter-case";
import { entriesOfManifest, MANIFEST_NAME, ManifestLookup } from "../manifest/lookup";
import type { Entry } from "../manifest/read";

const isManifestName = (path: string): boolean => path.toLowerCase().endsWith(".json");

/**
 * The grammars that the paths name, hold or list, each once. No path means the working directory's manifest.
 * A grammar that does not exist is kept, to fail later.
 */
export function findEntries(paths: readonly string[]): Entry[] {
  if (paths.length === 0 && !statusOf(MANIFEST_NAME))
    throw new AccessError(MANIFEST_NAME, "no such file; name a grammar, a folder or a manifest", "usage");
  const lookup = new ManifestLookup();
  const files = (paths.length > 0 ? paths : [MANIFEST_NAME]).flatMap((path) =>
    statusOf(path)?.isDirectory() ? searchFolder(path) : path,
  );
  const unique = new Map<string, Entry>();
  for (const file of files) {
    for (const entry of isManifestName(file) ? entriesOfManifest(file) : lookup.entriesFor(spelledOnDisk(file)))
      remembered(unique, identityOf(entry), () => entry);
  }
  return [...unique.values()];
}

/** A key that two entries share if they build one grammar in one way. */
export function identityOf({ path, directory, yacc, set }: Entry): string {
  return JSON.stringify([pathKey(path), yacc && pathKey(directory), yacc, set]);
}

/** A manifest stands for all that is in its folder. */
function searchFolder(folder: string): string[] {
  if (statusOf(join(folder, MANIFEST_NAME))) return [join(folder, MANIFEST_NAME)];
  const files = filesUnder(folder);
  const manifests = files.filter((path) => basename(path) === MANIFEST_NAME);
  const isCovered = (path: string): boolean =>
    manifests.some((manifest) => path !== manifest && path.startsWith(dirname(manifest) + sep));
  return files.filter((path) => (isGrammarName(path) || manifests.includes(path)) && !isCovered(path));
}
