// Runs the command line on the examples, so that V8 compiles what a build needs, and saves that code.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { loadCommandLine } from "../src/cli/bin/launch";

async function makeCodeCache(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "margana-"));
  process.env.MARGANA_CACHE = folder;
  const { script, main } = loadCommandLine(resolve("dist"));
  for (const example of ["calc.syn", "json.syn", "json.syn", "statements.y"]) {
    process.exitCode ||= await main("margana", ["build", join("examples", example), "-o", folder]);
  }
  process.exitCode ||= await main("margana-yacc", ["-d", "-o", join(folder, "parser.c"), "examples/statements.y"]);
  writeFileSync("dist/cli.cache", script.createCachedData());
  rmSync(folder, { recursive: true });
}

void makeCodeCache();
