// Names that mean something special on Windows. Node passes every path to the system in a form that turns
// those meanings off, so that `NUL` would be a plain file, and one that is hard to delete.
import { relative } from "node:path";

export const IS_WINDOWS: boolean = process.platform === "win32";

const DEVICE_PATH = /^[\\/]{2}\.[\\/](?![a-z]:)(.+)/i;
const RESERVED_NAME = /(?:^(?:[a-z]:)?|[\\/])(NUL|CON|CONIN\$|CONOUT\$|PRN|AUX|COM[1-9]|LPT[1-9])(?::|(\.[^\\/]*))?$/i;
const FIRST_BUILD_OF_WINDOWS_11 = 22000;

/** The device or pipe that a path names, as `NUL`, `sub\con` and `\\.\pipe\log` do, with a path that Node can open. */
export function windowsDevice(path: string): { path: string; isConsole: boolean } | undefined {
  if (!IS_WINDOWS) return undefined;
  const [, name, extension] = DEVICE_PATH.exec(path) ?? RESERVED_NAME.exec(path) ?? [];
  if (name === undefined || (extension !== undefined && allowsReservedStems())) return undefined;
  return { path: `\\\\.\\${name}`, isConsole: /^CON(?:IN\$|OUT\$)?$/i.test(name) };
}

/** Before Windows 11, `NUL.h` is the device too. */
function allowsReservedStems(): boolean {
  const os: typeof import("node:os") = require("node:os");
  return Number(os.release().split(".")[2]) >= FIRST_BUILD_OF_WINDOWS_11;
}

/** `C:g.y` is in the working directory of drive C. This spells it so that its folder and its name can be told apart. */
export function withoutBareDrive(path: string): string {
  return IS_WINDOWS && /^[a-z]:(?![\\/])/i.test(path) ? relative(".", path) || "." : path;
}
