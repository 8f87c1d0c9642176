// Replacing one plain file in two steps: the first may fail and harms nothing, and the second is quick.
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  type Stats,
  unlinkSync,
} from "node:fs";
import { dirname } from "node:path";
import { errorCode, ifPossible, statusOf, succeeds } from "./access";
import { writeAll } from "./descriptors";
import { beside, type FileTarget } from "./targets";
import { temporaryName } from "./temporaries";
import { windowsDevice } from "./windows";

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
  private losesOwner = false;

  constructor(
    private readonly target: FileTarget,
    private readonly contents: Contents,
  ) {}

  /** Writes the contents under a temporary name, unless the folder takes no new file and the old one is there. */
  stage(): void {
    const { path, existing } = this.target;
    const folder = dirname(path);
    if (!existing && !statusOf(folder) && !windowsDevice(folder)) mkdirSync(folder, { recursive: true });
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
      if (existing) this.losesOwner = !copyOwnerAndMode(existing, writer);
      writeContents(writer, this.contents);
    } finally {
      closeSync(writer);
    }
  }

  /**
   * Writes in place where renaming fails, as it does onto a mounted file, or where it would part a file from its
   * hard links or its owner. Another's file that may not be written can only be renamed over.
   */
  commit(): void {
    const { path, existing } = this.target;
    const staysInPlace = (existing?.nlink ?? 1) > 1 || (this.losesOwner && isWritable(path));
    if (!staysInPlace && this.rename()) return;
    const contents = this.reader === undefined ? this.contents : readFileSync(this.reader);
    // On a full disk, deleting the temporary file first makes room for the contents.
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
    const { temporary, target } = this;
    if (temporary === undefined || !succeeds(() => renameSync(temporary, target.path))) return false;
    this.temporary = undefined;
    return true;
  }
}

/** Returns whether the open file now has that owner and group. Only root may give a file away. */
function copyOwnerAndMode({ uid, gid, mode }: Stats, descriptor: number): boolean {
  const fresh = fstatSync(descriptor);
  const hasOwner = (fresh.uid === uid && fresh.gid === gid) || succeeds(() => fchownSync(descriptor, uid, gid));
  // Some file systems have no modes.
  ifPossible(() => fchmodSync(descriptor, mode));
  return hasOwner;
}

function isWritable(path: string): boolean {
  return succeeds(() => accessSync(path, constants.W_OK));
}
