// What the three commands' files do: choose a bundle, load it with the code cache, run it, and exit.
import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { needsSecondProcess } from "../../batch/address-space";
import { ifPossible } from "../../files/access";
import { cacheFolder } from "../../files/cache-folder";
import { IS_WINDOWS } from "../../files/windows";
import type { ProgramName } from "../commands";
import { commandArguments } from "./arguments";
import { type BundleExports, type BundleName, bundleFor } from "./bundles";
import { loadScript, restoreModule } from "./code-cache";
import { CodeStore } from "./code-store";
import { relaunch } from "./relaunch";

/** The language server has this many, and they make a useful pool. */
const WANTED_THREADS = 4;

export async function launch(name: ProgramName): Promise<void> {
  if (needsSecondProcess(WANTED_THREADS)) return relaunch();
  const args = commandArguments();
  const store = CodeStore.open();
  const { main, useModuleCache } = loadBundle(bundleFor(name, args), store);
  if (store) useModuleCache((module, wasm) => restoreModule(store, module, wasm));
  const status = await main(name, args);
  if (store?.isIncomplete && store.claim()) await startSavingCode();
  // All output is written synchronously, and an orderly exit would wait for V8's background compilers.
  process.exit(status);
}

/** A bundle's text is a function expression, so that it needs no wrapping here. */
function loadBundle(name: BundleName, store: CodeStore | undefined): BundleExports {
  const filename = `${__dirname}/${name}.js`;
  const bundle = { exports: {} as BundleExports };
  loadScript(store, name, readFileSync(filename), filename).runInThisContext()(bundle, require, __dirname);
  return bundle.exports;
}

/** Compiling everything takes most of a second, so it goes on after this process, at the lowest priority. */
async function startSavingCode(): Promise<void> {
  const [{ spawn }, { constants, setPriority }] = await Promise.all([import("node:child_process"), import("node:os")]);
  ifPossible(() => {
    const { pid } = spawn(process.execPath, [`${__dirname}/save-code.js`], {
      // Windows would not let the user delete a folder that it runs in, and would end it with this process.
      cwd: dirname(process.execPath),
      detached: IS_WINDOWS,
      windowsHide: true,
      stdio: "ignore",
      env: { ...process.env, NODE_OPTIONS: "", MARGANA_CACHE: resolve(cacheFolder()) },
    }).on("error", () => {});
    if (pid) setPriority(pid, constants.priority.PRIORITY_LOW);
  });
}
