// The explorer's script and style, which go inside every page that it writes.
import { buildSync } from "esbuild";
import { embedJson } from "./embed.mjs";

export function embedExplorer() {
  const bundle = (entry) =>
    buildSync({ entryPoints: [entry], bundle: true, minify: true, write: false, target: "es2022" }).outputFiles[0].text;
  embedJson("explorer", { script: bundle("src/explorer/page/main.ts"), style: bundle("src/explorer/page/style.css") });
}
