// Data that the source imports as `#embedded/NAME`.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.\w+$/.test(name))
    .map((name) => join(folder, name))
    .sort();

export const digestOf = (paths) =>
  paths
    .reduce((hash, path) => hash.update(readFileSync(path)), createHash("sha256"))
    .digest("hex")
    .slice(0, 16);

/** Each module is a function, so that its data costs nothing until it is needed, and then only once. */
export function embed(name, expression, declarations = "") {
  const code = `${declarations}const load = () => ${expression};
let loaded: ReturnType<typeof load> | undefined;
export default () => (loaded ??= load());
`;
  writeFileSync(`build/embedded/${name}.ts`, code);
}

export function embedJson(name, value, type = "any", declarations = "") {
  writeFileSync(`build/${name}.json`, JSON.stringify(value));
  embed(name, `JSON.parse(${JSON.stringify(JSON.stringify(value))}) as ${type}`, declarations);
}

/** Runs a slow step, unless it has passed before for the same `inputs`. */
export async function unlessDone(name, inputs, step) {
  const stamp = `build/${name}.stamp`;
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === inputs) return;
  writeFileSync(stamp, "");
  await step();
  writeFileSync(stamp, inputs);
}

/** Of all that decides what margana writes, so that outputs are rebuilt when it changes, whatever its version says. */
export const generatorDigest = (wasmFiles) =>
  digestOf([...filesUnder("src"), ...filesUnder("scripts"), ...wasmFiles.map((file) => `build/${file}`)]);
