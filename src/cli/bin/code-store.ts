// The files of the code cache. Each build of margana has a folder for each build of Node, under `code` in the
// user's cache folder. An entry is V8's data, and then a checksum of its source and that data. V8 checks
// neither, and runs whatever it is given. So a folder or file that others could have written is never used.
import {
  closeSync,
  fstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  rmSync,
  type Stats,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { dirname, relative } from "node:path";
import version from "#embedded/version";
import { ifPossible, statusOf, succeeds } from "../../files/access";
import { cacheFolder } from "../../files/cache-folder";
import { IS_WINDOWS } from "../../files/windows";
import { checksumOf } from "./checksum";

const CHECKSUM_BYTES = 8;
/** A folder takes about 3 MB. */
const MAX_FOLDERS = 6;
const FOLDER_NAME = /^margana-.*-node-/;
/** The time of this file tells when a process last set out to fill the folder. */
const CLAIM = "claim";
/** A process that has not finished by then is taken to have been ended. */
const CLAIM_MILLISECONDS = 60_000;
const OTHERS_WRITE = 0o002;
const GROUP_WRITES = 0o020;

export class CodeStore {
  /** Whether an entry was asked for that is missing or damaged. */
  isIncomplete = false;

  private constructor(private readonly folder: string) {}

  /** Nothing if the cache is off or unsafe. The very first run only makes the folder, and gets nothing either. */
  static open({ mayCreate = true } = {}): CodeStore | undefined {
    if (process.env.MARGANA_CODE_CACHE === "0") return undefined;
    const cache = cacheFolder();
    const status = statusOf(cache);
    // Many systems give each user a group, and let it write every folder. Those within are closed to it.
    if (!isTrustedPlace(cache) || (status && !isOwn(status, OTHERS_WRITE))) return undefined;
    // Distributions' builds of one version differ, and the size tells them apart.
    const node = `${process.version}-${process.platform}-${process.arch}-${statusOf(process.execPath)?.size}`;
    const folder = `${cache}/code/margana-${version.digest}-node-${node}`;
    const existing = statusOf(folder);
    if (existing) return isOwn(existing) ? new CodeStore(folder) : undefined;
    // Under sudo, HOME may still be the user's, who could not use a folder that root had made there.
    if (!mayCreate || (process.geteuid?.() === 0 && ownerAbove(folder) !== 0)) return undefined;
    ifPossible(() => mkdirSync(folder, { recursive: true, mode: 0o700 }) && removeOldFolders(`${cache}/code`));
    return undefined;
  }

  /** V8's data, in memory of its own, if it is whole and was made from this source. */
  read(name: string, source: Uint8Array): Buffer | undefined {
    let data: Buffer | undefined;
    try {
      data = readEntry(`${this.folder}/${name}`, source);
    } catch {
      // Whatever the reason, the code can be compiled instead.
    }
    this.isIncomplete ||= !data;
    return data;
  }

  /** A reader that comes too early sees a wrong checksum. */
  write(name: string, source: Uint8Array, data: Uint8Array): void {
    const checksum = Buffer.alloc(CHECKSUM_BYTES);
    checksum.writeBigInt64LE(checksumOf(source, data));
    rmSync(`${this.folder}/${name}`, { force: true });
    writeFileSync(`${this.folder}/${name}`, Buffer.concat([data, checksum]), { flag: "wx", mode: 0o600 });
  }

  /** Whether this process is the one to fill the folder, of all that found it incomplete. */
  claim(): boolean {
    const path = `${this.folder}/${CLAIM}`;
    const earlier = statusOf(path);
    if (earlier && Math.abs(Date.now() - earlier.mtimeMs) < CLAIM_MILLISECONDS) return false;
    return succeeds(() => writeFileSync(path, `${process.pid}\n`, { flag: earlier ? "w" : "wx", mode: 0o600 }));
  }

  releaseClaim(): void {
    ifPossible(() => utimesSync(`${this.folder}/${CLAIM}`, 0, 0));
  }
}

function readEntry(path: string, source: Uint8Array): Buffer | undefined {
  const descriptor = openSync(path, "r");
  try {
    const status = fstatSync(descriptor);
    if (!isOwn(status) || status.size < CHECKSUM_BYTES) return undefined;
    const data = Buffer.allocUnsafeSlow(status.size - CHECKSUM_BYTES);
    const checksum = Buffer.alloc(CHECKSUM_BYTES);
    for (const part of [data, checksum]) readSync(descriptor, part, 0, part.length, null);
    return checksum.readBigInt64LE() === checksumOf(source, data) ? data : undefined;
  } finally {
    closeSync(descriptor);
  }
}

function isOwn({ uid, mode }: Stats, forbidden = OTHERS_WRITE | GROUP_WRITES): boolean {
  return !process.geteuid || (uid === process.geteuid() && (mode & forbidden) === 0);
}

/** Of the nearest folder that exists. */
function ownerAbove(path: string): number | undefined {
  const parent = dirname(path);
  return parent === path ? undefined : (statusOf(parent)?.uid ?? ownerAbove(parent));
}

/** Node cannot tell who may write a file on Windows. There, only the user's own profile is trusted. */
function isTrustedPlace(folder: string): boolean {
  if (!IS_WINDOWS) return true;
  const { LOCALAPPDATA, USERPROFILE } = process.env;
  return [LOCALAPPDATA, USERPROFILE].some((own) => own && !/^\.\.(?:\\|$)|^\w:|^\\/.test(relative(own, folder)));
}

function removeOldFolders(parent: string): void {
  const folders = readdirSync(parent)
    .filter((name) => FOLDER_NAME.test(name))
    .map((name) => ({ path: `${parent}/${name}`, time: statusOf(`${parent}/${name}`)?.mtimeMs ?? 0 }))
    .sort((a, b) => b.time - a.time);
  for (const { path } of folders.slice(MAX_FOLDERS)) rmSync(path, { recursive: true, force: true });
}
