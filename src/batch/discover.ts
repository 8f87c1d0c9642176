import { resolve } from "node:path";
import { remembered } from "../collections/maps";
import { isGrammarName } from "../dialects/choose";
import { statusOf } from "../files/access";
import { walk } from "../files/folders";

/** The grammars that the paths name or hold, each once. A path that does not exist is kept, to fail later. */
export function findGrammars(paths: readonly string[]): string[] {
  const found = paths.flatMap((path) =>
    statusOf(path)?.isDirectory() ? walk(path).files.filter(isGrammarName) : [path],
  );
  const byLocation = new Map<string, string>();
  for (const path of found) remembered(byLocation, resolve(path), () => path);
  return [...byLocation.values()];
}
