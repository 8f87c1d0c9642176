// `*` and `?` in file names, as DOS and Windows have them.
import { readdirSync } from "node:fs";
import { parse } from "node:path";
import { ifPossible, statusOf } from "./access";

/** Letter case does not count, and `.*` also matches a name with no extension. */
export function maskPattern(mask: string): RegExp {
  const translate = (part: string): string =>
    part
      .replace(/[^\w*?]/g, "\\$&")
      .replaceAll("?", ".")
      .replace(/\*+/g, ".*");
  return new RegExp(mask.endsWith(".*") ? `^${translate(mask.slice(0, -2))}(?:\\..*)?$` : `^${translate(mask)}$`, "is");
}

/** The paths that match, in order, or else the pattern itself. As in a Unix shell, a leading dot must be written. */
export function expandWildcards(pattern: string): string[] {
  const { root } = parse(pattern);
  const rest = pattern.slice(root.length);
  if (!/[*?]/.test(rest)) return [pattern];
  let paths = [root];
  // The separators are parts too, so they stay as they were written.
  for (const part of rest.split(/([\\/])/))
    paths = paths.flatMap((start) => namesLike(part, start || ".").map((name) => start + name));
  const found = paths.filter(statusOf).map((path) => (path.startsWith("-") ? `./${path}` : path));
  return found.length > 0 ? found : [pattern];
}

function namesLike(mask: string, folder: string): string[] {
  if (!/[*?]/.test(mask)) return [mask];
  const pattern = maskPattern(mask);
  const names = ifPossible(() => readdirSync(folder)) ?? [];
  return names.filter((name) => pattern.test(name) && (mask.startsWith(".") || !name.startsWith("."))).sort();
}
