// Replacing one plain file in two steps: the first may fail and harms nothing, and the second is quick.
import { closeSync, fchmodSync, mkdirSync, openSync, readFileSync, renameSync, unlinkSync } from "node:fs";
import { dirname } from "node:path";
import { errorCode, ifPossible, statusOf } from "./access";
import { writeAll } from "./descriptors";
import { beside, type FileTarget } from "./targets";
import { temporaryName } from "./temporaries";

/** One piece, or several for a file too large to hold at once. */
export type Contents = Uint8Array | Iterable<string | Uint8Array>;

export function writeContents(descriptor: number, contents: Contents): void {
  for (const piece of contents instanceof Uint8Array ? [contents] : contents) writeAll(descriptor, piece);
}

export function overwrite(path: string, contents: Contents): void {
  const descriptor = openSync(path, "w");
  try {
    writeContents(descriptor, contents);
  } finally {
    closeSync(descriptor);
  }
}

export class Replacement {
  private temporary?: string;
  /** Open on the temporary file, so that its contents outlive its name. */
  private reader?: number;

  constructor(
    private readonly target: FileTarget,
    private readonly contents: Contents,
  ) {}

  /** Writes the contents under a temporary name, unless the folder takes no new file and the old one is there. */
  stage(): void {
    const { path, existing } = this.target;
    if (!existing && !statusOf(dirname(path))) mkdirSync(dirname(path), { recursive: true });
    const temporary = beside(path, temporaryName());
    let writer: number;
    try {
      writer = openSync(temporary, "wx");
    } catch (error) {
      if (existing && ["EACCES", "EPERM", "EROFS"].includes(errorCode(error) ?? "")) return;
      throw error;
    }
    this.temporary = temporary;
    try {
      this.reader = openSync(temporary, "r");
      // Some file systems have no modes.
      if (existing) ifPossible(() => fchmodSync(writer, existing.mode));
      writeContents(writer, this.contents);
    } finally {
      closeSync(writer);
    }
  }

  /** Writes in place where renaming fails, as it does onto a mounted file, or would part a file from its hard links. */
  commit(): void {
    const { path, existing } = this.target;
    if ((existing?.nlink ?? 1) <= 1 && this.rename()) return;
    const contents = this.reader === undefined ? this.contents : readFileSync(this.reader);
    // This frees the room that the contents need.
    this.cleanUp();
    overwrite(path, contents);
  }

  cleanUp(): void {
    const { reader, temporary } = this;
    this.reader = this.temporary = undefined;
    if (reader !== undefined) closeSync(reader);
    if (temporary !== undefined) ifPossible(() => unlinkSync(temporary));
  }

  private rename(): boolean {
    if (this.temporary === undefined) return false;
    try {
      renameSync(this.temporary, this.target.path);
    } catch {
      return false;
    }
    this.temporary = undefined;
    return true;
  }
}
