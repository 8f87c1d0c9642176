// The work that builds tables. It can take any time, so the server gives it to workers.
import type { Diagnostic } from "../diagnostics/diagnostic";
import { inspect, investigate } from "../inspect";
import { type Compiled, generate } from "../pipeline";
import type { Request } from "../request";
import { type Facts, factsOf } from "./facts";

/** Hovers come in runs, so the last grammar is kept. */
let kept: { key: number; compiled?: Compiled } | undefined;

export const JOBS = {
  /** The parser is written too, and thrown away, since some faults show only then. */
  check: (request: Request): Diagnostic[] =>
    generate(request, request.conflictDepth === "search" ? investigate : undefined).diagnostics,

  /** Requests with one `key` are equal. Returns nothing if the grammar cannot be read. */
  describe({ key, request, name }: { key: number; request: Request; name: string }): Facts | undefined {
    if (kept?.key !== key) kept = { key, compiled: inspect({ ...request, conflictDepth: "count" }).compiled };
    return kept.compiled && factsOf(kept.compiled, name);
  },
};

export type JobName = keyof typeof JOBS;
export type JobInput<Name extends JobName> = Parameters<(typeof JOBS)[Name]>[0];
export type JobOutput<Name extends JobName> = ReturnType<(typeof JOBS)[Name]>;
export type Job = { [Name in JobName]: { name: Name; input: JobInput<Name> } }[JobName];
