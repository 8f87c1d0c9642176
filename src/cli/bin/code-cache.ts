// V8's code cache spares parsing and compiling a bundle at every start.
//
// V8 takes a cache from any Node with the same V8, for any source of the same length, and then may
// crash. So a cache file has, one after another: the Node build that made it, the whole source that
// it was made from, and V8's data. It is used only if the first two are exactly today's.
import { readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";
import type { main } from "../main";
import type { BundleName } from "./bundles";

export interface Bundle {
  main: typeof main;
  hasCache: boolean;
  /** Saves the code that has been compiled so far. */
  saveCache(): void;
}

/** Distributions' builds of one version differ, and the size tells them apart. */
function nodeBuild(): string {
  const { version, versions, platform, arch, execPath } = process;
  return `${version} ${versions.v8} ${platform} ${arch} ${statSync(execPath).size}\n`;
}

/** V8's data, if the file can be read and was made for this Node and this source. */
function readCache(path: string, source: Buffer): Buffer | undefined {
  try {
    const build = nodeBuild();
    const cache = readFileSync(path);
    const dataStart = build.length + source.length;
    const fits =
      cache.toString("latin1", 0, build.length) === build && source.equals(cache.subarray(build.length, dataStart));
    return fits ? cache.subarray(dataStart) : undefined;
  } catch {
    return undefined;
  }
}

/** The bundle's text is ASCII, and a function expression, so that it needs no decoding or wrapping here. */
export function loadBundle(folder: string, name: BundleName): Bundle {
  const filename = `${folder}/${name}.js`;
  const cachePath = `${folder}/${name}-${process.version}.cache`;
  const source = readFileSync(filename);
  const cachedData = readCache(cachePath, source);
  const script = new Script(source.toString("latin1"), { filename, cachedData });
  const bundle = { exports: {} as { main: typeof main } };
  script.runInThisContext()(bundle, require, folder);
  const saveCache = (): void => {
    const temporary = `${cachePath}.${process.pid}.tmp`;
    const contents = Buffer.concat([Buffer.from(nodeBuild()), source, script.createCachedData()]);
    // V8 does not check its data, so a torn file must never get the name.
    writeFileSync(temporary, contents, { flush: true });
    renameSync(temporary, cachePath);
  };
  return { main: bundle.exports.main, hasCache: cachedData !== undefined, saveCache };
}
