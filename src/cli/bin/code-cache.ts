// V8's code cache spares parsing and compiling the command line's bundle at every start.
//
// V8 takes a cache from any Node with the same V8, for any source of the same length, and then may
// crash. So a cache file has, one after another: the Node build that made it, the whole source that
// it was made from, and V8's data. It is used only if the first two are exactly today's.
import { existsSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";
import type { ProgramName } from "../commands";
import type { main } from "../main";

export interface CommandLine {
  main: typeof main;
  /** Saves the code that has been compiled so far. */
  saveCache(): void;
}

/** Each cache holds only the code that one program and dialect need, since loading the rest would cost time too. */
function cacheName(name: ProgramName, args: string[]): string {
  if (name !== "margana") return "yacc-commands";
  return args.some((arg) => arg.endsWith(".y") || arg.endsWith(".yy") || arg.endsWith(".ypp")) ? "yacc" : "anagram";
}

/** Distributions' builds of one version differ, and the size tells them apart. */
function nodeBuild(): string {
  const size = statSync(process.execPath, { throwIfNoEntry: false })?.size;
  return `${process.version} ${process.versions.v8} ${process.platform} ${process.arch} ${size}\n`;
}

/** V8's data, if the file is there and was made for this build and source. */
function readCache(path: string, build: string, source: Buffer): Buffer | undefined {
  if (!existsSync(path)) return undefined;
  const cache = readFileSync(path);
  const dataStart = build.length + source.length;
  const fits =
    cache.toString("latin1", 0, build.length) === build && source.equals(cache.subarray(build.length, dataStart));
  return fits ? cache.subarray(dataStart) : undefined;
}

/** The bundle's text is a function expression, so that it needs no wrapping here. */
export function loadCommandLine(folder: string, name: ProgramName, args: string[]): CommandLine {
  const filename = `${folder}/cli.js`;
  const cachePath = `${folder}/${cacheName(name, args)}.cache`;
  const build = nodeBuild();
  const source = readFileSync(filename);
  const script = new Script(source.toString(), { filename, cachedData: readCache(cachePath, build, source) });
  const bundle = { exports: {} as { main: typeof main } };
  script.runInThisContext()(bundle, require, folder);
  const saveCache = (): void => {
    writeFileSync(`${cachePath}.tmp`, Buffer.concat([Buffer.from(build), source, script.createCachedData()]));
    renameSync(`${cachePath}.tmp`, cachePath);
  };
  return { main: bundle.exports.main, saveCache };
}
