// Compiles the AssemblyScript modules. Each has a release build, and one with bounds checks for the tests.
import { readFileSync } from "node:fs";
import { normalize } from "node:path";
import { digestOf, embed, filesUnder, unlessDone } from "./embed.mjs";

const MODULES = { core: "assembly", yacc: "assembly/yacc" };

const isYaccs = (path) => path.startsWith(normalize(MODULES.yacc));

/** Returns the names of the files in build/ that a build reads. */
export async function buildWasm() {
  for (const [name, folder] of Object.entries(MODULES)) {
    const sources = filesUnder(folder).filter((path) => name === "yacc" || !isYaccs(path));
    for (const [target, file] of Object.entries({ release: name, checked: `${name}-checked` })) {
      await unlessDone(file, digestOf([...sources, "asconfig.json"]), () => compile(folder, target, file));
      embed(file, `Buffer.from("${readFileSync(`build/${file}.wasm`, "base64")}", "base64")`);
    }
  }
  return Object.keys(MODULES).map((name) => `${name}.wasm`);
}

async function compile(folder, target, file) {
  const { default: asc } = await import("assemblyscript/asc");
  const flags = [`${folder}/index.ts`, "--target", target, "--outFile", `build/${file}.wasm`];
  const { error } = await asc.main(flags, { stdout: process.stdout, stderr: process.stderr });
  if (error) process.exit(1);
}
