// Fills the code cache. The launcher starts it as a process of its own, and does not wait for it.
//
// V8 compiles a function when it is first called. So each bundle first builds the grammars in warm-up/, writing
// nothing. To save every function instead would slow each start by more than it spares.
import { readdirSync, readFileSync } from "node:fs";
import { devNull } from "node:os";
import { join, parse } from "node:path";
import { setFlagsFromString } from "node:v8";
import { isSyntaxFileName, isYaccName } from "../../dialects/file-names";
import type { ProgramName } from "../commands";
import { type BundleName, loadBundle } from "./bundles";
import { saveModules } from "./code-cache";
import { CodeStore } from "./code-store";

const filesIn = (folder: string): string[] => readdirSync(folder).map((name) => join(folder, name));
const grammars = filesIn(join(__dirname, "warm-up"));
const yacc = grammars.filter(isYaccName);

const WARM_UPS: Record<BundleName, { program: ProgramName; paths: string[]; flags: string[] }> = {
  "yacc-commands": {
    program: "margana-bison",
    paths: yacc,
    flags: ["-v", "-o", devNull, `--defines=${devNull}`, `--report-file=${devNull}`],
  },
  "build-yacc": { program: "margana", paths: yacc, flags: ["--check"] },
  "build-anagram": { program: "margana", paths: grammars.filter(isSyntaxFileName), flags: ["--check"] },
  cli: { program: "margana", paths: grammars, flags: ["--check", "--jobs", "1"] },
};

async function fill(store: CodeStore): Promise<void> {
  // These come first, or V8 would answer with the baseline code that the builds below leave behind.
  const modules = filesIn(__dirname).filter((path) => path.endsWith(".wasm"));
  saveModules(store, new Map(modules.map((path) => [parse(path).name, readFileSync(path)])), setFlagsFromString);

  delete process.env.MARGANA_RECORD;
  for (const [name, { program, paths, flags }] of Object.entries(WARM_UPS)) {
    const { main, saveCode } = loadBundle(name as BundleName, store);
    for (const path of paths) await main(program, [path, ...flags]);
    saveCode();
  }
  store.releaseClaim();
}

// The command has ended, and its caller may be removing the cache folder by now.
const store = CodeStore.open({ mayCreate: false });
if (store) void fill(store);
