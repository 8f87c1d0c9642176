// Rebuilds each open grammar as it changes. The search for conflicts' causes and fixes comes after, in a worker of its own.
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { type Diagnostic, fileError, hasErrors } from "../diagnostics/diagnostic";
import { Reporter } from "../diagnostics/reporter";
import { configurationEditor } from "../dialects/choose-editor";
import type { Request } from "../request";
import type { Facts } from "./facts";
import type { Snapshot } from "./snapshot";
import { Thread } from "./thread";

const WORKER = join(__dirname, "lsp-worker.js");

/** The search waits for a pause in the typing. */
const PAUSE_MILLISECONDS = 300;

/** Requests with one key are equal. */
interface Keyed {
  key: number;
  request: Request;
}

/** The work on one snapshot. Its diagnostics are nothing if the snapshot was outdated first. */
interface Round extends Keyed {
  outdated: AbortController;
  built: Promise<Diagnostic[] | undefined>;
  searched: Promise<Diagnostic[] | undefined>;
}

export class Checker {
  private readonly builder = new Thread(WORKER);
  private readonly searcher = new Thread(WORKER);
  private readonly rounds = new Map<string, Round>();
  /** Each file's last text that had no errors. */
  private readonly sound = new Map<string, Keyed>();
  private count = 0;

  constructor(private readonly publish: (snapshot: Snapshot, diagnostics: Diagnostic[]) => void) {
    this.builder.start();
  }

  check(snapshot: Snapshot): void {
    const { uri, request } = snapshot;
    const key = ++this.count;
    const outdated = new AbortController();
    const failure = ({ message }: Error): Diagnostic =>
      fileError(snapshot.file.path, "worker-failed", `margana failed on this grammar: ${message}`);
    const report = (diagnostics: Diagnostic[] | undefined): Diagnostic[] | undefined => {
      if (!diagnostics || outdated.signal.aborted) return undefined;
      if (!hasErrors(diagnostics)) this.sound.set(uri, { key, request });
      this.publish(snapshot, diagnostics);
      return diagnostics;
    };
    const built = this.build(snapshot, outdated.signal)
      .catch((error) => [failure(error)])
      .then(report);
    const searched = built.then((found) =>
      found?.some(({ conflict }) => conflict)
        ? this.search(request, outdated.signal)
            .catch((error) => [...found, failure(error)])
            .then(report)
        : found,
    );
    this.rounds.get(uri)?.outdated.abort();
    this.rounds.set(uri, { key, request, outdated, built, searched });
  }

  forget(uri: string): void {
    this.rounds.get(uri)?.outdated.abort();
    this.rounds.delete(uri);
    this.sound.delete(uri);
  }

  /** The diagnostics that are `wanted`, with their fixes. The search is waited for only if there are any. */
  async searched({ uri }: Snapshot, wanted: (diagnostic: Diagnostic) => boolean): Promise<Diagnostic[]> {
    const round = this.rounds.get(uri);
    if (!(await round?.built)?.some(wanted)) return [];
    return (await round?.searched)?.filter(wanted) ?? [];
  }

  /** While a text has errors, this tells of the last one that had none. */
  async describe({ uri, file }: Snapshot, name: string): Promise<(Facts & { isOutdated?: boolean }) | undefined> {
    const round = this.rounds.get(uri);
    if (!round || file.isConfiguration) return undefined;
    const ask = ({ key, request }: Keyed): Promise<Facts | undefined> =>
      this.builder.run("describe", { key, request, name }, round.outdated.signal);
    const current = await ask(round);
    const sound = this.sound.get(uri);
    const earlier = current || !sound ? undefined : await ask(sound);
    return earlier ? { ...earlier, isOutdated: true } : current;
  }

  private async build(snapshot: Snapshot, outdated: AbortSignal): Promise<Diagnostic[] | undefined> {
    const { request, file, refusal } = snapshot;
    if (refusal) return [fileError(refusal.path, refusal.code, refusal.message)];
    if (!file.isConfiguration) return this.builder.run("check", { ...request, conflictDepth: "examples" }, outdated);
    const reporter = new Reporter();
    configurationEditor.check(...snapshot.asConfiguration, reporter);
    return reporter.diagnostics.filter((diagnostic) => diagnostic.file === file.path);
  }

  private async search(request: Request, outdated: AbortSignal): Promise<Diagnostic[] | undefined> {
    await sleep(PAUSE_MILLISECONDS);
    return this.searcher.run("check", { ...request, conflictDepth: "search" }, outdated);
  }
}
