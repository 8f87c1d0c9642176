// npm run coverage -- [FLAGS AND FILES FOR VITEST]
// Runs the main tests, and lists the lines of src/ that none of them reaches. Vitest sees only the code that a test
// imports. Many tests run the commands instead, so what V8 records in those processes is added.
// It records nothing for one that is killed or runs from a copy of dist/. So the language server, --watch and the
// code cache are listed though they are tested.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { generatedPositionFor, LEAST_UPPER_BOUND, TraceMap } from "@jridgewell/trace-mapping";

const FOLDER = resolve("build/coverage");
const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const node = (args, env) => spawnSync(process.execPath, args, { stdio: "inherit", env: { ...process.env, ...env } });

/** By path, each bundle's source map, where its lines start, and whether each character of it has run. */
function takeBundles() {
  const bundles = new Map();
  for (const name of readdirSync("dist").filter((entry) => entry.endsWith(".map"))) {
    const path = resolve("dist", basename(name, ".map"));
    const text = readFileSync(path, "utf8");
    const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
    bundles.set(path, { map: new TraceMap(readJson(`${path}.map`)), lineStarts, ran: new Uint8Array(text.length) });
    rmSync(`${path}.map`);
  }
  return bundles;
}

function addProcess(bundles, { result }) {
  for (const { url, functions } of result) {
    const ran = bundles.get(url.startsWith("file:") ? fileURLToPath(url) : url)?.ran;
    if (!ran) continue;
    const here = new Uint8Array(ran.length);
    // A range comes after those that hold it, and overrides them.
    for (const { startOffset, endOffset, count } of functions.flatMap(({ ranges }) => ranges))
      here.fill(Math.sign(count), startOffset, endOffset);
    for (let at = 0; at < ran.length; at++) ran[at] |= here[at];
  }
}

function ranInBundle({ map, lineStarts, ran }, path, start) {
  const source = relative("dist", path).replaceAll("\\", "/");
  const { line, column } = generatedPositionFor(map, { source, ...start, bias: LEAST_UPPER_BOUND });
  return line !== null && ran[lineStarts[line - 1] + column] === 1;
}

function report(bundles) {
  let total = 0;
  let missed = 0;
  for (const { path, statementMap, s: counts } of Object.values(readJson(`${FOLDER}/vitest/coverage-final.json`))) {
    const starts = Object.entries(statementMap).flatMap(([id, { start }]) => (counts[id] > 0 ? [] : start));
    const unrun = starts.filter((start) => ![...bundles.values()].some((bundle) => ranInBundle(bundle, path, start)));
    if (unrun.length > 0)
      console.log(`${relative(".", path)}: ${[...new Set(unrun.map(({ line }) => line))].join(" ")}`);
    total += Object.keys(statementMap).length;
    missed += unrun.length;
  }
  console.log(`\n${missed} of ${total} statements never ran.`);
}

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(`${FOLDER}/processes`, { recursive: true });
if (node(["scripts/build.mjs", "--source-maps"]).status !== 0) process.exit(1);
const bundles = takeBundles();
const vitest = ["node_modules/vitest/vitest.mjs", "run", "--project", "main", "--coverage", ...process.argv.slice(2)];
process.exitCode = node(vitest, { PROCESS_COVERAGE: `${FOLDER}/processes` }).status;
for (const name of readdirSync(`${FOLDER}/processes`)) {
  try {
    addProcess(bundles, readJson(`${FOLDER}/processes/${name}`));
  } catch (error) {
    // A test may have killed the process while it wrote.
    if (!(error instanceof SyntaxError)) throw error;
  }
}
rmSync(`${FOLDER}/processes`, { recursive: true });
report(bundles);
node(["scripts/build.mjs"]);
