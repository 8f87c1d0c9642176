// What was built from what, so that an unchanged grammar can be skipped. The records are a cache
// outside the user's folders: if one is lost, the grammar is only built again.
import { mkdirSync, readdirSync, readFileSync, unlinkSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import version from "#embedded/version";
import { digestOf } from "../core/digest";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { ifPossible, peek, statusOf } from "../files/access";
import type { Request } from "../request";

/** It is part of each record's name, so that a release never reads a record of another shape. */
const FORMAT = 2;
const MAX_AGE_MILLISECONDS = 30 * 24 * 60 * 60 * 1000;

export interface BuildRecord {
  inputs: string;
  /** Under the names that the generator gave them, the parser first. */
  outputs: { name: string; digest: string; isShared?: boolean }[];
  /** Outputs of earlier builds that were still there. */
  formerNames: string[];
  /** Warnings are shown again when a grammar is skipped. */
  diagnostics: Diagnostic[];
}

export interface StoredRecord {
  path: string;
  text: string;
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

/** Whether the record is for these inputs, and the outputs are as it describes them. */
export function isFresh(record: BuildRecord, inputs: string, outputFolder: string): boolean {
  const isIntact = ({ name, digest }: { name: string; digest: string }): boolean => {
    const contents = peek(resolve(outputFolder, name));
    return contents !== undefined && digestOf(contents) === digest;
  };
  return record.inputs === inputs && record.outputs.every(isIntact);
}

export async function recordFolder(): Promise<string> {
  const { MARGANA_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  if (MARGANA_CACHE) return MARGANA_CACHE;
  // Loading node:os would be a twentieth of a small build's work.
  const home = async (): Promise<string> => HOME || import("node:os").then((os) => os.homedir() || os.tmpdir());
  return join(XDG_CACHE_HOME || LOCALAPPDATA || join(await home(), ".cache"), "margana");
}

export class Records {
  constructor(private readonly folder: string) {}

  find(grammar: string, outputFolder: string): BuildRecord | undefined {
    const [checksum, json = ""] =
      ifPossible(() => readFileSync(this.pathFor(grammar, outputFolder), "utf8"))?.split("\n") ?? [];
    // Two builds at once may have torn it.
    return checksum === hashOf(json) ? JSON.parse(json) : undefined;
  }

  encode(grammar: string, outputFolder: string, record: BuildRecord): StoredRecord {
    const json = JSON.stringify(record);
    return { path: this.pathFor(grammar, outputFolder), text: `${hashOf(json)}\n${json}` };
  }

  private pathFor(grammar: string, outputFolder: string): string {
    return join(this.folder, `${hashOf(`${FORMAT}\0${resolve(grammar)}\0${resolve(outputFolder)}`)}.record`);
  }
}

export function saveRecord({ path, text }: StoredRecord): void {
  ifPossible(() => {
    const isNew = !statusOf(path);
    if (isNew) mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
    // One new record in 256 pays for clearing out the old ones.
    if (isNew && path.endsWith("00.record")) prune(dirname(path));
  });
}

function prune(folder: string): void {
  for (const name of readdirSync(folder).filter((entry) => /^[\da-f]{16}\.record$/.test(entry))) {
    const path = join(folder, name);
    if (Date.now() - (statusOf(path)?.mtimeMs ?? Date.now()) > MAX_AGE_MILLISECONDS) unlinkSync(path);
  }
}
