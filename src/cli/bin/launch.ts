import { accessSync, constants } from "node:fs";
import { needsSecondProcess } from "../../batch/address-space";
import type { ProgramName } from "../commands";
import { type BundleName, bundleFor } from "./bundles";
import { loadBundle } from "./code-cache";
import { relaunch } from "./relaunch";

/** The language server has this many, and they make a useful pool. */
const WANTED_THREADS = 4;

export async function launch(name: ProgramName): Promise<void> {
  if (needsSecondProcess(WANTED_THREADS)) return relaunch();
  const args = process.argv.slice(2);
  const bundleName = bundleFor(name, args);
  const { main, hasCache } = loadBundle(__dirname, bundleName);
  const status = await main(name, args);
  if (!hasCache) await makeCache(bundleName);
  // All output is written synchronously, and an orderly exit would wait for V8's background compilers.
  process.exit(status);
}

/** The package's caches fit only the Node that packed it. Another gets its own, if it may write beside them. */
async function makeCache(name: BundleName): Promise<void> {
  // A cache is for Node's default flags, and under a limit on address space Node cannot run with those.
  if (process.execArgv.length > 0 || process.env.NODE_OPTIONS) return;
  try {
    accessSync(__dirname, constants.W_OK);
    // Tools that slim packages delete these, and then every attempt would fail.
    accessSync(`${__dirname}/../examples`);
  } catch {
    return;
  }
  const { spawnSync } = await import("node:child_process");
  spawnSync(process.execPath, [`${__dirname}/make-caches.js`, name], { stdio: "ignore" });
}
