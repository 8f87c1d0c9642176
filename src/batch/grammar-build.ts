// One grammar on its way through a batch.
import { fileError } from "../diagnostics/diagnostic";
import { AccessError } from "../files/access";
import type { PlannedFile } from "../files/outputs";
import type { Entry } from "../manifest/read";
import type { Statistics } from "../pipeline";
import type { BuildRecord } from "./build-cache";
import type { BuildResult } from "./options";

/** What the command line may show besides. */
export interface DetailedResult extends BuildResult {
  statistics?: Statistics;
  counts?: BuildRecord["counts"];
}

export interface GrammarBuild {
  entry: Entry;
  result: DetailedResult;
  /** Where its outputs go. */
  folder: string;
  /** The files that it is made from. */
  inputs: string[];
  /** The paths of the record's outputs. A grammar that has failed may still have reports, which its result leaves out. */
  outputs: string[];
  /** Of its last build. */
  earlier?: BuildRecord;
  /** Of this build. If the grammar is skipped, it is the earlier one. If it cannot be read, there is none. */
  record?: BuildRecord;
  /** The headers that are there already, for each parser's name that has been asked about, without its extension. */
  headers: Map<string, string[]>;
  /** The outputs that have to be written. */
  outdated: (PlannedFile & { isNamedByUser?: boolean })[];
}

/** A file that cannot be read or written fails its grammar, and not the batch. */
export function failing<Result>({ result }: GrammarBuild, work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof AccessError)) throw error;
    result.diagnostics.push(fileError(error.path, error.code, error.message));
    result.status = "failed";
    result.outputs = [];
    return undefined;
  }
}
