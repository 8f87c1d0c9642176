// One grammar on its way through a batch.
import { isAbsolute, join } from "node:path";
import { fileError } from "../diagnostics/diagnostic";
import type { Output } from "../emit/output";
import { AccessError } from "../files/access";
import type { Statistics } from "../pipeline";
import type { Request } from "../request";
import type { BuildResult } from "./options";
import type { BuildRecord } from "./records";

export interface Entry {
  result: BuildResult & { statistics?: Statistics };
  /** Where its outputs go. */
  folder: string;
  /** The files that it is made from. */
  inputs: string[];
  /** Of its last build. */
  earlier?: BuildRecord;
  /** Present if it has to be generated. */
  pending?: { request: Request; hash: string };
  /** Of this build. If the grammar is skipped, it is the earlier one. */
  record?: BuildRecord;
  /** None if the grammar is skipped. */
  files: Output[];
}

/** What the file system refused. */
export interface Refusal {
  path: string;
  code: string;
  message: string;
}

export function outputPath({ folder }: Entry, name: string): string {
  return isAbsolute(name) ? name : join(folder, name);
}

/** A file that cannot be read or written fails its grammar, and not the batch. */
export function failing<Result>(entry: Entry, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof AccessError)) throw error;
    fail(entry, error);
    return undefined;
  }
}

export function fail({ result }: Entry, { path, code, message }: Refusal): void {
  result.diagnostics.push(fileError(path, code, message));
  result.status = "failed";
  result.outputs = [];
}
