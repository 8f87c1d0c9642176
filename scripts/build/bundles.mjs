// The JavaScript in dist/.
import { isAscii } from "node:buffer";
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, readFileSync } from "node:fs";
import { parse, resolve } from "node:path";
import { build } from "esbuild";
import { embed } from "./embed.mjs";

const COMMON = {
  bundle: true,
  platform: "node",
  target: "node20",
  outdir: "dist",
  external: ["piscina"],
  logLevel: "warning",
  metafile: true,
};

/** The bundles that the command line loads only when it needs them, by the path that it imports. */
const ON_DEMAND = {
  "./tools.js": { name: "tools", source: "src/cli/tools.ts" },
  "../lsp/main.js": { name: "lsp", source: "src/lsp/main.ts" },
};

const leaveOutOnDemand = {
  name: "on-demand",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\..*\.js$/ }, ({ path }) =>
      Object.hasOwn(ON_DEMAND, path) ? { path: `./${ON_DEMAND[path].name}.js`, external: true } : undefined,
    ),
};

/** The bundles that the launcher chooses from, in src/cli/bin/bundles.ts, and the modules that each leaves out. */
const COMMAND_LINES = {
  cli: [],
  "yacc-commands": ["dialects/anagram/dialect", "cli/build", "cli/parse-arguments"],
  "build-yacc": ["dialects/anagram/dialect", "cli/yacc", "cli/parse-arguments", "batch/watch"],
  "build-anagram": ["dialects/yacc/dialect", "cli/yacc", "cli/parse-arguments", "batch/watch"],
};

const leaveOut = (modules) => ({
  name: "leave-out",
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.ts$/ }, ({ path }) =>
      modules.some((module) => path === resolve(`src/${module}.ts`)) ? { contents: "module.exports = {};" } : undefined,
    ),
});

/** Puts the data files in dist/. Returns the aliases by which a bundle reads them from there. */
function shipData(dataFiles) {
  const alias = {};
  for (const file of dataFiles) {
    const { name } = parse(file);
    const read = `require("node:fs").readFileSync(__dirname + "/${file}"`;
    embed(`${name}-file`, file.endsWith(".json") ? `JSON.parse(${read}, "utf8"))` : `${read})`);
    copyFileSync(`build/${file}`, `dist/${file}`);
    alias[`#embedded/${name}`] = `./build/embedded/${name}-file.ts`;
  }
  return alias;
}

/** Every byte of it is paid for at each start, so it is minified and its data is in files beside it. */
async function bundleCommandLine(name, dataAliases) {
  const result = await build({
    ...COMMON,
    entryPoints: { [name]: "src/cli/main.ts" },
    plugins: [leaveOutOnDemand, leaveOut(COMMAND_LINES[name])],
    alias: { ...dataAliases, "node:child_process": "./scripts/no-child-process.cjs" },
    minify: true,
    supported: { "dynamic-import": false },
    // src/cli/bin/code-cache.ts calls this function.
    banner: { js: "(function (module, require, __dirname) {" },
    footer: { js: "})" },
  });
  // esbuild escapes other characters, except in regular expressions.
  if (!isAscii(readFileSync(`dist/${name}.js`))) throw new Error(`dist/${name}.js is not ASCII; use \\u escapes`);
  return result;
}

async function bundleLaunchers() {
  const { bin } = JSON.parse(readFileSync("package.json", "utf8"));
  const entryPoints = Object.keys(bin).map((name) => `src/cli/bin/${name}.ts`);
  await build({
    ...COMMON,
    entryPoints,
    minify: true,
    supported: { "dynamic-import": false },
    banner: { js: "#!/usr/bin/env node" },
  });
  for (const path of Object.values(bin)) chmodSync(path, 0o755);
}

/** `dataFiles` are in build/, and each is also embedded under its name. Returns the libraries that went in. */
export async function bundle(dataFiles) {
  const entryPoints = {
    index: "src/index.ts",
    worker: "src/batch/worker.ts",
    "second-process": "src/cli/bin/second-process.ts",
    "make-caches": "src/cli/bin/make-caches.ts",
    "save-machine-code": "src/cli/bin/save-machine-code.ts",
    "lsp-worker": "src/lsp/worker.ts",
    ...Object.fromEntries(Object.values(ON_DEMAND).map(({ name, source }) => [name, source])),
  };
  const dataAliases = shipData(dataFiles);
  const results = await Promise.all([
    build({ ...COMMON, entryPoints }),
    ...Object.keys(COMMAND_LINES).map((name) => bundleCommandLine(name, dataAliases)),
  ]);
  await bundleLaunchers();
  // Its messages are shown only if it fails.
  execFileSync(process.execPath, ["dist/make-caches.js", ...Object.keys(COMMAND_LINES)], { stdio: "pipe" });
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  return new Set(inputs.flatMap((path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []));
}
