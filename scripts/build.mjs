// Builds the WASM modules, embeds them and the engines' C in modules, and bundles everything into dist/.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { bundle } from "./build/bundles.mjs";
import { generatorDigest } from "./build/embed.mjs";
import { embedExplorer } from "./build/explorer.mjs";
import { copyWarmUps, writeNotices, writeTypes } from "./build/package.mjs";
import { buildTemplates } from "./build/templates.mjs";
import { embedUnicode, UNICODE_PACKAGE } from "./build/unicode.mjs";
import { buildWasm } from "./build/wasm.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

rmSync("dist", { recursive: true, force: true });
for (const folder of ["dist", "build/embedded"]) mkdirSync(folder, { recursive: true });
const wasmFiles = await buildWasm();
embedExplorer();
const version = {
  number: JSON.parse(readFileSync("package.json", "utf8")).version,
  digest: generatorDigest(wasmFiles),
};
writeFileSync("build/embedded/version.ts", `export default ${JSON.stringify(version)};\n`);
const libraries = await bundle([...wasmFiles, await embedUnicode(), ...(await buildTemplates())]);
// The WASM modules hold parts of AssemblyScript's standard library.
writeNotices([...libraries, "assemblyscript", UNICODE_PACKAGE]);
writeTypes();
copyWarmUps();
