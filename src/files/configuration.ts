// Finds and reads the AnaGram.cfg files that apply to a grammar.
import { readdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { remembered } from "../collections/maps";
import type { ConfigurationFile } from "../request";
import { ifPossible, readWhole } from "./access";
import { pathKey } from "./letter-case";

export function isConfigurationName(name: string): boolean {
  return name.toLowerCase() === "anagram.cfg";
}

/** Looks in each folder once, however many grammars share it. */
export class Configuration {
  private readonly byFolder = new Map<string, { name: string; text: Uint8Array }[]>();

  /** Where AnaGram.cfg may be, from the weakest level to the strongest. */
  static folders(grammar?: string, workingDirectory = "."): { folder: string; level: ConfigurationFile["level"] }[] {
    const levels = [
      { folder: resolve(process.env.MARGANA_HOME || __dirname), level: "installation" as const },
      { folder: workingDirectory, level: "working-directory" as const },
      { folder: dirname(grammar ?? "."), level: "grammar-folder" as const },
    ];
    const locations = levels.map(({ folder }) => pathKey(folder));
    return levels.filter(
      (_, index) =>
        index === 1 || (locations[index] !== locations[1] && (index === 2 || locations[0] !== locations[2])),
    );
  }

  filesFor(grammar?: string, workingDirectory = "."): ConfigurationFile[] {
    return Configuration.folders(grammar, workingDirectory).flatMap(({ folder, level }) =>
      this.inFolder(folder).map((file) => ({ ...file, level })),
    );
  }

  private inFolder(folder: string): { name: string; text: Uint8Array }[] {
    return remembered(this.byFolder, folder, () => {
      const names = (ifPossible(() => readdirSync(folder)) ?? []).filter(isConfigurationName).sort();
      const name = names.includes("AnaGram.cfg") ? "AnaGram.cfg" : names[0];
      return name === undefined ? [] : [{ name: join(folder, name), text: readWhole(join(folder, name)) }];
    });
  }
}
