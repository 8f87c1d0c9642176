// npm's `prepare`. For `npm install --global GIT_URL`, npm installs its temporary clone globally instead of giving
// it its tools, and deletes the package's dependencies in doing so. No script can mend that, so this says what works.
import { existsSync } from "node:fs";

if (process.env.npm_config_global === "true" && !existsSync("node_modules/esbuild")) {
  console.error(`margana: npm cannot build a package while it installs it globally. Pack it first:

  npm install --global "./$(npm pack --silent GIT_URL)"

or, in a clone, run "npm ci" first.`);
  process.exit(1);
}

await import("./build.mjs");
