// Writing outputs so that a failure at any point leaves the old ones whole.
import {
  chmodSync,
  closeSync,
  mkdirSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { AccessError, accessing, ifPossible, statusOf } from "./access";

export interface PlannedFile {
  path: string;
  /** One piece, or several for a file too large to hold at once. */
  contents: Uint8Array | Iterable<string | Uint8Array>;
}

let temporaryCount = 0;

/** Writes every file under a temporary name, and renames them only when all are written. */
export function writeTogether(files: readonly PlannedFile[]): void {
  const staged: { temporary: string; target: string; path: string }[] = [];
  try {
    for (const { path, contents } of files) {
      accessing(path, "write", () => {
        const existing = statusOf(path);
        // Renaming would replace a device such as /dev/null with a plain file.
        if (existing && !existing.isFile()) return writePieces(path, contents);
        const target = existing ? realpathSync.native(path) : path;
        const temporary = join(dirname(target), `.margana-${process.pid}-${Date.now() % 1e6}-${temporaryCount++}.tmp`);
        if (!existing && !statusOf(dirname(target))) mkdirSync(dirname(target), { recursive: true });
        staged.push({ temporary, target, path });
        writePieces(temporary, contents);
        if (existing) chmodSync(temporary, existing.mode);
      });
    }
    for (let next = staged[0]; next; staged.shift(), next = staged[0]) {
      const { temporary, target, path } = next;
      accessing(path, "write", () => renameSync(temporary, target));
    }
  } finally {
    for (const { temporary } of staged) ifPossible(() => unlinkSync(temporary));
  }
}

function writePieces(path: string, contents: PlannedFile["contents"]): void {
  const descriptor = openSync(path, "w");
  try {
    for (const piece of contents instanceof Uint8Array ? [contents] : contents) writeFileSync(descriptor, piece);
  } finally {
    closeSync(descriptor);
  }
}

export function hasContents(path: string, contents: Uint8Array): boolean {
  return statusOf(path)?.size === contents.length && ifPossible(() => readFileSync(path).equals(contents)) === true;
}

/** Refuses two writers of one file, and an output that is an input, however the paths are spelled. */
export function checkForClashes(
  writers: readonly { grammar: string; outputs: readonly string[] }[],
  inputs: Iterable<string>,
): void {
  const inputIdentities = new Set([...inputs].map(identityOf));
  const writerOf = new Map<string, string>();
  for (const { grammar, outputs } of writers) {
    for (const path of outputs) {
      const identity = identityOf(path);
      if (identity === undefined) continue;
      const rival = writerOf.get(identity);
      if (inputIdentities.has(identity))
        throw new AccessError(grammar, `its output ${path} would overwrite an input`, "output-clash");
      if (rival === grammar) throw new AccessError(grammar, `two of its outputs would both be ${path}`, "output-clash");
      if (rival !== undefined)
        throw new AccessError(grammar, `it and ${rival} would both write ${path}`, "output-clash");
      writerOf.set(identity, grammar);
    }
  }
}

/** Nothing for a device, which any number may share. */
function identityOf(path: string): string | undefined {
  const status = statusOf(path);
  if (status) return status.isFile() ? (status.ino ? `${status.dev} ${status.ino}` : resolve(path)) : undefined;
  return join(ifPossible(() => realpathSync.native(dirname(path))) ?? resolve(dirname(path)), basename(path));
}
