// V8's code cache spares parsing and compiling a bundle at every start.
import { readFileSync } from "node:fs";
import { Script } from "node:vm";
import type * as entry from "../main";
import type { BundleName } from "./bundles";
import { readCache, writeCache } from "./cache-file";

export interface Bundle {
  exports: typeof entry;
  hasCache: boolean;
  /** Saves the code that has been compiled so far. */
  saveCache(): void;
}

/** The bundle's text is ASCII, and a function expression, so that it needs no decoding or wrapping here. */
export function loadBundle(folder: string, name: BundleName): Bundle {
  const filename = `${folder}/${name}.js`;
  const source = readFileSync(filename);
  const cachedData = readCache(folder, name, source);
  const script = new Script(source.toString("latin1"), { filename, cachedData });
  const bundle = { exports: {} as typeof entry };
  script.runInThisContext()(bundle, require, folder);
  const saveCache = (): void => writeCache(folder, name, source, script.createCachedData());
  return { exports: bundle.exports, hasCache: cachedData !== undefined, saveCache };
}
