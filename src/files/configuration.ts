// Finds and reads the AnaGram.cfg files that apply to a grammar.

import { readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { remembered } from "../collections/maps";
import type { Level } from "../config/settings";
import type { ConfigurationFile } from "../request";
import type { SourceFile } from "../text/source";
import { ifPossible, readWhole } from "./access";
import { pathKey } from "./letter-case";

export function isConfigurationName(name: string): boolean {
  return name.toLowerCase() === "anagram.cfg";
}

/** Where AnaGram.cfg may be, from the weakest level to the strongest. */
export function configurationFolders(grammar = ".", workingDirectory = "."): { folder: string; level: Level }[] {
  const levels: { folder: string; level: Level }[] = [
    { folder: resolve(process.env.MARGANA_HOME || __dirname), level: "installation" },
    { folder: workingDirectory, level: "working-directory" },
    { folder: dirname(grammar), level: "grammar-folder" },
  ];
  // One folder may be at two levels, and is then read at only one of them.
  const [home, working, own] = levels.map(({ folder }) => pathKey(folder));
  const isRead = [home !== working && home !== own, true, own !== working];
  return levels.filter((_, at) => isRead[at]);
}

/** Looks in each folder once, however many grammars share it. */
export class Configuration {
  private readonly byFolder = new Map<string, SourceFile[]>();
  private readonly byPlace = new Map<string, ConfigurationFile[]>();

  filesFor(grammar = ".", workingDirectory = "."): readonly ConfigurationFile[] {
    return remembered(this.byPlace, `${dirname(grammar)}\0${workingDirectory}`, () =>
      configurationFolders(grammar, workingDirectory).flatMap(({ folder, level }) =>
        remembered(this.byFolder, folder, () => filesIn(folder)).map((file) => ({ ...file, level })),
      ),
    );
  }
}

/** At most one. If names differ only in case, the usual spelling wins. */
function filesIn(folder: string): SourceFile[] {
  const names = (ifPossible(() => readdirSync(folder)) ?? []).filter(isConfigurationName).sort();
  const name = names.includes("AnaGram.cfg") ? "AnaGram.cfg" : names[0];
  return name === undefined ? [] : [{ name: join(folder, name), text: readWhole(join(folder, name)) }];
}
