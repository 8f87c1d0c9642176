import { accessSync, constants } from "node:fs";
import { needsSecondProcess } from "../../batch/address-space";
import type { ProgramName } from "../commands";
import { type BundleName, bundleFor } from "./bundles";
import { hasDefaultFlags } from "./cache-file";
import { loadBundle } from "./code-cache";
import { restoreModule } from "./machine-code";
import { relaunch } from "./relaunch";

/** The language server has this many, and they make a useful pool. */
const WANTED_THREADS = 4;

export async function launch(name: ProgramName): Promise<void> {
  if (needsSecondProcess(WANTED_THREADS)) return relaunch();
  const args = process.argv.slice(2);
  const bundleName = bundleFor(name, args);
  const { exports, hasCache } = loadBundle(__dirname, bundleName);
  exports.useModuleCache((module, wasm) => restoreModule(__dirname, module, wasm));
  const status = await exports.main(name, args);
  if (!hasCache) await makeCache(bundleName);
  // All output is written synchronously, and an orderly exit would wait for V8's background compilers.
  process.exit(status);
}

/** The package's caches fit only the Node that packed it. Another gets its own, if it may write beside them. */
async function makeCache(name: BundleName): Promise<void> {
  if (!hasDefaultFlags()) return;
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
