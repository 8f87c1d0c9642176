// The JavaScript in dist/.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, readFileSync } from "node:fs";
import { parse } from "node:path";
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

/** The script's messages are shown only if it fails. */
const makeCodeCache = (...args) =>
  execFileSync(process.execPath, ["scripts/run-ts.mjs", "scripts/make-code-cache.ts", ...args], { stdio: "pipe" });

/** Every byte of this bundle is paid for at each start, so it is minified and its data is in files beside it. */
function bundleCommandLine(dataFiles) {
  const alias = { "node:child_process": "./scripts/no-child-process.cjs" };
  for (const file of dataFiles) {
    const { name } = parse(file);
    const read = `require("node:fs").readFileSync(__dirname + "/${file}"`;
    embed(`${name}-file`, file.endsWith(".json") ? `JSON.parse(${read}, "utf8"))` : `${read})`);
    copyFileSync(`build/${file}`, `dist/${file}`);
    alias[`#embedded/${name}`] = `./build/embedded/${name}-file.ts`;
  }
  return build({
    ...COMMON,
    entryPoints: { cli: "src/cli/main.ts" },
    plugins: [leaveOutOnDemand],
    alias,
    minify: true,
    supported: { "dynamic-import": false },
    // src/cli/bin/code-cache.ts calls this function.
    banner: { js: "(function (module, require, __dirname) {" },
    footer: { js: "})" },
  });
}

async function bundleLaunchers() {
  const { bin } = JSON.parse(readFileSync("package.json", "utf8"));
  const entryPoints = Object.keys(bin).map((name) => `src/cli/bin/${name}.ts`);
  await build({
    ...COMMON,
    entryPoints,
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
    "lsp-worker": "src/lsp/worker.ts",
    ...Object.fromEntries(Object.values(ON_DEMAND).map(({ name, source }) => [name, source])),
  };
  const results = [await build({ ...COMMON, entryPoints }), await bundleCommandLine(dataFiles)];
  await bundleLaunchers();
  makeCodeCache("margana", "examples/calc.syn");
  makeCodeCache("margana", "examples/statements.y");
  makeCodeCache("margana-yacc", "examples/statements.y");
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  return new Set(inputs.flatMap((path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []));
}
