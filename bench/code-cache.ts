// Whole builds with and without the code cache, against an earlier release.
import { existsSync, mkdtempSync } from "node:fs";
import { join, resolve } from "node:path";
import {
  both,
  type Command,
  type Cost,
  costOf,
  costsInTurn,
  EMPTY_NODE,
  geometricMean,
  marganaBison,
  markdownTable,
  run,
  scratch,
  times,
} from "./measure";
import { preferGiven, type Subject } from "./subjects";

/** The program that saves a package's code, in releases that have one. */
const SAVER = "dist/save-code.js";

/** Does at once what a user's second run leaves to the background, so that no timed run is cold or has company. */
export function fillCodeCache(folder = "."): void {
  run([process.execPath, resolve(folder, "dist/margana-bison.js"), "--version"]);
  if (existsSync(join(folder, SAVER))) run([process.execPath, resolve(folder, SAVER)]);
}

/** `release` is the folder of another release, built. */
export function compareWithRelease(subjects: Subject[], release: string | undefined, rounds: number): string {
  if (release === undefined) return "This needs `--release FOLDER`.\n";
  fillCodeCache(release);
  const results = preferGiven(subjects.filter(({ isLarge }) => isLarge)).map(({ name, path, flags }) => {
    const args = [...flags, path, "-o", "margana.c"];
    const theirs: Command = [process.execPath, resolve(release, "dist/margana-bison.js"), ...args];
    const [node, earlier, installed, off, first] = costsInTurn(rounds, [
      () => costOf(EMPTY_NODE),
      () => costOf(theirs),
      () => costOf(marganaBison(...args)),
      () => costOf(marganaBison(...args), { variables: { MARGANA_CODE_CACHE: "0" } }),
      () => costOf(marganaBison(...args), { variables: { MARGANA_CACHE: mkdtempSync(join(scratch, "fresh-")) } }),
    ]);
    return { name, node, earlier, installed, off, first };
  });

  type Column = Exclude<keyof (typeof results)[number], "name">;
  const columns: Column[] = ["node", "earlier", "installed", "off", "first"];
  const table = markdownTable([
    ["grammar", "`node -e 0`", "earlier release", "as installed", "cache off", "first run"],
    ...results.map((result) => [result.name, ...columns.map((column) => both(result[column]))]),
  ]);
  const ratios = (column: Column, base: Column): string => {
    const mean = (kind: keyof Cost): string =>
      times(geometricMean(results.map((result) => result[column][kind] / result[base][kind])));
    return `**${mean("elapsed")}** (${mean("processor")})`;
  };
  return `${table}
Geometric means of the time against the earlier release's: ${ratios("installed", "earlier")} as installed, and
${ratios("off", "earlier")} with the cache off. A first run takes ${ratios("first", "off")} the time with the cache off.
`;
}
