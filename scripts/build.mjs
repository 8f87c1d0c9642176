// Builds the WASM core, embeds it and the engines' C in modules, and bundles everything into dist/.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import ts from "typescript";
import { parseTemplate } from "./embed-engine.mjs";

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

/** Each embedded module is a function, so that its data costs nothing until it is needed, and then only once. */
function embed(name, expression) {
  const code = `const load = () => ${expression};
let loaded: ReturnType<typeof load> | undefined;
export default () => (loaded ??= load());
`;
  writeFileSync(`build/embedded/${name}.ts`, code);
}

function embedJson(name, value) {
  writeFileSync(`build/${name}.json`, JSON.stringify(value));
  embed(name, `JSON.parse(${JSON.stringify(JSON.stringify(value))})`);
}

/** The script's messages are shown only if it fails. */
const makeCodeCache = (...args) =>
  execFileSync(process.execPath, ["scripts/run-ts.mjs", "scripts/make-code-cache.ts", ...args], { stdio: "pipe" });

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
  for (const name of ["core", "core-checked"])
    embed(name, `Buffer.from("${readFileSync(`build/${name}.wasm`, "base64")}", "base64")`);
}

function embedEngine(dialect) {
  const parts = filesUnder(`src/emit/${dialect}/engine`).map((path) => [
    basename(path, ".c"),
    parseTemplate(readFileSync(path, "utf8")),
  ]);
  embedJson(`${dialect}-engine`, Object.fromEntries(parts));
}

function embedExplorer() {
  const bundle = (entry) =>
    buildSync({ entryPoints: [entry], bundle: true, minify: true, write: false, target: "es2022" }).outputFiles[0].text;
  embedJson("explorer", { script: bundle("src/explorer/page/main.ts"), style: bundle("src/explorer/page/style.css") });
}

/** Every byte of this bundle is paid for at each start, so it is minified and its data is in files beside it. */
function bundleCommandLine(common) {
  const files = { core: "core.wasm", "anagram-engine": "anagram-engine.json", "yacc-engine": "yacc-engine.json" };
  const alias = { "node:child_process": "./scripts/no-child-process.cjs" };
  for (const [name, file] of Object.entries(files)) {
    const read = `require("node:fs").readFileSync(__dirname + "/${file}"`;
    embed(`${name}-file`, file.endsWith(".json") ? `JSON.parse(${read}, "utf8"))` : `${read})`);
    copyFileSync(`build/${file}`, `dist/${file}`);
    alias[`#embedded/${name}`] = `./build/embedded/${name}-file.ts`;
  }
  buildSync({
    ...common,
    entryPoints: { cli: "src/cli/main.ts" },
    external: [...common.external, "./tools.js"],
    alias,
    minify: true,
    supported: { "dynamic-import": false },
    // src/cli/bin/launch.ts calls this function.
    banner: { js: "(function (module, require, __dirname) {" },
    footer: { js: "})" },
  });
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
  buildSync({
    ...common,
    entryPoints: { index: "src/index.ts", worker: "src/batch/worker.ts", tools: "src/cli/tools.ts" },
  });
  bundleCommandLine(common);
  for (const name of ["margana", "margana-yacc"]) {
    buildSync({ ...common, entryPoints: { [name]: `src/cli/bin/${name}.ts` }, banner: { js: "#!/usr/bin/env node" } });
    chmodSync(`dist/${name}.js`, 0o755);
  }
  makeCodeCache("margana", "examples/calc.syn");
  makeCodeCache("margana", "examples/statements.y");
  makeCodeCache("margana-yacc", "examples/statements.y");
}

/** The libraries inside the bundles ask that their notices go with them. */
function writeNotices() {
  const notice = (name) => `${name}\n\n${readFileSync(`node_modules/${name}/LICENSE`, "utf8")}`;
  writeFileSync("dist/NOTICES.txt", ["commander", "tinybench", "assemblyscript"].map(notice).join("\n\n"));
}

/** The declarations of the library's entry point, and of the few files that those mention. */
function writeTypes() {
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

rmSync("dist", { recursive: true, force: true });
mkdirSync("build/embedded", { recursive: true });
await buildCores();
embedEngine("anagram");
embedEngine("yacc");
embedExplorer();
// Outputs are rebuilt when the generator changes, whether or not its version number does.
const version = {
  number: JSON.parse(readFileSync("package.json", "utf8")).version,
  digest: digestOf([...filesUnder("src"), "build/core.wasm"]),
};
writeFileSync("build/embedded/version.ts", `export default ${JSON.stringify(version)};\n`);
bundle();
writeNotices();
writeTypes();
