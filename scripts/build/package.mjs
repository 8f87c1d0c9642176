// What the package ships beside its code.
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import ts from "typescript";
import { filesUnder } from "./embed.mjs";

/** The libraries inside the bundles ask that their licences and notices go with them. */
export function writeNotices(libraries) {
  const notice = (name) => {
    const files = readdirSync(`node_modules/${name}`).filter((file) => /^(?:licen[cs]e|notice)/i.test(file));
    return [name, ...files.sort().map((file) => readFileSync(`node_modules/${name}/${file}`, "utf8"))].join("\n\n");
  };
  writeFileSync("dist/NOTICES.txt", libraries.sort().map(notice).join("\n\n"));
}

/**
 * The grammars that src/cli/bin/save-code.ts builds, so that V8 compiles what real builds need. They must be small: a
 * larger build turns the optimizer off, and V8 refuses code that was saved under other flags.
 */
export function copyWarmUps() {
  const examples = ["statements.y", "calc.syn", "indentation.syn", "protocol.syn"].map((name) => `examples/${name}`);
  mkdirSync("dist/warm-up");
  for (const path of [...examples, ...filesUnder("scripts/build/warm-up")])
    copyFileSync(path, `dist/warm-up/${basename(path)}`);
}

/** The declarations of the library's entry point, and of the few files that those mention. */
export function writeTypes() {
  const pending = new Set(["src/index.ts"]);
  for (const path of pending) {
    const { outputText, diagnostics } = ts.transpileDeclaration(readFileSync(path, "utf8"), {
      fileName: path,
      reportDiagnostics: true,
    });
    if (diagnostics.length > 0) throw new Error(`${path}: ${diagnostics[0].messageText}`);
    const target = join("dist/types", path.slice("src/".length).replace(/ts$/, "d.ts"));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, outputText);
    for (const [, imported] of outputText.matchAll(/from "(\.[^"]*)"/g))
      pending.add(`${join(dirname(path), imported)}.ts`);
  }
}
