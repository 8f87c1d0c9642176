// On most disks of Windows and macOS, and on some of Linux, `g.c` and `G.C` are one file.
import { lstatSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { remembered } from "../collections/maps";
import { ifPossible } from "./access";
import { IS_WINDOWS, windowsDevice, withoutBareDrive } from "./windows";

/** Elsewhere such disks are too rare to look for at each start. */
const USUALLY_IGNORES_CASE = IS_WINDOWS || process.platform === "darwin";

const known = new Map<string, boolean>();

/** Tries one of the folder's entries in another case. If it has none to try, the folder above it answers. */
export function ignoresCase(folder: string): boolean {
  return remembered(known, folder, () => {
    const names = ifPossible(() => readdirSync(folder)) ?? [];
    const name = names.find((entry) => /^[a-z]/i.test(entry));
    if (name === undefined) return dirname(folder) === folder ? USUALLY_IGNORES_CASE : ignoresCase(dirname(folder));
    const other = name.replace(/^./, (letter) => (letter < "a" ? letter.toLowerCase() : letter.toUpperCase()));
    return !names.includes(other) && ifPossible(() => lstatSync(join(folder, other))) !== undefined;
  });
}

/** The same for two spellings of one path. It does not follow links. */
export function pathKey(path: string): string {
  const absolute = resolve(path);
  return USUALLY_IGNORES_CASE && ignoresCase(dirname(absolute)) ? absolute.toLowerCase() : absolute;
}

/** A grammar's path, with the file's name as the disk has it, since that names the parser and its outputs. */
export function spelledOnDisk(named: string): string {
  if (!USUALLY_IGNORES_CASE || windowsDevice(named)) return named;
  const path = withoutBareDrive(named);
  const spelled = ifPossible(() => lstatSync(path).isFile() && basename(realpathSync.native(path)));
  return spelled ? path.slice(0, -basename(path).length) + spelled : path;
}
