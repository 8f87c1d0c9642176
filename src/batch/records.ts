// What was built from what, so that an unchanged grammar can be skipped. The records are a cache
// outside the user's folders: if one is lost, the grammar is only built again.
import { mkdirSync, readdirSync, readFileSync, unlinkSync, writeFileSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import version from "#embedded/version";
import { digestOf } from "../core/digest";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { ifPossible, statusOf } from "../files/access";
import type { Request } from "../request";

const MAX_AGE_MILLISECONDS = 30 * 24 * 60 * 60 * 1000;

export interface BuildRecord {
  inputs: string;
  /** Names as the generator gave them, and hashes. */
  outputs: [name: string, hash: string][];
  /** Warnings are shown again when a grammar is skipped. */
  diagnostics: Diagnostic[];
}

const hashOf = (text: string | Uint8Array): string => digestOf(typeof text === "string" ? Buffer.from(text) : text);

/** A hash of everything that the outputs and diagnostics depend on. */
export function hashInputs({ file, configuration, wantsStatistics: _, ...rest }: Request): string {
  const files = [{ ...file, level: "grammar" }, ...configuration].map(({ name, level, text }) => [
    name,
    level,
    hashOf(text),
  ]);
  return hashOf(JSON.stringify([version, files, rest]));
}

export class Records {
  private readonly folder =
    process.env.MARGANA_CACHE ||
    join(process.env.XDG_CACHE_HOME || process.env.LOCALAPPDATA || join(homedir() || tmpdir(), ".cache"), "margana");

  /** The record, if it is for these inputs and the outputs are as it describes them. */
  findFresh(grammar: string, outputFolder: string, inputs: string): BuildRecord | undefined {
    const [checksum, json = ""] =
      ifPossible(() => readFileSync(this.pathFor(grammar, outputFolder), "utf8"))?.split("\n") ?? [];
    // Two builds at once may have torn it.
    if (checksum !== hashOf(json)) return undefined;
    const record: BuildRecord = JSON.parse(json);
    const isIntact = ([name, hash]: [string, string]): boolean => {
      const path = resolve(outputFolder, name);
      return statusOf(path)?.isFile() === true && ifPossible(() => digestOf(readFileSync(path))) === hash;
    };
    return record.inputs === inputs && record.outputs.every(isIntact) ? record : undefined;
  }

  save(grammar: string, outputFolder: string, record: BuildRecord): void {
    const path = this.pathFor(grammar, outputFolder);
    const json = JSON.stringify(record);
    ifPossible(() => {
      const isNew = !statusOf(path);
      if (isNew) mkdirSync(this.folder, { recursive: true });
      writeFileSync(path, `${hashOf(json)}\n${json}`);
      // One new record in 256 pays for clearing out the old ones.
      if (isNew && path.endsWith("00.record")) this.prune();
    });
  }

  private prune(): void {
    for (const name of readdirSync(this.folder).filter((entry) => /^[\da-f]{16}\.record$/.test(entry))) {
      const path = join(this.folder, name);
      if (Date.now() - (statusOf(path)?.mtimeMs ?? Date.now()) > MAX_AGE_MILLISECONDS) unlinkSync(path);
    }
  }

  private pathFor(grammar: string, outputFolder: string): string {
    return join(this.folder, `${hashOf(`${resolve(grammar)}\0${resolve(outputFolder)}`)}.record`);
  }
}
