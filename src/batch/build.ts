// Builds many grammars: skips the unchanged, generates the rest, and only then writes.
import { dirname, relative, sep } from "node:path";
import { digestOf } from "../core/digest";
import { hasErrors } from "../diagnostics/diagnostic";
import { checkForClashes, type Writer } from "../files/clashes";
import { Configuration } from "../files/configuration";
import { removeLeftovers } from "../files/temporaries";
import type { Generated, Statistics } from "../pipeline";
import type { Request } from "../request";
import { Crew } from "./crew";
import { type Delivery, planDelivery } from "./delivery";
import { findGrammars } from "./discover";
import { type Entry, fail, failing, outputPath } from "./entry";
import type { BuildOptions, BuildResult } from "./options";
import { type BuildRecord, hashInputs, isFresh, Records, recordFolder } from "./records";

export interface Batch {
  /** In the order of the paths, whatever order they were built in. */
  results: (BuildResult & { statistics?: Statistics })[];
  workers: number;
}

interface BatchOptions extends BuildOptions {
  /** They are of a real build, so nothing is skipped. */
  wantsStatistics?: boolean;
  /** See Schedule. */
  ownsProcess?: boolean;
}

/** Runs the replacing of files, which must not be cut short. */
type Protection = (write: () => Promise<void>) => Promise<void>;

export async function buildBatch(
  paths: readonly string[],
  options: BatchOptions,
  protect: Protection = (write) => write(),
): Promise<Batch> {
  const grammars = findGrammars(paths);
  const configuration = new Configuration(options.set);
  const records = new Records(await recordFolder());
  options.signal?.throwIfAborted();
  // Workers can then see every text without a copy of it.
  const memory = grammars.length > 1 ? SharedArrayBuffer : undefined;
  const entries: Entry[] = [];
  const crew = new Crew(options);
  try {
    for (const file of grammars) {
      const entry = prepare(file, () => configuration.requestFor(file, memory), records, options);
      entries.push(entry);
      if (entry.pending) await crew.expect(entry.pending.request);
    }
    await generateAll(entries, crew, options);
    checkForClashes(entries.map(writerOf), new Set(entries.flatMap(({ inputs }) => inputs)));
    const planned = entries.flatMap((entry) => {
      const delivery = failing(entry, () => planDelivery(entry, records, options));
      return delivery ? { entry, delivery } : [];
    });
    if (!options.check) await writeAll(planned, crew, protect);
  } finally {
    await crew.dismiss();
  }
  return { results: entries.map(({ result }) => result), workers: crew.workers };
}

function generateAll(entries: Entry[], crew: Crew, { onProgress }: BatchOptions): Promise<void> {
  let done = 0;
  const report = ({ result }: Entry): void => onProgress?.({ file: result.file, done: ++done, total: entries.length });
  for (const entry of entries) if (!entry.pending) report(entry);
  const jobs = entries.flatMap((entry) => (entry.pending ? { entry, ...entry.pending } : []));
  return crew.generate(
    jobs.map(({ request }) => request),
    (index, outcome) => {
      accept(jobs[index].entry, jobs[index].hash, outcome);
      report(jobs[index].entry);
    },
  );
}

function writeAll(planned: { entry: Entry; delivery: Delivery }[], crew: Crew, protect: Protection): Promise<void> {
  const deliveries = planned.map(({ delivery }) => delivery);
  const folders = deliveries.flatMap(({ outputs }) => outputs.map((path) => dirname(path)));
  for (const folder of new Set(folders)) removeLeftovers(folder);
  return protect(async () => {
    for (const [index, refusal] of (await crew.write(deliveries)).entries())
      if (refusal) fail(planned[index].entry, refusal);
  });
}

/** Reads a grammar, and finds whether it has to be generated. */
function prepare(file: string, read: () => Request, records: Records, options: BatchOptions): Entry {
  const folder = options.outDir ?? dirname(file);
  const result: Entry["result"] = { file, status: "unchanged", outputs: [], diagnostics: [] };
  const entry: Entry = { result, folder, inputs: [file], files: [] };
  failing(entry, () => {
    const request: Request = {
      ...read(),
      ...linePaths(file, options.outDir),
      define: options.define,
      warningsAreErrors: options.warningsAreErrors === true,
      wantsStatistics: options.wantsStatistics,
    };
    for (const { name, level } of request.configuration) if (level !== "command-line") entry.inputs.push(name);
    const hash = hashInputs(request);
    entry.earlier = records.find(file, folder);
    const maySkip = !options.force && !options.wantsStatistics;
    if (maySkip && entry.earlier && isFresh(entry.earlier, hash, folder)) describe(entry, entry.earlier);
    else entry.pending = { request, hash };
  });
  return entry;
}

/**
 * Outputs beside their grammar name no folder, and so are the same wherever the command is run. With an
 * output folder, paths start from the working directory, where the compiler is run too. They are
 * relative and have forward slashes, so that they are the same on every machine.
 */
function linePaths(file: string, outDir: string | undefined): Pick<Request, "linePath" | "lineFolder"> {
  const pathTo = (path: string): string =>
    relative(outDir === undefined ? dirname(file) : ".", path).replaceAll(sep, "/");
  const folder = outDir === undefined ? "" : pathTo(outDir);
  return { linePath: pathTo(file), lineFolder: folder && `${folder}/` };
}

function accept(entry: Entry, hash: string, { files, diagnostics, statistics }: Generated): void {
  const outputs = files.map(({ name, contents, isShared }) => ({ name, digest: digestOf(contents), isShared }));
  describe(entry, { inputs: hash, outputs, diagnostics, formerNames: [] });
  entry.files = files;
  entry.result.statistics = statistics;
  if (hasErrors(diagnostics)) entry.result.status = "failed";
}

function describe(entry: Entry, record: BuildRecord): void {
  entry.record = record;
  entry.result.diagnostics = [...record.diagnostics];
  entry.result.outputs = record.outputs.map(({ name }) => outputPath(entry, name));
}

function writerOf(entry: Entry): Writer {
  const shared = (entry.record?.outputs ?? []).filter(({ isShared }) => isShared);
  return {
    grammar: entry.result.file,
    outputs: entry.result.outputs,
    shared: new Map(shared.map(({ name, digest }) => [outputPath(entry, name), digest])),
  };
}
