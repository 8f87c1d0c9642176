// Compares a grammar's outputs with the files that are there, and writes what has changed.
import { utimesSync } from "node:fs";
import { fileError } from "../diagnostics/diagnostic";
import { AccessError, ifPossible, statusOf } from "../files/access";
import { checkReplaceable, isMadeFrom } from "../files/generated";
import { hasContents, type PlainFile, replaceTogether, writeStreams } from "../files/outputs";
import { withoutExtension } from "../text/source";
import { type Entry, outputPath, type Refusal } from "./entry";
import type { BuildOptions } from "./options";
import { type BuildRecord, type Records, type StoredRecord, saveRecord } from "./records";

const HEADER_EXTENSIONS = [".h", ".hh", ".hpp"];

/** The writing of one grammar's files. It is plain data, so that any thread can do it. */
export interface Delivery {
  grammar: string;
  files: PlainFile[];
  /** These include the outputs that are right already. */
  outputs: string[];
  inputs: string[];
  record: StoredRecord | undefined;
}

/** Does all that can be refused or can block. Returns the step that replaces files, if it is to be taken. */
export function planDelivery(entry: Entry, records: Records, { check, force }: BuildOptions): Delivery | undefined {
  const { result, record } = entry;
  if (!record || result.status === "failed") return undefined;
  const outdated = entry.files
    .map((file) => ({ ...file, path: outputPath(entry, file.name) }))
    .filter(({ path, contents }) => (force && !check) || !hasContents(path, contents));
  const formerNames = findFormerOutputs(entry, record);
  const formerMessages = formerNames.map(
    (name) => `${outputPath(entry, name)} was made from this grammar but is no longer written; delete it`,
  );

  if (check) {
    const messages = outdated.map(({ path }) => `${path} is ${statusOf(path) ? "out of date" : "missing"}`);
    for (const message of [...messages, ...formerMessages]) {
      result.diagnostics.push(fileError(result.file, "stale-output", message));
      result.status = "stale";
    }
    return undefined;
  }

  for (const message of formerMessages)
    result.diagnostics.push({ ...fileError(result.file, "stale-output", message), severity: "warning" });
  for (const file of force ? [] : outdated) checkReplaceable(file.path, file);
  const files = writeStreams(outdated);
  if (outdated.length > 0) result.status = "built";
  const stored = entry.pending && records.encode(result.file, entry.folder, { ...record, formerNames });
  return { grammar: result.file, files, outputs: result.outputs, inputs: entry.inputs, record: stored };
}

export function deliver({ files, outputs, inputs, record }: Delivery): Refusal | undefined {
  try {
    replaceTogether(files);
  } catch (error) {
    if (!(error instanceof AccessError)) throw error;
    return { path: error.path, code: error.code, message: error.message };
  }
  freshen(outputs, inputs);
  if (record) saveRecord(record);
  return undefined;
}

/** Headers that once went with this parser. Code that still includes one would get the old tokens' numbers. */
function findFormerOutputs(entry: Entry, { outputs }: BuildRecord): string[] {
  const { earlier } = entry;
  const parser = outputs[0].name;
  // Under another parser's name, the earlier build was of a variant that may still be wanted.
  const recorded =
    earlier?.outputs[0].name === parser ? [...earlier.outputs.map(({ name }) => name), ...earlier.formerNames] : [];
  const usual = HEADER_EXTENSIONS.map((extension) => withoutExtension(parser) + extension);
  const current = outputs.map(({ name }) => outputPath(entry, name).toLowerCase());
  return [...new Set([...usual, ...recorded])].filter((name) => {
    const path = outputPath(entry, name);
    return !current.includes(path.toLowerCase()) && isMadeFrom(path, entry.result.file);
  });
}

/** An output that is right but older than an input would have make run its rule for ever. */
function freshen(outputs: string[], inputs: string[]): void {
  const newest = Math.max(...inputs.map((path) => statusOf(path)?.mtimeMs ?? 0));
  const time = Math.max(Date.now(), newest + 1) / 1000;
  for (const path of outputs) {
    const status = statusOf(path);
    if (status?.isFile() && status.mtimeMs < newest) ifPossible(() => utimesSync(path, time, time));
  }
}
