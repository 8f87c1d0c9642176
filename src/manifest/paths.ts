import { realpathSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { ifPossible } from "../files/access";

/** The path that `name` has for a command that runs in `folder`. It is relative if both are. */
export function pathFrom(folder: string, name: string): string {
  if (isAbsolute(name)) return name;
  // The parent of a linked folder is not the folder that holds the link.
  const path = join((name.startsWith("..") && ifPossible(() => realpathSync(folder))) || folder, name);
  return isAbsolute(folder) || !(isAbsolute(path) || path.startsWith("..")) ? path : relative(".", path) || ".";
}

/** The way from a folder to a path, with forward slashes on every system. */
export function portablePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, "/");
}
