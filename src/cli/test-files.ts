// Finds and reads the test files of `trace` and `coverage`.
import { basename, dirname, isAbsolute, join } from "node:path";
import type { Settings } from "../config/settings";
import { AccessError, readWhole, statusOf } from "../files/access";
import { filesUnder } from "../files/folders";
import { maskPattern } from "../files/wildcards";
import { byteString, readable } from "../text/bytes";
import { Source } from "../text/source";
import type { Machine } from "../trace/machine";

/** Folders are filtered by `test file mask`. With no inputs, a folder in the mask is the input. */
export function findTestFiles(grammar: string, inputs: string[], settings: Settings): string[] {
  const mask = readable(settings.get("test file mask")).replaceAll("\\", "/");
  if (inputs.length === 0 && !mask.includes("/"))
    throw new AccessError("margana", "name the test files or folders to parse, or - for standard input", "usage");
  const paths = inputs.length > 0 ? inputs : [isAbsolute(mask) ? dirname(mask) : join(dirname(grammar), dirname(mask))];
  const pattern = maskPattern(basename(mask));
  return paths.flatMap((path) => {
    if (!statusOf(path)?.isDirectory()) return path;
    const files = filesUnder(path).filter((file) => pattern.test(basename(file)) && statusOf(file)?.isFile());
    if (files.length === 0) throw new AccessError(path, `no file matches the test file mask "${basename(mask)}"`);
    return files;
  });
}

/** Text is taken byte for byte, as a parser would get it. Token names are decoded like a grammar. */
export function readTestFile(path: string, machine: Machine): string {
  const bytes = readWhole(path);
  return machine.input.kind === "text" ? byteString(bytes) : new Source({ name: path, text: bytes }).text;
}
