// Makes the code caches, when margana is built and again for the Node that installs it. Each bundle
// builds an example, so that V8 compiles the code that this needs.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import type { ProgramName } from "../commands";
import type { BundleName } from "./bundles";
import { loadBundle } from "./code-cache";

/** Many real grammars have conflicts, so the code that reports them is saved too. */
const AMBIGUOUS: Record<string, string> = {
  ".y": "%%\nsum: sum '+' sum | 'n' | name;\nname: 'n';\n",
  ".syn": "line $ -> sum, ';'\nsum -> sum, '+', sum | 'n'\n",
};

async function makeCache(name: BundleName, program: ProgramName, examples: string[], flags: string[]): Promise<void> {
  const { main, saveCache } = loadBundle(__dirname, name);
  for (const example of examples.map((file) => join(__dirname, "../examples", file))) {
    const ambiguous = `ambiguous${extname(example)}`;
    writeFileSync(ambiguous, AMBIGUOUS[extname(example)]);
    // The second build finds the first one's outputs up to date.
    for (const grammar of [example, example, ambiguous]) {
      if ((await main(program, [grammar, ...flags])) !== 0) throw new Error(`${name} could not build ${grammar}`);
    }
  }
  saveCache();
}

async function makeCaches(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "margana-"));
  process.env.MARGANA_CACHE = folder;
  process.chdir(folder);
  try {
    await makeCache("yacc-commands", "margana-bison", ["statements.y"], ["-d", "-o", "parser.c"]);
    await makeCache("build-yacc", "margana", ["statements.y"], ["-o", "plain"]);
    await makeCache("build-anagram", "margana", ["calc.syn"], ["-o", "plain"]);
    await makeCache("cli", "margana", ["statements.y", "calc.syn"], ["-o", "full", "--jobs", "1"]);
  } finally {
    process.chdir(__dirname);
    rmSync(folder, { recursive: true });
  }
}

void makeCaches();
