// What the three commands' files do: choose a bundle, load it with the code cache, run it, and exit.
import { dirname, resolve } from "node:path";
import { needsSecondProcess } from "../../batch/address-space";
import { ifPossible } from "../../files/access";
import { cacheFolder } from "../../files/cache-folder";
import { IS_WINDOWS } from "../../files/windows";
import type { ProgramName } from "../commands";
import { commandArguments } from "./arguments";
import { bundleFor, loadBundle } from "./bundles";
import { CodeStore } from "./code-store";
import { relaunch } from "./relaunch";

/** The language server has this many, and they make a useful pool. */
const WANTED_THREADS = 4;

export async function launch(name: ProgramName): Promise<void> {
  if (needsSecondProcess(WANTED_THREADS)) return relaunch();
  const args = commandArguments();
  const store = CodeStore.open();
  const status = await loadBundle(bundleFor(name, args), store).main(name, args);
  if (store?.isIncomplete && store.claim()) await startSavingCode();
  // All output is written synchronously, and an orderly exit would wait for V8's background compilers.
  process.exit(status);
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
