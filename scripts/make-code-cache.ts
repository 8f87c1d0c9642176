// Builds an example with one program, so that V8 compiles the code that this needs, and saves that code.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join, resolve } from "node:path";
import { loadCommandLine } from "../src/cli/bin/code-cache";
import type { ProgramName } from "../src/cli/commands";

/** Many real grammars have conflicts, so the code that explains them is saved too. */
const AMBIGUOUS: Record<string, string> = {
  ".y": "%%\nsum: sum '+' sum | 'n' | name;\nname: 'n';\n",
  ".syn": "line $ -> sum, ';'\nsum -> sum, '+', sum | 'n'\n",
};

async function makeCodeCache(program: ProgramName, example: string): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "margana-"));
  const { main, saveCache } = loadCommandLine(resolve("dist"), program, [example]);
  process.env.MARGANA_CACHE = folder;
  const ambiguous = join(folder, `ambiguous${extname(example)}`);
  writeFileSync(ambiguous, AMBIGUOUS[extname(example)]);
  const flags = program === "margana" ? ["-o", folder] : ["-d", "-o", join(folder, "parser.c")];
  // The second build finds the first one's outputs up to date.
  for (const grammar of [example, example, ambiguous]) process.exitCode ||= await main(program, [grammar, ...flags]);
  saveCache();
  rmSync(folder, { recursive: true });
}

void makeCodeCache(process.argv[2] as ProgramName, process.argv[3]);
