// The JavaScript in dist/.
import { isAscii } from "node:buffer";
import { chmodSync, copyFileSync, readFileSync } from "node:fs";
import { join, parse, resolve } from "node:path";
import { build } from "esbuild";
import { embed } from "./embed.mjs";

/** For scripts/coverage.mjs, which must find each statement of the source in the bundles. */
const HAS_SOURCE_MAPS = process.argv.includes("--source-maps");

const COMMON = {
  bundle: true,
  platform: "node",
  target: "node20",
  outdir: "dist",
  external: ["jsonc-parser", "piscina"],
  logLevel: "warning",
  metafile: true,
  sourcemap: HAS_SOURCE_MAPS && "external",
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

/**
 * The bundles that the launcher chooses from, in src/cli/bin/bundles.ts. `dialect` is a condition on
 * `#choose-dialect` in package.json, and leaves the other dialect out.
 */
const COMMAND_LINES = {
  cli: { source: "src/cli/main.ts", dialect: "either" },
  "yacc-commands": { source: "src/cli/bin/entries/yacc-commands.ts", dialect: "yacc" },
  "build-yacc": { source: "src/cli/bin/entries/plain-build.ts", dialect: "yacc" },
  "build-anagram": { source: "src/cli/bin/entries/plain-build.ts", dialect: "anagram" },
};

const lazyChildProcess = {
  name: "lazy-child-process",
  setup: ({ onResolve }) =>
    onResolve({ filter: /^node:child_process$/ }, ({ importer }) =>
      importer.includes(join("node_modules", "commander"))
        ? { path: resolve("scripts/build/lazy-child-process.cjs") }
        : undefined,
    ),
};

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

/**
 * Every byte of it is paid for at each start, so it is minified and its data is in files beside it. An `import()` of
 * our own source saves nothing here. It makes esbuild wrap each module that it reaches in a function, which costs more.
 */
async function bundleCommandLine(name, dataAliases) {
  const { source, dialect } = COMMAND_LINES[name];
  const result = await build({
    ...COMMON,
    entryPoints: { [name]: source },
    conditions: [dialect],
    plugins: [leaveOutOnDemand, lazyChildProcess],
    alias: dataAliases,
    minify: !HAS_SOURCE_MAPS,
    supported: { "dynamic-import": false },
    // src/cli/bin/bundles.ts calls this function.
    banner: { js: "(function (module, require, __dirname) {" },
    footer: { js: "})" },
  });
  // esbuild escapes other characters, except in regular expressions.
  if (!HAS_SOURCE_MAPS && !isAscii(readFileSync(`dist/${name}.js`)))
    throw new Error(`dist/${name}.js is not ASCII; use \\u escapes`);
  return result;
}

async function bundleLaunchers() {
  const { bin } = JSON.parse(readFileSync("package.json", "utf8"));
  const entryPoints = Object.keys(bin).map((name) => `src/cli/bin/${name}.ts`);
  await build({
    ...COMMON,
    entryPoints,
    minify: !HAS_SOURCE_MAPS,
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
    "build-memory": "src/cli/bin/build-memory.ts",
    "second-process": "src/cli/bin/second-process.ts",
    "save-code": "src/cli/bin/save-code.ts",
    "lsp-worker": "src/lsp/worker.ts",
    ...Object.fromEntries(Object.values(ON_DEMAND).map(({ name, source }) => [name, source])),
  };
  const dataAliases = shipData(dataFiles);
  const results = await Promise.all([
    build({ ...COMMON, entryPoints }),
    ...Object.keys(COMMAND_LINES).map((name) => bundleCommandLine(name, dataAliases)),
  ]);
  await bundleLaunchers();
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  return new Set(inputs.flatMap((path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []));
}
