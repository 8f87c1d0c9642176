// The last step of a batch: checks that the outputs may be written, and writes those that have changed.

import { closeSync, mkdirSync, openSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileError } from "../diagnostics/diagnostic";
import { accessing, statusOf } from "../files/access";
import { checkForClashes, type Writer } from "../files/clashes";
import { checkReplaceable } from "../files/generated";
import { replaceTogether, writeStreams } from "../files/outputs";
import { removeLeftovers } from "../files/temporaries";
import { pathFrom } from "../manifest/paths";
import type { BuildCache } from "./build-cache";
import { type FileTimes, setTimes } from "./file-times";
import { failing, type GrammarBuild } from "./grammar-build";
import { findFormerHeaders } from "./headers";
import type { BuildOptions } from "./options";

/** Runs the replacing of files, which must not be cut short. */
export type Protection = (write: () => void) => Promise<void>;

export function refuseClashes(builds: GrammarBuild[], { outDir, mirror, stamp }: BuildOptions): void {
  const writers: Writer[] = builds.map(({ entry, outputs, record }) => ({
    grammar: entry.path,
    outputs: (record?.outputs ?? []).map(({ isShared, digest }, at) => ({
      path: outputs[at],
      digest: isShared ? digest : undefined,
    })),
  }));
  if (stamp !== undefined) writers.push({ grammar: "--stamp", outputs: [{ path: stamp }] });
  const mayMirror = outDir !== undefined && mirror === undefined;
  checkForClashes(writers, allInputs(builds), mayMirror ? "; --mirror keeps the grammars' folders apart" : "");
}

/** Tells of headers that are no longer written. Under `check`, they and all outdated outputs make a grammar stale. */
export function reportStaleFiles(builds: GrammarBuild[], { check }: BuildOptions): void {
  const keyOf = (path: string): string => resolve(path).toLowerCase();
  // Most batches have no former header, and so never need this.
  let written: Set<string> | undefined;
  const isWritten = (path: string): boolean => {
    written ??= new Set(builds.flatMap(({ outputs }) => outputs.map(keyOf)));
    return written.has(keyOf(path));
  };
  for (const build of builds) {
    const { result, record, outdated, folder } = build;
    if (!record || result.status === "failed") continue;
    record.formerNames = findFormerHeaders(build).filter((name) => !isWritten(pathFrom(folder, name)));
    const messages = [
      ...(check ? outdated : []).map(({ path }) => `${path} is ${statusOf(path) ? "out of date" : "missing"}`),
      ...record.formerNames.map(
        (name) => `${pathFrom(folder, name)} was made from this grammar but is no longer written; delete it`,
      ),
    ];
    const severity = check ? "error" : "warning";
    for (const message of messages)
      result.diagnostics.push({ ...fileError(result.file, "stale-output", message), severity });
    if (check && messages.length > 0) result.status = "stale";
  }
}

export async function writeAll(
  builds: GrammarBuild[],
  { force, stamp }: BuildOptions,
  { cache, times, protect }: { cache: BuildCache; times: FileTimes; protect: Protection },
): Promise<void> {
  // Checks, and writes to pipes that may block, come first, while Ctrl-C still works.
  const plans = builds.flatMap((build) => {
    const files = failing(build, () => {
      for (const file of force ? [] : build.outdated) checkReplaceable(file.path, file);
      return writeStreams(build.outdated);
    });
    return files ? { build, files } : [];
  });
  const folders = builds.flatMap(({ outputs }) => outputs.map((path) => dirname(path)));
  for (const folder of new Set(folders)) removeLeftovers(folder);

  await protect(() => {
    for (const { build, files } of plans) {
      const { result, inputs, record } = build;
      failing(build, () => replaceTogether(files));
      if (!record || result.status === "failed") continue;
      if (build.outdated.length > 0) result.status = "built";
      if (stamp === undefined) times.freshen(result.outputs, inputs);
      times.backdateIfEdited(result.outputs, inputs);
      if (record !== build.earlier) cache.save(build, record);
    }
    if (stamp !== undefined && builds.every(({ result }) => result.status !== "failed"))
      touchStamp(stamp, allInputs(builds), times);
  });
}

function allInputs(builds: GrammarBuild[]): string[] {
  return [...new Set(builds.flatMap(({ inputs }) => inputs))];
}

function touchStamp(path: string, inputs: string[], times: FileTimes): void {
  accessing(path, "write", () => {
    mkdirSync(dirname(path), { recursive: true });
    closeSync(openSync(path, "a"));
  });
  setTimes([path], Date.now());
  times.freshen([path], inputs);
  times.backdateIfEdited([path], inputs);
}
