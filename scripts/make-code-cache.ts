// Builds one example, so that V8 compiles the code that its dialect needs, and saves that code.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { cachePath, loadCommandLine } from "../src/cli/bin/launch";

async function makeCodeCache(example: string): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "margana-"));
  const cache = cachePath(resolve("dist"), [example]);
  const { script, main } = loadCommandLine(resolve("dist"), cache);
  process.env.MARGANA_CACHE = folder;
  // The second build finds the first one's outputs up to date.
  const build = ["build", example, "-o", folder];
  const statuses = [await main("margana", build), await main("margana", build)];
  if (example.endsWith(".y"))
    statuses.push(await main("margana-yacc", ["-d", "-o", join(folder, "parser.c"), example]));
  writeFileSync(cache, script.createCachedData());
  rmSync(folder, { recursive: true });
  process.exitCode = Math.max(...statuses);
}

void makeCodeCache(process.argv[2]);
