// Builds many grammars: skips the unchanged, generates the rest, and only then writes.
import { utimesSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { digestOf } from "../core/digest";
import { fileError, hasErrors } from "../diagnostics/diagnostic";
import { AccessError, ifPossible, statusOf } from "../files/access";
import { checkForClashes, hasContents, writeTogether } from "../files/outputs";
import type { Outcome, Statistics } from "../pipeline";
import type { Request } from "../request";
import { Configuration, findGrammars } from "./discover";
import type { BuildOptions, BuildResult } from "./options";
import { hashInputs, Records } from "./records";
import { runAll } from "./schedule";

export interface Batch {
  /** In the order of the paths, whatever order they were built in. */
  results: (BuildResult & { statistics?: Statistics })[];
  workers: number;
}

interface BatchOptions extends BuildOptions {
  wantsStatistics?: boolean;
}

interface Entry {
  result: Batch["results"][number];
  folder: string;
  /** The files that it was made from. */
  inputs: string[];
  /** Present if it has to be generated. */
  pending?: { request: Request; hash: string; outcome?: Outcome };
}

/** `protect` runs the writing, which must not be cut short. */
export async function buildBatch(
  paths: readonly string[],
  options: BatchOptions,
  protect = async (write: () => void): Promise<void> => write(),
): Promise<Batch> {
  const grammars = findGrammars(paths);
  const configuration = new Configuration(options.set);
  const records = new Records();
  let done = 0;
  const report = (file: string): void => options.onProgress?.({ file, done: ++done, total: grammars.length });

  options.signal?.throwIfAborted();
  const entries = grammars.map((file) => prepare(file, configuration, records, options));
  for (const { pending, result } of entries) if (!pending) report(result.file);
  const jobs = entries.flatMap(({ pending }) => pending ?? []);
  const requests = jobs.map(({ request }) => request);
  const { outcomes, workers } = await runAll(requests, {
    ...options,
    onDone: (index) => report(requests[index].file.name),
  });
  jobs.forEach((job, index) => {
    job.outcome = outcomes[index];
  });

  for (const { pending, result, folder } of entries) {
    if (!pending?.outcome) continue;
    const { files, diagnostics, statistics } = pending.outcome;
    Object.assign(result, { diagnostics, statistics, outputs: files.map(({ name }) => outputPath(folder, name)) });
  }
  checkForClashes(
    entries.map(({ result }) => ({ grammar: result.file, outputs: result.outputs })),
    new Set(entries.flatMap(({ inputs }) => inputs)),
  );
  await protect(() => {
    for (const entry of entries) failing(entry.result, () => finish(entry, records, options));
  });
  return { results: entries.map(({ result }) => result), workers };
}

function prepare(file: string, configuration: Configuration, records: Records, options: BatchOptions): Entry {
  const folder = options.outDir ?? dirname(file);
  const entry: Entry = { result: { file, status: "unchanged", outputs: [], diagnostics: [] }, folder, inputs: [file] };
  failing(entry.result, () => {
    const request: Request = {
      ...configuration.requestFor(file),
      // A path from the output folder is the same wherever the command is run from.
      linePath: relative(folder, file),
      fullPath: resolve(file),
      warningsAreErrors: options.warningsAreErrors === true,
      wantsStatistics: options.wantsStatistics,
    };
    entry.inputs.push(...request.configuration.flatMap(({ name, level }) => (level === "command-line" ? [] : name)));
    const hash = hashInputs(request);
    const record = options.force ? undefined : records.findFresh(file, folder, hash);
    if (record)
      Object.assign(entry.result, {
        diagnostics: record.diagnostics,
        outputs: record.outputs.map(([name]) => outputPath(folder, name)),
      });
    else entry.pending = { request, hash };
  });
  return entry;
}

function finish({ result, pending, folder, inputs }: Entry, records: Records, { check, force }: BuildOptions): void {
  if (hasErrors(result.diagnostics)) {
    result.status = "failed";
    return;
  }
  const files = (pending?.outcome?.files ?? []).map(({ name, contents }) => ({
    name,
    contents,
    path: outputPath(folder, name),
  }));
  const outdated = files.filter(({ path, contents }) => (force && !check) || !hasContents(path, contents));
  if (outdated.length > 0) result.status = check ? "stale" : "built";
  if (check) {
    result.diagnostics.push(
      ...outdated.map(({ path }) =>
        fileError(result.file, "stale-output", `${path} is ${statusOf(path) ? "out of date" : "missing"}`),
      ),
    );
    return;
  }
  writeTogether(outdated);
  freshen(result.outputs, inputs);
  if (!pending) return;
  records.save(result.file, folder, {
    inputs: pending.hash,
    outputs: files.map(({ name, contents }) => [name, digestOf(contents)]),
    diagnostics: result.diagnostics,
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

function failing(result: BuildResult, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof AccessError)) throw error;
    result.diagnostics.push(fileError(error.path, error.code, error.message));
    Object.assign(result, { status: "failed", outputs: [] });
  }
}

function outputPath(folder: string, name: string): string {
  return isAbsolute(name) ? name : join(folder, name);
}
