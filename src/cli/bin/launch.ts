// Starts the bundled command line from V8's code cache, which spares parsing and compiling it. A
// cache that another version of Node made is refused by V8, and the source is compiled as usual.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import type { ProgramName } from "../commands";
import type { main } from "../main";

/** Each cache holds only the code that one program and dialect need, since loading the rest would cost time too. */
export function cachePath(folder: string, name: ProgramName, args: string[]): string {
  if (name !== "margana") return join(folder, "margana-yacc.cache");
  return join(folder, args.some((arg) => arg.endsWith(".y") || arg.endsWith(".yy")) ? "yacc.cache" : "anagram.cache");
}

/** The bundle's text is a function expression, so that it needs no wrapping here. */
export function loadCommandLine(folder: string, cache: string): { script: Script; main: typeof main } {
  const filename = join(folder, "cli.js");
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData });
  const bundle = { exports: {} as { main: typeof main } };
  script.runInThisContext()(bundle, require, folder);
  return { script, main: bundle.exports.main };
}

export async function launch(name: ProgramName): Promise<void> {
  const args = process.argv.slice(2);
  // All output is written synchronously, and an orderly exit would wait for V8's background compilers.
  process.exit(await loadCommandLine(__dirname, cachePath(__dirname, name, args)).main(name, args));
}
