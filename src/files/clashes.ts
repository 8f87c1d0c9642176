import { realpathSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { AccessError, ifPossible } from "./access";
import { targetOf } from "./targets";

export interface Writer {
  grammar: string;
  outputs: readonly string[];
  /** The digest of each output that other grammars may write too, if theirs is the same. */
  shared?: ReadonlyMap<string, string>;
}

/** Refuses two writers of one file, and an output that is an input, however the paths are spelled. */
export function checkForClashes(writers: readonly Writer[], inputs: Iterable<string>): void {
  const inputIdentities = new Set([...inputs].map(identityOf));
  const claims = new Map<string, { grammar: string; outputs: readonly string[]; digest: string | undefined }>();
  for (const { grammar, outputs, shared } of writers) {
    const clash = (message: string): AccessError => new AccessError(grammar, message, "output-clash");
    for (const path of outputs) {
      const identity = identityOf(path);
      if (identity === undefined) continue;
      if (inputIdentities.has(identity)) throw clash(`its output ${path} would overwrite an input`);
      const digest = shared?.get(path);
      const rival = claims.get(identity);
      if (rival?.outputs === outputs) throw clash(`two of its outputs would both be ${path}`);
      if (rival && (digest === undefined || digest !== rival.digest))
        throw clash(`it and ${rival.grammar} would both write ${path}${digest ? ", with different contents" : ""}`);
      claims.set(identity, { grammar, outputs, digest });
    }
  }
}

/** Nothing for a stream, which any number may share. */
function identityOf(named: string): string | undefined {
  const target = targetOf(named);
  if (target.kind === "stream") return undefined;
  const { path, existing } = target;
  // On Windows, inode numbers have more bits than a double.
  const isRounded = existing !== undefined && !Number.isSafeInteger(existing.ino);
  const status = isRounded ? ifPossible(() => statSync(path, { bigint: true })) : existing;
  if (status?.ino) return `${status.dev} ${status.ino}`;
  return join(ifPossible(() => realpathSync.native(dirname(path))) ?? resolve(dirname(path)), basename(path));
}
