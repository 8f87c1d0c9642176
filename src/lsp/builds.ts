// Rebuilds each open grammar as it changes, on a worker thread. The search for conflicts' causes and fixes can take
// seconds, so it has a second worker, and never delays a build.
import { setMaxListeners } from "node:events";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Pool } from "../batch/pool";
import { type Diagnostic, fileError, hasErrors } from "../diagnostics/diagnostic";
import { Reporter } from "../diagnostics/reporter";
import { dialectFor } from "../dialects/choose";
import { configurationEditor, editorFor } from "../dialects/choose-editor";
import type { Facts } from "./facts";
import type { Snapshot } from "./snapshot";
import type * as worker from "./worker";

/** The search waits for a pause in the typing. */
const PAUSE_MILLISECONDS = 300;
/** Stopping a task ends its worker, and a new one is much slower. So an outdated task has this long to finish. */
const GRACE_MILLISECONDS = 500;

type Tasks = typeof worker;

/** The tasks for one snapshot. Once a later snapshot outdates it, they give nothing. */
class TaskGroup {
  private isOutdated = false;
  private readonly overdue = new AbortController();

  constructor() {
    setMaxListeners(0, this.overdue.signal);
  }

  outdate(): void {
    this.isOutdated = true;
    setTimeout(() => this.overdue.abort(), GRACE_MILLISECONDS);
  }

  async run<Name extends keyof Tasks>(
    pool: Pool<Tasks>,
    name: Name,
    input: Parameters<Tasks[Name]>[0],
  ): Promise<ReturnType<Tasks[Name]> | undefined> {
    if (this.isOutdated) return undefined;
    try {
      const output = await pool.run(name, input, { signal: this.overdue.signal });
      return this.isOutdated ? undefined : output;
    } catch (error) {
      if (this.isOutdated) return undefined;
      throw error;
    }
  }
}

/** A snapshot's diagnostics: first as a build gives them, and then with what the search adds. */
interface Build extends worker.KeyedRequest {
  tasks: TaskGroup;
  built: Promise<Diagnostic[] | undefined>;
  searched: Promise<Diagnostic[] | undefined>;
}

export class BackgroundBuilds {
  private readonly builder = startWorker();
  private searcher?: Pool<Tasks>;
  private readonly latest = new Map<string, Build>();
  /** Each file's last text that had no errors. */
  private readonly sound = new Map<string, worker.KeyedRequest>();
  private count = 0;

  constructor(private readonly publish: (snapshot: Snapshot, diagnostics: Diagnostic[]) => void) {}

  start(snapshot: Snapshot): void {
    const { uri, request } = snapshot;
    const key = ++this.count;
    const tasks = new TaskGroup();
    const failure = ({ message }: Error): Diagnostic =>
      fileError(snapshot.file.path, "worker-failed", `margana failed on this grammar: ${message}`);
    const report = (diagnostics: Diagnostic[] | undefined): Diagnostic[] | undefined => {
      if (!diagnostics || this.latest.get(uri)?.key !== key) return undefined;
      if (!hasErrors(diagnostics)) this.sound.set(uri, { key, request });
      this.publish(snapshot, diagnostics);
      return diagnostics;
    };
    const previous = this.latest.get(uri);
    previous?.tasks.outdate();
    // Of the texts that are typed during one build, only the last is built.
    const built = Promise.resolve(previous?.built)
      .then(() => this.build(snapshot, tasks))
      .catch((error) => [failure(error)])
      .then(report);
    const { canLoseSentences } = editorFor(dialectFor(request.file.name, request.yacc));
    const searched = built.then(async (found) => {
      const hasConflicts = found?.some(({ conflict }) => conflict);
      if (!found || !(hasConflicts || (canLoseSentences && !snapshot.file.isConfiguration && !hasErrors(found))))
        return found;
      const all = await this.search(snapshot, tasks).catch((error) => [...found, failure(error)]);
      return hasConflicts || all?.length !== found.length ? report(all) : found;
    });
    this.latest.set(uri, { key, request, tasks, built, searched });
  }

  forget(uri: string): void {
    this.latest.get(uri)?.tasks.outdate();
    this.latest.delete(uri);
    this.sound.delete(uri);
  }

  /** The diagnostics that are `wanted`, with their fixes. The search is waited for only if there are any. */
  async searched({ uri }: Snapshot, wanted: (diagnostic: Diagnostic) => boolean): Promise<Diagnostic[]> {
    const build = this.latest.get(uri);
    if (!(await build?.built)?.some(wanted)) return [];
    return (await build?.searched)?.filter(wanted) ?? [];
  }

  /** While a text has errors, this tells of the last one that had none. */
  async describe({ uri, file }: Snapshot, name: string): Promise<(Facts & { isOutdated?: boolean }) | undefined> {
    const build = this.latest.get(uri);
    if (!build || file.isConfiguration) return undefined;
    const ask = ({ key, request }: worker.KeyedRequest): Promise<Facts | undefined> =>
      build.tasks.run(this.builder, "describe", { key, request, name });
    const current = await ask(build);
    const sound = this.sound.get(uri);
    const earlier = current || !sound ? undefined : await ask(sound);
    return earlier ? { ...earlier, isOutdated: true } : current;
  }

  private async build(snapshot: Snapshot, tasks: TaskGroup): Promise<Diagnostic[] | undefined> {
    const { request, file, refusal } = snapshot;
    if (refusal) return refusal;
    if (!file.isConfiguration) return tasks.run(this.builder, "diagnose", { ...request, conflictDepth: "examples" });
    const reporter = new Reporter();
    configurationEditor.check(...snapshot.asConfiguration, reporter);
    return reporter.diagnostics.filter((diagnostic) => diagnostic.file === file.path);
  }

  private async search({ request }: Snapshot, tasks: TaskGroup): Promise<Diagnostic[] | undefined> {
    this.searcher ??= startWorker();
    await sleep(PAUSE_MILLISECONDS);
    return tasks.run(this.searcher, "diagnose", { ...request, conflictDepth: "search" });
  }
}

function startWorker(): Pool<Tasks> {
  return new Pool(join(__dirname, "lsp-worker.js"), 1, "diagnose");
}
