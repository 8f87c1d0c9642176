// Builds many grammars: skips the unchanged, generates the rest, and only then writes.
import { digestOf } from "../core/digest";
import { hasErrors } from "../diagnostics/diagnostic";
import { isYaccName } from "../dialects/file-names";
import { AccessError } from "../files/access";
import { Configuration } from "../files/configuration";
import { hasContents } from "../files/outputs";
import { pathFrom } from "../manifest/paths";
import type { Entry } from "../manifest/read";
import type { Request } from "../request";
import { baseName } from "../text/source";
import { areIntact, BuildCache, type BuildRecord, hashInputs } from "./build-cache";
import { linePaths, outputFolder } from "./destination";
import { FileTimes } from "./file-times";
import { type DetailedResult, failing, type GrammarBuild } from "./grammar-build";
import { findExistingHeader } from "./headers";
import { type JobResult, runJob } from "./job";
import type { BuildOptions } from "./options";
import { requestOf } from "./requests";
import { type Job, runJobs, type Schedule } from "./schedule";
import { Spool } from "./spool";
import { type Protection, refuseClashes, reportStaleFiles, writeAll } from "./write";

export interface BatchResult {
  /** In the order of the entries, whatever order they were built in. */
  results: DetailedResult[];
  workers: number;
}

interface BatchOptions extends BuildOptions, Schedule {
  /** Timings need a real build, so nothing is skipped. */
  wantsStatistics?: boolean;
  /** Give each grammar's states and conflicts. One whose last build did not count them is not skipped. */
  wantsCounts?: boolean;
  /** Only the number of conflicts will be shown, so a yacc grammar's need no examples. */
  isBrief?: boolean;
}

export async function buildBatch(
  entries: readonly Entry[],
  options: BatchOptions,
  protect: Protection = async (write) => write(),
): Promise<BatchResult> {
  if (options.mirror !== undefined && options.outDir === undefined)
    throw new AccessError(options.mirror, "mirroring its folders needs an output folder", "usage");
  options.signal?.throwIfAborted();
  const batch = new Batch(options);
  try {
    const builds = entries.map(
      (entry): GrammarBuild => ({
        entry,
        result: { file: entry.path, status: "unchanged", outputs: [], diagnostics: [] },
        folder: ".",
        inputs: [entry.path, ...(entry.manifest ? [entry.manifest] : [])],
        outputs: [],
        headers: new Map(),
        outdated: [],
      }),
    );
    const workers = await runJobs(batch.jobsFor(builds), options);
    refuseClashes(builds, options);
    reportStaleFiles(builds, options);
    if (!options.check) await writeAll(builds, options, { cache: batch.cache, times: batch.times, protect });
    return { results: builds.map(({ result }) => result), workers };
  } finally {
    batch.spool.close();
  }
}

/** What the grammars of one batch share while they are generated. */
class Batch {
  readonly cache = new BuildCache();
  readonly times = new FileTimes();
  readonly spool = new Spool();
  private readonly configuration = new Configuration();

  constructor(private readonly options: BatchOptions) {}

  /** Reads each grammar in turn, and gives a job for each that cannot be skipped. */
  *jobsFor(builds: GrammarBuild[]): Generator<Job> {
    let done = 0;
    const report = ({ entry }: GrammarBuild): void =>
      this.options.onProgress?.({ file: entry.path, done: ++done, total: builds.length });
    for (const build of builds) {
      const pending = failing(build, () => this.prepare(build));
      if (!pending) {
        report(build);
        continue;
      }
      const finish = (result: JobResult): void => {
        this.accept(build, pending.hash, withExistingHeader(build, pending.request, result));
        report(build);
      };
      yield { request: pending.request, finish };
    }
  }

  /** Reads a grammar. Returns nothing if it can be skipped. */
  private prepare(build: GrammarBuild): { request: Request; hash: string } | undefined {
    const { entry, inputs } = build;
    const { force, warningsAreErrors = false, wantsStatistics, wantsCounts, isBrief } = this.options;
    build.folder = outputFolder(entry, this.options);
    for (const path of inputs) this.times.note(path);
    const request: Request = {
      ...requestOf(entry, this.options, this.configuration),
      ...linePaths(entry, build.folder, this.options),
      warningsAreErrors,
    };
    if (isBrief && isYaccName(entry.path)) request.conflictDepth ??= "count";
    for (const { name } of request.configuration.filter(({ level }) => level !== "command-line")) {
      inputs.push(name);
      this.times.note(name);
    }
    const hash = hashInputs(request);

    const earlier = this.cache.find(build);
    build.earlier = earlier;
    const maySkip = !force && !wantsStatistics && (!wantsCounts || earlier?.counts);
    if (maySkip && earlier?.inputs === hash && reuse(build, earlier)) return undefined;
    const existingHeader = findExistingHeader(build, earlier?.outputs[0]?.name ?? baseName(entry.path));
    return { hash, request: { ...request, existingHeader, wantsStatistics: wantsStatistics || wantsCounts } };
  }

  private accept(build: GrammarBuild, hash: string, { files, diagnostics, statistics }: JobResult): void {
    const { force, check, wantsStatistics } = this.options;
    const outputs = files.map(({ name, contents, isShared }) => ({ name, digest: digestOf(contents), isShared }));
    const counts = statistics && { states: statistics.states, conflicts: statistics.conflicts };
    const record = { inputs: hash, outputs, diagnostics, counts, formerNames: [] };
    describe(build, record, outputPaths(build, record));
    if (wantsStatistics) build.result.statistics = statistics;
    for (const [at, { contents, isNamedByUser }] of files.entries()) {
      const path = build.outputs[at];
      if ((!force || check) && hasContents(path, contents)) continue;
      build.outdated.push({
        path,
        contents: check ? [] : this.spool.keep(contents),
        // margana-bison replaces whatever has the name of an output.
        isNamedByUser: isNamedByUser || build.entry.yacc !== undefined,
      });
    }
  }
}

/** Builds once more if the parser has turned out to have another name, by `%output`, and a header has that name too. */
function withExistingHeader(build: GrammarBuild, request: Request, result: JobResult): JobResult {
  const header = hasErrors(result.diagnostics) ? undefined : findExistingHeader(build, result.files[0]?.name ?? "");
  const isSettled = header === undefined || header === request.existingHeader || result.files[1]?.name === header;
  return isSettled ? result : runJob({ ...request, existingHeader: header });
}

/** Takes the last build for this one, unless an output has changed or a header has appeared that it did not write. */
function reuse(build: GrammarBuild, earlier: BuildRecord): boolean {
  const names = earlier.outputs.map(({ name }) => name);
  const paths = outputPaths(build, earlier);
  if (!areIntact(earlier, paths)) return false;
  const header = findExistingHeader(build, names[0] ?? baseName(build.entry.path), names);
  if (header !== undefined && !names.includes(header)) return false;
  describe(build, earlier, paths);
  return true;
}

function outputPaths({ folder }: GrammarBuild, { outputs }: BuildRecord): string[] {
  return outputs.map(({ name }) => pathFrom(folder, name));
}

function describe(build: GrammarBuild, record: BuildRecord, outputs: string[]): void {
  const { result } = build;
  build.record = record;
  build.outputs = outputs;
  result.diagnostics = [...record.diagnostics];
  result.counts = record.counts;
  if (hasErrors(record.diagnostics)) result.status = "failed";
  else result.outputs = outputs;
}
