// Where a grammar's outputs go, and what `#line` calls the files.

import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { AccessError } from "../files/access";
import { portablePath } from "../manifest/paths";
import type { Entry } from "../manifest/read";
import type { Request } from "../request";
import type { BuildOptions } from "./options";

/** The folder that the outputs' names are relative to. */
export function outputFolder({ path, directory, yacc }: Entry, { outDir, mirror }: BuildOptions): string {
  const own = yacc ? directory : dirname(path);
  if (outDir === undefined || mirror === undefined) return outDir ?? own;
  const below = relative(mirror, own);
  if (below.split(sep)[0] === ".." || isAbsolute(below))
    throw new AccessError(path, `it is not within ${mirror}, whose folders are to be mirrored`, "usage");
  return join(outDir, below);
}

/**
 * Outputs in their own folder name the grammar as seen from there, and so are the same wherever the command is run.
 * With an output folder, paths start from the working directory, where the compiler is run too. They are
 * relative and have forward slashes, so that they are the same on every machine.
 */
export function linePaths(
  { path, file, yacc }: Entry,
  folder: string,
  { outDir }: BuildOptions,
): Pick<Request, "linePath" | "lineFolder"> {
  if (outDir === undefined) return { linePath: yacc ? file : basename(path), lineFolder: "" };
  const start = portablePath(".", folder);
  return { linePath: portablePath(".", path), lineFolder: start && `${start}/` };
}
