// Adds an entry to a manifest, while other processes of the same `make -j` do so too.
import { closeSync, mkdirSync, openSync, rmSync } from "node:fs";
import { dirname } from "node:path";
import { accessing, errorCode, statusOf } from "../files/access";
import { hasContents, writeOutputs } from "../files/outputs";
import { type Manifest, readManifest, type WrittenEntry } from "./read";

const RETRY_MILLISECONDS = 10;
/** A lock that is held for this long belongs to a process that was killed. */
const ABANDONED_MILLISECONDS = 10_000;

/** The entry takes the place of those that it `replaces`. Returns all the others. */
export async function recordEntry(
  path: string,
  entry: WrittenEntry,
  replaces: (earlier: WrittenEntry) => boolean,
): Promise<WrittenEntry[]> {
  const lock = `${path}.lock`;
  await takeLock(lock, path);
  try {
    const manifest: Manifest = statusOf(path)?.size ? readManifest(path) : { grammars: [] };
    const others = manifest.grammars.filter((earlier) => !replaces(earlier));
    const contents = Buffer.from(format({ ...manifest, grammars: [...others, entry] }));
    if (!hasContents(path, contents)) await writeOutputs([{ path, contents }]);
    return others;
  } finally {
    rmSync(lock, { force: true });
  }
}

async function takeLock(lock: string, manifest: string): Promise<void> {
  const tryToTake = (): boolean => {
    try {
      closeSync(openSync(lock, "wx"));
      return true;
    } catch (error) {
      if (errorCode(error) === "EEXIST") return false;
      throw error;
    }
  };
  accessing(manifest, "write", () => mkdirSync(dirname(lock), { recursive: true }));
  while (!accessing(manifest, "write", tryToTake)) {
    const age = Math.abs(Date.now() - (statusOf(lock)?.mtimeMs ?? Date.now()));
    if (age > ABANDONED_MILLISECONDS) rmSync(lock, { force: true });
    await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
  }
}

/** One entry to a line, in an order that does not depend on the build's. */
function format({ $schema, grammars }: Manifest): string {
  const keyOf = ({ directory = "", file, flags }: WrittenEntry): string => [directory, file, flags].join("\0");
  const lines = grammars
    .toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))
    .map(
      (entry) =>
        `    ${JSON.stringify(entry, undefined, 1)
          .replace(/(?<=\[)\n +|\n +(?=\])/g, "")
          .replace(/\n */g, " ")}`,
    );
  const schema = $schema === undefined ? "" : `  "$schema": ${JSON.stringify($schema)},\n`;
  return `{\n${schema}  "grammars": [\n${lines.join(",\n")}\n  ]\n}\n`;
}
