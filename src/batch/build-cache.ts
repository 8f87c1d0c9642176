// Remembers each grammar's last build, so that an unchanged one can be skipped. The records are kept
// outside the user's folders. If one is lost, the grammar is only built again.
import { existsSync, mkdirSync, readdirSync, readFileSync, unlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import version from "#embedded/version";
import type { Counts } from "../analysis/summary";
import { digestOf } from "../core/digest";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { ifPossible, peek, statusOf } from "../files/access";
import { cacheFolder } from "../files/cache-folder";
import type { Entry } from "../manifest/read";
import type { Request } from "../request";
import { identityOf } from "./discover";

/** It is part of each record's name, so that a release never reads a record of another shape. */
const FORMAT = 3;
const MAX_AGE_MILLISECONDS = 30 * 24 * 60 * 60 * 1000;

export interface BuildRecord {
  inputs: string;
  /** Under the names that the generator gave them, the parser first. */
  outputs: { name: string; digest: string; isShared?: boolean }[];
  /** Outputs of earlier builds that were still there. */
  formerNames: string[];
  /** Warnings are shown again when a grammar is skipped. */
  diagnostics: Diagnostic[];
  /** Only if they were asked for. */
  counts?: Pick<Counts, "states" | "conflicts">;
}

/** A grammar has a record for each way in which it is built, and each place. */
interface Key {
  entry: Entry;
  folder: string;
}

const hashOf = (text: string | Uint8Array): string => digestOf(typeof text === "string" ? Buffer.from(text) : text);

/** A hash of everything that the outputs and diagnostics depend on. */
export function hashInputs({ file, configuration, ...rest }: Request): string {
  const files = [{ ...file, level: "grammar" }, ...configuration].map(({ name, level, text }) => [
    name,
    level,
    hashOf(text),
  ]);
  return hashOf(JSON.stringify([version, files, rest]));
}

/** Whether the outputs, which are at these paths, are still as the record describes them. */
export function areIntact({ outputs }: BuildRecord, paths: string[]): boolean {
  return outputs.every(({ digest }, at) => {
    const contents = peek(paths[at]);
    return contents !== undefined && digestOf(contents) === digest;
  });
}

export class BuildCache {
  private readonly folder = cacheFolder();

  find(key: Key): BuildRecord | undefined {
    const path = this.pathFor(key);
    // Asking first is quicker than an exception.
    if (!existsSync(path)) return undefined;
    const [checksum, json = ""] = ifPossible(() => readFileSync(path, "utf8"))?.split("\n") ?? [];
    // Two builds at once may have torn it.
    return checksum === hashOf(json) ? JSON.parse(json) : undefined;
  }

  save(key: Key, record: BuildRecord): void {
    const path = this.pathFor(key);
    const json = JSON.stringify(record);
    ifPossible(() => {
      const isNew = !existsSync(path);
      // The folder holds compiled code too, which is used only if no one else can write there.
      if (isNew) mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      writeFileSync(path, `${hashOf(json)}\n${json}`);
      // One new record in 256 pays for clearing out the old ones.
      if (isNew && path.endsWith("00.record")) prune(this.folder);
    });
  }

  private pathFor({ entry, folder }: Key): string {
    return `${this.folder}/${hashOf(`${FORMAT}\0${identityOf(entry)}\0${resolve(folder)}`)}.record`;
  }
}

function prune(folder: string): void {
  for (const name of readdirSync(folder).filter((entry) => /^[\da-f]{16}\.record$/.test(entry))) {
    const path = join(folder, name);
    if (Date.now() - (statusOf(path)?.mtimeMs ?? Date.now()) > MAX_AGE_MILLISECONDS) unlinkSync(path);
  }
}
