// The JavaScript in dist/.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync } from "node:fs";
import { parse } from "node:path";
import { buildSync } from "esbuild";
import { embed } from "./embed.mjs";

/** The script's messages are shown only if it fails. */
const makeCodeCache = (...args) =>
  execFileSync(process.execPath, ["scripts/run-ts.mjs", "scripts/make-code-cache.ts", ...args], { stdio: "pipe" });

/** Every byte of this bundle is paid for at each start, so it is minified and its data is in files beside it. */
function bundleCommandLine(common, dataFiles) {
  const alias = { "node:child_process": "./scripts/no-child-process.cjs" };
  for (const file of dataFiles) {
    const { name } = parse(file);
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

/** `dataFiles` are in build/, and each is also embedded under its name. */
export function bundle(dataFiles) {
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
  bundleCommandLine(common, dataFiles);
  for (const name of ["margana", "margana-bison", "margana-yacc"]) {
    buildSync({ ...common, entryPoints: { [name]: `src/cli/bin/${name}.ts` }, banner: { js: "#!/usr/bin/env node" } });
    chmodSync(`dist/${name}.js`, 0o755);
  }
  makeCodeCache("margana", "examples/calc.syn");
  makeCodeCache("margana", "examples/statements.y");
  makeCodeCache("margana-yacc", "examples/statements.y");
}
