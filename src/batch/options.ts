// What callers give to a batch and get from it. These types are public.
import type { Diagnostic } from "../diagnostics/diagnostic";

export interface BuildOptions {
  /** Where to write. By default, beside each grammar. */
  outDir?: string;
  /** Under `outDir`, keep the folders that lead from this one to each grammar. */
  mirror?: string;
  /** A file to touch if no grammar fails. Outputs that are right already are then left untouched. */
  stamp?: string;
  /** Assignments such as `"parser name = calc"`, which override the grammar's own. */
  set?: readonly string[];
  /** Definitions such as `"lr.type=ielr"` for yacc grammars, as bison's `-D` takes them. */
  define?: readonly string[];
  /** The most grammars to build at once. By default, one for each processor. */
  jobs?: number;
  /** Build and write even what is up to date, and replace even a hand-written or read-only file. */
  force?: boolean;
  /** Write nothing, and report out-of-date outputs as `stale`. */
  check?: boolean;
  warningsAreErrors?: boolean;
  /** Aborting rejects the promise, and nothing is written. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface Progress {
  /** The grammar that has just been dealt with. */
  file: string;
  done: number;
  total: number;
}

export interface BuildResult {
  file: string;
  status: "built" | "unchanged" | "stale" | "failed";
  /** The paths of the grammar's outputs. None if it failed. */
  outputs: string[];
  diagnostics: Diagnostic[];
}
