import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { sqlLike } from "../../bench/grammars";
import { range } from "../support/random";
import { MARGANA, ROOT, Workspace } from "../support/workspace";

/** Enough text to look like work for a pool, with a conflict and an error among it. */
const batch = () => ({
  ...Object.fromEntries(
    range(24).map((index) => [`in/g${10 + index}.y`, `/* watched */\n${" ".repeat(130_000)}${sqlLike(20 + index)}`]),
  ),
  "in/ambiguous.y": "%%\ns: s s | 'a';",
  "in/broken.syn": "?",
});

/** Notes each thread that decodes a grammar. */
const WITNESS = `const fs = require("fs"), { isMainThread } = require("worker_threads"), { toString } = Buffer.prototype;
  Buffer.prototype.toString = function (...args) {
    const text = toString.apply(this, args);
    if (text.startsWith("/* watched */")) fs.appendFileSync("threads.log", isMainThread ? "m" : "w");
    return text;
  };`;

test.each(["2", "4"])("with -j %s, workers build the grammars, to the same outputs and messages", (jobs) => {
  const [alone, pooled] = [
    [MARGANA, "-j", "1"],
    ["--require", "./witness.cjs", MARGANA, "-j", jobs],
  ].map((command) => {
    const workspace = new Workspace({ ...batch(), "witness.cjs": WITNESS });
    const { status, stderr } = workspace.run(process.execPath, [...command, "in", "-o", "out"]);
    return { workspace, seen: [status, stderr, workspace.list("out").map((name) => workspace.read(`out/${name}`))] };
  });
  expect(alone.seen.slice(0, 2)).toEqual([1, expect.stringMatching(/26 grammars: 25 built, 1 failed\n$/)]);
  expect(pooled.seen).toEqual(alone.seen);
  expect(pooled.workspace.read("threads.log")).toBe("w".repeat(24));
});

test("if no worker can start, the main thread builds the batch", () => {
  const workspace = new Workspace({
    ...batch(),
    "mishap.cjs": 'if (!require("worker_threads").isMainThread) throw new Error("no room");',
  });
  const { stderr } = workspace.run(process.execPath, ["--require", "./mishap.cjs", MARGANA, "-j", "2", "in"]);
  expect(stderr).toMatch(/26 grammars: 25 built, 1 failed\n$/);
});

test("a crash in a group of small grammars fails only its cause, and a terminal sees the progress", () => {
  const workspace = new Workspace({
    ...batch(),
    "in/doomed.y": "/* doomed */\n%%\ns: ;",
    "mishap.cjs": `const fs = require("fs"), { toString } = Buffer.prototype, { fstatSync } = fs, { now } = Date;
      Buffer.prototype.toString = function (...args) { const text = toString.apply(this, args); if (text.startsWith("/* doomed")) process.exit(9); return text; };
      fs.fstatSync = (descriptor, ...rest) => (descriptor === 2 ? fs.statSync("/dev/zero") : fstatSync(descriptor, ...rest));
      process.stderr.isTTY = true;
      let ahead = 0;
      Date.now = () => now() + (ahead += 50);`,
  });
  const command = ["--require", "./mishap.cjs", MARGANA, "-j", "2", "in"];
  const { stderr } = workspace.run(process.execPath, command, { env: { TERM: "xterm", NO_COLOR: "1" } });
  expect(stderr).toMatch(/\[#+-+\] 20\/27.*in\/doomed.y:1:1: error: .*crashed.*27 grammars: 25 built, 2 failed\n$/s);
});

test("a small batch never starts the pool", () => {
  const workspace = new Workspace({ "a.y": "%%\ns: ;", "b.y": "%%\ns: ;" });
  expect(workspace.json("build", ".", "-j", "8", "--timings").workers).toBe(0);
});

test.each([
  ["crashes", "process.exit(9)", /its worker crashed/],
  ["runs out of memory", "for (const hoard = []; ; ) hoard.push(new Array(1e5).fill(0.5))", /out of memory/],
])("a worker that %s fails only the grammar in hand", (_, mishap, message) => {
  // A file this large is always given to a worker, which meets its fate on decoding it.
  const workspace = new Workspace({
    "in/doomed.y": `/* doomed ${" ".repeat(5 << 20)} */\n%%\ns: ;`,
    "in/large.y": `/* ${" ".repeat(4.5 * 2 ** 20)} */\n%%\ns: ;`,
    "in/small.y": "%%\ns: ;",
    "mishap.cjs": `const { toString } = Buffer.prototype;
      Buffer.prototype.toString = function (...args) { const text = toString.apply(this, args); if (text.startsWith("/* doomed")) { ${mishap}; } return text; };`,
  });
  const { status, stdout } = workspace.run(process.execPath, [
    "--max-old-space-size=150",
    "--require",
    "./mishap.cjs",
    MARGANA,
    "build",
    "in",
    "-j",
    "1",
    "--format",
    "json",
  ]);
  const { grammars } = JSON.parse(stdout);
  expect([status, ...grammars.map((grammar) => grammar.status)]).toEqual([1, "failed", "built", "built"]);
  expect(grammars[0].diagnostics[0].message).toMatch(message);
});

test("Ctrl-C while files are being written leaves none partial or temporary", async () => {
  const workspace = new Workspace({
    "a.syn": "grammar -> 'a'",
    "interrupt.cjs": `const fs = require("fs"), { writeFileSync } = fs;
      fs.writeFileSync = (...args) => { process.kill(process.pid, "SIGINT"); writeFileSync(...args); };`,
  });
  const child = spawn(process.execPath, ["--require", "./interrupt.cjs", MARGANA, "a.syn"], {
    cwd: workspace.folder,
    env: workspace.env,
  });
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  expect([workspace.list(), workspace.margana("a.syn", "--check").status]).toEqual([
    ["a.c", "a.h", "a.syn", "interrupt.cjs"],
    0,
  ]);
});

test("the library reports progress, and an abort writes nothing", async () => {
  const { buildFiles } = createRequire(import.meta.url)(join(ROOT, "dist/index.js"));
  const workspace = new Workspace(batch());
  vi.stubEnv("MARGANA_CACHE", workspace.env.MARGANA_CACHE);
  const controller = new AbortController();
  const seen = [];
  const onProgress = ({ done, total }) => seen.push(`${done}/${total}`) === 3 && controller.abort();
  await expect(
    buildFiles([workspace.path("in")], {
      outDir: workspace.path("out"),
      jobs: 2,
      signal: controller.signal,
      onProgress,
    }),
  ).rejects.toThrow(/abort/);
  expect([seen.slice(0, 3), workspace.has("out")]).toEqual([["1/26", "2/26", "3/26"], false]);
});

test("the library takes a fraction of a job, and rejects with what onProgress throws", async () => {
  const { buildFiles } = createRequire(import.meta.url)(join(ROOT, "dist/index.js"));
  const workspace = new Workspace(batch());
  vi.stubEnv("MARGANA_CACHE", workspace.env.MARGANA_CACHE);
  const onProgress = () => {
    throw new Error("mine");
  };
  for (const jobs of [2.5, 1.5, 0]) {
    const building = buildFiles([workspace.path("in")], { outDir: workspace.path("out"), jobs, onProgress });
    await expect(building).rejects.toThrow("mine");
  }
  expect(workspace.has("out")).toBe(false);
});
