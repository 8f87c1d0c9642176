// Writing a grammar's outputs so that a failure at any point leaves the old ones whole.
import { accessSync, constants } from "node:fs";
import { dirname } from "node:path";
import { accessing, peek, statusOf } from "./access";
import { type Contents, overwrite, Replacement, writeContents } from "./replace";
import { uninterrupted } from "./signals";
import { type FileTarget, targetOf } from "./targets";
import { removeLeftovers } from "./temporaries";

export interface PlannedFile {
  path: string;
  contents: Contents;
}

interface PlainFile extends PlannedFile {
  target: FileTarget;
}

/** All that a command has to do to write its files. With `force`, a read-only one is replaced too. */
export async function writeOutputs(files: readonly PlannedFile[], { force = false } = {}): Promise<void> {
  const plain = writeStreams(files);
  for (const { path, target } of force ? [] : plain)
    if (target.existing) accessing(path, "write", () => accessSync(target.path, constants.W_OK));
  for (const folder of new Set(plain.map(({ target }) => dirname(target.path)))) removeLeftovers(folder);
  await uninterrupted(() => replaceTogether(plain));
}

/** Writes to devices and FIFOs, which can block for ever and so must stay open to signals. Returns the other files. */
export function writeStreams(files: readonly PlannedFile[]): PlainFile[] {
  const plain: PlainFile[] = [];
  for (const { path, contents } of files) {
    accessing(path, "write", () => {
      const target = targetOf(path);
      if (target.kind === "file") plain.push({ path, contents, target });
      else if (target.descriptor === undefined) overwrite(target.path, contents);
      else writeContents(target.descriptor, contents);
    });
  }
  return plain;
}

/** No file is replaced until all have been written under temporary names. */
export function replaceTogether(files: readonly PlainFile[]): void {
  const steps = files.map(({ path, target, contents }) => ({ path, replacement: new Replacement(target, contents) }));
  try {
    for (const { path, replacement } of steps) accessing(path, "write", () => replacement.stage());
    for (const { path, replacement } of steps) accessing(path, "write", () => replacement.commit());
  } finally {
    for (const { replacement } of steps) replacement.cleanUp();
  }
}

export function hasContents(path: string, contents: Uint8Array): boolean {
  return statusOf(path)?.size === contents.length && peek(path)?.equals(contents) === true;
}
