// The language server's piscina tasks: all that builds tables, since that can take any time.
import { workerData } from "piscina";
import { useModules } from "../core/modules";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { inspect, investigate, lostSentences } from "../inspect";
import { type Compiled, generate } from "../pipeline";
import type { Request } from "../request";
import { type Facts, factsOf } from "./facts";

useModules(workerData);

/** Requests with one `key` are equal. */
export interface KeyedRequest {
  key: number;
  request: Request;
}

/** Hovers come in runs, so the last grammar is kept. */
let kept: { key: number; compiled?: Compiled } | undefined;

/** The parser is written too, and thrown away, since some faults show only then. */
export function diagnose(request: Request): Diagnostic[] {
  let lost: Diagnostic[] = [];
  const search = (compiled: Compiled): void => {
    investigate(compiled);
    lost = lostSentences(compiled);
  };
  return generate(request, request.conflictDepth === "search" ? search : undefined).diagnostics.concat(lost);
}

/** Returns nothing if the grammar cannot be read. */
export function describe({ key, request, name }: KeyedRequest & { name: string }): Facts | undefined {
  if (kept?.key !== key) kept = { key, compiled: inspect({ ...request, conflictDepth: "count" }).compiled };
  return kept.compiled && factsOf(kept.compiled, name);
}
