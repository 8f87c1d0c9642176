import { needsSecondProcess } from "../../batch/address-space";
import type { ProgramName } from "../commands";
import { bundleFor } from "./bundles";
import { loadBundle } from "./code-cache";
import { relaunch } from "./relaunch";

/** The language server has this many, and they make a useful pool. */
const WANTED_THREADS = 4;

export async function launch(name: ProgramName): Promise<void> {
  if (needsSecondProcess(WANTED_THREADS)) return relaunch();
  const args = process.argv.slice(2);
  // All output is written synchronously, and an orderly exit would wait for V8's background compilers.
  process.exit(await loadBundle(__dirname, bundleFor(name, args)).main(name, args));
}
