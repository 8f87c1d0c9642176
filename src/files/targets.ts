// Where bytes that are written to a path end up.
import { lstatSync, readlinkSync, type Stats } from "node:fs";
import { dirname, isAbsolute } from "node:path";
import { ifPossible } from "./access";
import { windowsDevice, withoutBareDrive } from "./windows";

/** A plain file, or the place for one. Its path is no symbolic link. */
export interface FileTarget {
  kind: "file";
  path: string;
  existing: Stats | undefined;
}

/** Anything else: a device, a FIFO, or a file that this process was given open. It cannot be replaced. */
interface StreamTarget {
  kind: "stream";
  path: string;
  /** Present for standard output and error. Opening those anew would undo a `>>`, and fail for a socket. */
  descriptor?: number;
}

/** As many as Linux follows. */
const MAX_LINKS = 40;
const OPEN_DESCRIPTOR = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/;

/** Follows symbolic links, even to a file that does not exist yet. */
export function targetOf(named: string): FileTarget | StreamTarget {
  const device = windowsDevice(named);
  if (device) return { kind: "stream", path: device.path, descriptor: device.isConsole ? 1 : undefined };
  let path = withoutBareDrive(named);
  for (let links = 0; links <= MAX_LINKS; links++) {
    const number = path.includes("/fd/") ? OPEN_DESCRIPTOR.exec(path)?.[1] : undefined;
    if (number !== undefined)
      return { kind: "stream", path, descriptor: ["1", "2"].includes(number) ? +number : undefined };
    const existing = ifPossible(() => lstatSync(path, { throwIfNoEntry: false }));
    if (existing === undefined || existing.isFile()) return { kind: "file", path, existing };
    if (!existing.isSymbolicLink()) break;
    const link = readlinkSync(path);
    path = isAbsolute(link) ? link : beside(path, link);
  }
  return { kind: "stream", path };
}

/** Unlike `join`, it leaves `..` to the system, which knows what comes before a linked folder. */
export function beside(path: string, name: string): string {
  return `${dirname(path)}/${name}`;
}
