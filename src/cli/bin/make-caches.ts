// Makes the code caches of the bundles that its arguments name. Each builds an example, so that V8
// compiles the code that this needs.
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

const EXERCISES: Record<BundleName, { program: ProgramName; examples: string[]; flags: string[] }> = {
  "yacc-commands": { program: "margana-bison", examples: ["statements.y"], flags: ["-d", "-o", "parser.c"] },
  "build-yacc": { program: "margana", examples: ["statements.y"], flags: ["-o", "plain"] },
  "build-anagram": { program: "margana", examples: ["calc.syn"], flags: ["-o", "plain"] },
  cli: { program: "margana", examples: ["statements.y", "calc.syn"], flags: ["-o", "full", "--jobs", "1"] },
};

async function makeCache(name: BundleName): Promise<void> {
  const { program, examples, flags } = EXERCISES[name];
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
  process.env.MARGANA_HOME = folder;
  process.chdir(folder);
  try {
    for (const name of process.argv.slice(2)) await makeCache(name as BundleName);
  } finally {
    process.chdir(__dirname);
    rmSync(folder, { recursive: true });
  }
}

void makeCaches();
