// Fills the code cache. The launcher starts it as a process of its own, and does not wait for it.
import { readdirSync, readFileSync } from "node:fs";
import { parse } from "node:path";
import { setFlagsFromString } from "node:v8";
import { BUNDLE_NAMES } from "./bundles";
import { saveModules, saveScript } from "./code-cache";
import { CodeStore } from "./code-store";

const store = CodeStore.open();
if (store) {
  for (const name of BUNDLE_NAMES) saveScript(store, name, readFileSync(`${__dirname}/${name}.js`), setFlagsFromString);
  const files = readdirSync(__dirname).filter((file) => file.endsWith(".wasm"));
  const modules = new Map(files.map((file) => [parse(file).name, readFileSync(`${__dirname}/${file}`)]));
  saveModules(store, modules, setFlagsFromString);
  store.releaseClaim();
}
