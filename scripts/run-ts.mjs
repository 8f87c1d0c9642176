// Runs one of the project's TypeScript programs. Node 20 cannot do that by itself.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { buildSync } from "esbuild";

const [entry] = process.argv.splice(2, 1);
const outfile = resolve("build", entry.replaceAll("/", "-").replace(/ts$/, "js"));
buildSync({
  entryPoints: [entry],
  outfile,
  bundle: true,
  platform: "node",
  external: ["jsonc-parser", "piscina"],
  logLevel: "warning",
});
createRequire(import.meta.url)(outfile);
