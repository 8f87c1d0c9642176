import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { sqlLike } from "../../bench/grammars";
import { range } from "../support/random";
import { MARGANA, ROOT, Workspace } from "../support/workspace";

/** Enough work for a pool, with a conflict and an error among it. */
const batch = () => ({
  ...Object.fromEntries(range(24).map((index) => [`in/g${10 + index}.y`, `/* watched */\n${sqlLike(250 + index)}`])),
  "in/ambiguous.y": "%%\ns: s s | 'a';",
  "in/broken.syn": "?",
});

/** Notes each thread that decodes a grammar. The main thread dawdles until a worker has, so that it cannot do all the work itself. */
const WITNESS = `const fs = require("fs"), { isMainThread } = require("worker_threads"), { toString } = Buffer.prototype;
  Buffer.prototype.toString = function (...args) {
    const text = toString.apply(this, args);
    if (!text.startsWith("/* watched */")) return text;
    fs.appendFileSync(isMainThread ? "main.log" : "worker.log", "x");
    for (let naps = 0; naps < 10 && !fs.existsSync("worker.log"); naps++)
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
    return text;
  };`;

test.each(["2", "4"])("with -j %s, workers build some grammars, to the same outputs and messages", (jobs) => {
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
  expect(pooled.workspace.read("worker.log") + pooled.workspace.read("main.log")).toHaveLength(24);
});

/** Runs `mishap` whenever a worker is about to write a parser. */
const whileWriting = (mishap) => `${WITNESS}
  const { writeSync } = fs;
  fs.writeSync = (descriptor, bytes, ...rest) => {
    const text = String(Buffer.from(bytes).subarray(0, 40));
    if (!isMainThread && text.startsWith("/* The parser")) { ${mishap}; }
    return writeSync(descriptor, bytes, ...rest);
  };`;
const POOLED = ["--require", "./mishap.cjs", MARGANA, "-j", "2", "in", "-o", "out"];

test("workers write files too, and what is refused to one fails just that grammar", () => {
  const workspace = new Workspace({
    ...batch(),
    "mishap.cjs": whileWriting(`fs.appendFileSync("refused.log", /g\\d+/.exec(text) + ".c\\n");
      throw Object.assign(new Error(), { code: "ENOSPC" })`),
  });
  const { status, stdout } = workspace.run(process.execPath, [...POOLED, "--format", "json"]);
  const refused = workspace.read("refused.log").trim().split("\n");
  expect([status, refused.length]).toEqual([2, 12]);
  const full = JSON.parse(stdout).grammars.filter(({ diagnostics }) => /disk is full/.test(diagnostics[0]?.message));
  expect(full.map(({ file, status }) => [file, status])).toEqual(
    refused.map((name) => [`in/${name.replace(".c", ".y")}`, "failed"]),
  );
  expect(workspace.list("out")).toHaveLength(25 - 12);
});

test("Ctrl-C while a worker is writing waits for all the files", () => {
  const interrupt = `process.kill(process.pid, "SIGINT"); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30)`;
  const workspace = new Workspace({ ...batch(), "mishap.cjs": whileWriting(interrupt) });
  expect(workspace.run(process.execPath, POOLED).status).toBe(null);
  expect(workspace.list("out").filter((name) => name.endsWith(".c"))).toHaveLength(25);
  expect(workspace.list("out")).toHaveLength(25);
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
