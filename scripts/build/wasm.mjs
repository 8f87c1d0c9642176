// Compiles the AssemblyScript modules. Each has a release build, and one with bounds checks for the tests.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { digestOf, embed, unlessDone } from "./embed.mjs";

const MODULES = { core: "assembly", yacc: "assembly/yacc" };
const CHECKSUM = "assembly/checksum";

/** Returns the names of the files in build/ that a build reads. */
export async function buildWasm() {
  for (const [name, folder] of Object.entries(MODULES)) {
    await buildModule(folder, "release", name);
    await buildModule(folder, "checked", `${name}-checked`);
  }
  // It is only ever embedded, in the launchers.
  await buildModule(CHECKSUM, "release", "checksum");
  return Object.keys(MODULES).map((name) => `${name}.wasm`);
}

async function buildModule(folder, target, file) {
  await unlessDone(file, digestOf([...sourcesOf(folder), "asconfig.json"]), () => compile(folder, target, file));
  embed(file, `Buffer.from("${readFileSync(`build/${file}.wasm`, "base64")}", "base64")`);
}

/** The module's index.ts, and all that it imports. */
function sourcesOf(folder) {
  const sources = new Set([join(folder, "index.ts")]);
  for (const path of sources) {
    for (const [, imported] of readFileSync(path, "utf8").matchAll(/from "(\.[^"]*)"/g))
      sources.add(`${join(dirname(path), imported)}.ts`);
  }
  return [...sources].sort();
}

async function compile(folder, target, file) {
  const { default: asc } = await import("assemblyscript/asc");
  const flags = [`${folder}/index.ts`, "--target", target, "--outFile", `build/${file}.wasm`];
  const { error } = await asc.main(flags, { stdout: process.stdout, stderr: process.stderr });
  if (error) process.exit(1);
}
