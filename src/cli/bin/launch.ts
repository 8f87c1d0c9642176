// Starts the bundled command line from V8's code cache, which spares parsing and compiling it. A
// cache that another version of Node made is refused by V8, and the source is compiled as usual.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import type { main, ProgramName } from "../main";

export function loadCommandLine(folder: string): { script: Script; main: typeof main } {
  const filename = join(folder, "cli.js");
  const cache = join(folder, "cli.cache");
  const source = `(function (module, require, __dirname) {${readFileSync(filename, "latin1")}\n})`;
  const script = new Script(source, { filename, cachedData: existsSync(cache) ? readFileSync(cache) : undefined });
  const bundle = { exports: {} as { main: typeof main } };
  script.runInThisContext()(bundle, require, folder);
  return { script, main: bundle.exports.main };
}

export async function launch(name: ProgramName): Promise<void> {
  process.exitCode = await loadCommandLine(__dirname).main(name, process.argv.slice(2));
}
