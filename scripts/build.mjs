// Builds the WASM core, embeds it and the engines' C in modules, and bundles everything into dist/.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.\w+$/.test(name))
    .map((name) => join(folder, name))
    .sort();

const digestOf = (paths) =>
  paths
    .reduce((hash, path) => hash.update(readFileSync(path)), createHash("sha256"))
    .digest("hex")
    .slice(0, 16);

const embed = (name, value, type = "") =>
  writeFileSync(`build/embedded/${name}.ts`, `const value${type} = ${JSON.stringify(value)};\nexport default value;\n`);

const run = (script, ...args) => execFileSync(process.execPath, [script, ...args], { stdio: "inherit" });

/** Compiling takes seconds, so a core whose sources have not changed is kept. */
async function buildCores() {
  const digest = digestOf([...filesUnder("assembly"), "asconfig.json", "package.json"]);
  const stamp = `core-${digest}.stamp`;
  const built = readdirSync("build");
  if (!built.includes(stamp)) {
    const { default: asc } = await import("assemblyscript/asc");
    for (const name of built.filter((name) => name.endsWith(".stamp"))) rmSync(join("build", name));
    for (const target of ["release", "checked"]) {
      const { error } = await asc.main(["--target", target], { stdout: process.stdout, stderr: process.stderr });
      if (error) process.exit(1);
    }
    writeFileSync(join("build", stamp), "");
  }
  embed("core", readFileSync("build/core.wasm", "base64"), ": string");
  embed("core-checked", readFileSync("build/core-checked.wasm", "base64"), ": string");
}

function embedEngine(dialect) {
  const parts = filesUnder(`src/emit/${dialect}/engine`).map((path) => [
    basename(path, ".c"),
    readFileSync(path, "utf8").replaceAll("\r\n", "\n"),
  ]);
  embed(`${dialect}-engine`, Object.fromEntries(parts));
}

function embedExplorer() {
  const bundle = (entry) =>
    buildSync({ entryPoints: [entry], bundle: true, minify: true, write: false, target: "es2022" }).outputFiles[0].text;
  embed("explorer", { script: bundle("src/explorer/page/main.ts"), style: bundle("src/explorer/page/style.css") });
}

function bundle() {
  const common = {
    bundle: true,
    platform: "node",
    target: "node20",
    outdir: "dist",
    external: ["piscina"],
    logLevel: "warning",
  };
  buildSync({ ...common, entryPoints: { index: "src/index.ts", worker: "src/batch/worker.ts" } });
  buildSync({
    ...common,
    entryPoints: { cli: "src/cli/main.ts" },
    minifyWhitespace: true,
    minifySyntax: true,
    alias: { "node:child_process": "./scripts/no-child-process.cjs" },
    supported: { "dynamic-import": false },
  });
  for (const name of ["margana", "margana-yacc"]) {
    buildSync({ ...common, entryPoints: { [name]: `src/cli/bin/${name}.ts` }, banner: { js: "#!/usr/bin/env node" } });
    chmodSync(`dist/${name}.js`, 0o755);
  }
  buildSync({ ...common, entryPoints: ["scripts/make-code-cache.ts"], outdir: "build" });
  run("build/make-code-cache.js");
}

rmSync("dist", { recursive: true, force: true });
mkdirSync("build/embedded", { recursive: true });
await buildCores();
embedEngine("anagram");
embedEngine("yacc");
embedExplorer();
embed("version", {
  number: JSON.parse(readFileSync("package.json", "utf8")).version,
  // Outputs are rebuilt when the generator changes, whether or not its version number does.
  digest: digestOf([...filesUnder("src"), "build/core.wasm"]),
});
bundle();
if (!process.argv.includes("--no-types")) run("node_modules/typescript/bin/tsc", "--project", "tsconfig.types.json");
