// The launcher's cache of compiled code.
import {
  appendFileSync,
  chmodSync,
  chownSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { sqlLike } from "../../bench/grammars";
import { range } from "../support/random";
import { ROOT, Workspace } from "../support/workspace";

/** Runs a command with no flag for Node, and says what it took from the cache and whether it set out to fill it. */
const SPY = `const vm = require("vm"), children = require("child_process"), { spawn } = children;
const seen = { bytecode: false, compiled: 0, saves: false };
vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options);
    if (options.filename) seen.bytecode = this.cachedDataRejected === false;
  }
};
// The checksum's own module is tiny.
WebAssembly.Module = new Proxy(WebAssembly.Module, {
  construct: (Module, [bytes]) => ((seen.compiled += bytes.length > 5000), new Module(bytes)),
});
children.spawn = (...args) => ((seen.saves = true), process.env.SAVE ? spawn(...args) : { on: () => ({}) });
if (process.env.OTHER_NODE) Object.defineProperty(process, "execPath", { value: "/bin/sh" });
process.on("exit", () => console.log(JSON.stringify(seen)));
require("./dist/" + process.argv.splice(2, 1) + ".js");`;

/** From Node 26 on, both modules are compiled at each start. */
const KEEPS_MACHINE_CODE = Number.parseInt(process.versions.node, 10) < 25;
const WARM = { bytecode: true, compiled: KEEPS_MACHINE_CODE ? 0 : 2, saves: false };
const COLD = { bytecode: false, compiled: 2, saves: false };

/** A copy of the package, with a cache folder of its own. Every build of g.y must give the same outputs. */
function installation() {
  const workspace = new Workspace({ "g.y": sqlLike(5), "g.syn": "grammar -> 'a'", "spy.cjs": SPY });
  cpSync(join(ROOT, "dist"), workspace.path("dist"), { recursive: true });
  Object.assign(workspace.env, { MARGANA_CACHE: workspace.path("cache"), MARGANA_CODE_CACHE: "", NODE_OPTIONS: "" });
  const run = (args, env = {}) => JSON.parse(workspace.must(process.execPath, ["spy.cjs", ...args], { env }));
  let first: string | undefined;
  const build = (env = {}) => {
    const seen = run(["margana-bison", "-v", "g.y"], env);
    const outputs = workspace.read("g.tab.c") + workspace.read("g.output");
    first ??= outputs;
    expect(outputs).toBe(first);
    return seen;
  };
  const entry = (name = "") => workspace.path(`cache/code/${workspace.list("cache/code")[0]}/${name}`);
  const fill = () => {
    build();
    build();
    const { status, stderr } = workspace.run(process.execPath, ["dist/save-code.js"], {
      env: { MARGANA_RECORD: "m.json" },
    });
    // Each warm-up must get as far as its outputs, and write none.
    expect(stderr.match(/error: .*/g).filter((error) => !error.endsWith("is missing"))).toEqual([]);
    expect([status, workspace.has("m.json"), workspace.list("dist/warm-up").length]).toEqual([0, false, 6]);
  };
  return { workspace, run, build, entry, fill };
}

test("the second run has the cache filled, once, outside the package, and every command then starts from it", async () => {
  const { workspace, run, build, entry } = installation();
  const packaged = workspace.list("dist");
  expect(build()).toEqual(COLD);
  expect(readdirSync(entry())).toEqual([]);
  expect(build()).toEqual({ ...COLD, saves: true });
  expect(build()).toEqual(COLD);
  // The spy kept that process from starting, as if it had been ended.
  utimesSync(entry("claim"), 1000, 1000);
  expect(build({ SAVE: "1" })).toEqual({ ...COLD, saves: true });
  await vi.waitFor(() => expect(statSync(entry("claim")).mtimeMs).toBe(0), { timeout: 170_000 });
  expect(build()).toEqual(WARM);
  for (const args of [["g.syn"], ["g.y", "-o", "out"], ["g.y", "-o", "out", "--check"]])
    expect(run(["margana", ...args])).toMatchObject({ bytecode: true, saves: false });
  expect(workspace.list("dist")).toEqual(packaged);

  expect(build({ MARGANA_CODE_CACHE: "0" })).toEqual(COLD);
  expect(build({ NODE_OPTIONS: "--no-warnings" })).toEqual({ ...WARM, compiled: 2 });
  expect(build({ OTHER_NODE: "1" })).toEqual(COLD);
});

test("an entry that is damaged, foreign or made from another source is passed over, and made again", () => {
  const { workspace, build, entry, fill } = installation();
  fill();
  const after = (path, change) => {
    const whole = readFileSync(path);
    change(path, Buffer.from(whole));
    const seen = build();
    rmSync(path, { force: true });
    writeFileSync(path, whole, { mode: 0o600 });
    utimesSync(entry("claim"), 0, 0);
    return seen;
  };
  const damages = [
    (path, bytes) => writeFileSync(path, bytes.subarray(0, (bytes.length * 3) >> 2)),
    (path, bytes) => writeFileSync(path, bytes.with(bytes.length >> 1, bytes[bytes.length >> 1] ^ 1)),
    (path) => writeFileSync(path, ""),
    (path) => chmodSync(path, 0o620),
    ...(process.geteuid() === 0 ? [(path) => chownSync(path, 1, 1)] : []),
  ];
  const withoutBytecode = { ...WARM, bytecode: false, saves: true };
  const withoutCore = { ...WARM, compiled: Math.max(1, WARM.compiled), saves: true };
  for (const damage of damages) expect(after(entry("yacc-commands"), damage)).toEqual(withoutBytecode);
  expect(after(entry("core"), damages[1])).toEqual(withoutCore);
  expect(after(entry("restorer"), (path) => rmSync(path, { force: true }))).toMatchObject({ compiled: 2 });

  // V8 itself compares only the length of a source.
  const reword = (path, bytes) => writeFileSync(path, String(bytes).replace("name a grammar", "NAME A GRAMMAR"));
  expect(after(workspace.path("dist/yacc-commands.js"), reword)).toEqual(withoutBytecode);
  // An empty custom section, named "x".
  const extend = (path) => appendFileSync(path, Uint8Array.of(0, 2, 1, 0x78));
  expect(after(workspace.path("dist/core.wasm"), extend)).toEqual(withoutCore);
  expect(build()).toEqual(WARM);

  for (const folder of [entry(), workspace.path("cache")]) {
    chmodSync(folder, 0o777);
    expect(build()).toEqual(COLD);
    chmodSync(folder, 0o700);
  }
});

test("nothing is saved with the cache off or in a folder open to all, and a cache that cannot be made is no error", () => {
  const { workspace, build } = installation();
  expect([build({ MARGANA_CODE_CACHE: "0" }), workspace.has("cache")]).toEqual([COLD, false]);
  mkdirSync(workspace.path("cache"));
  chmodSync(workspace.path("cache"), 0o1777);
  expect([build(), workspace.list("cache")]).toEqual([COLD, []]);
  expect(build({ MARGANA_CACHE: workspace.path("g.y/cache") })).toEqual(COLD);
  const withHome = (name) =>
    build({ MARGANA_CACHE: "", XDG_CACHE_HOME: "", LOCALAPPDATA: "", HOME: workspace.path(name) });
  // Root, as under sudo, leaves a user's home alone. Any other user's own folder stands in for that.
  mkdirSync(workspace.path("theirs"));
  if (process.geteuid() === 0) chownSync(workspace.path("theirs"), 1, 1);
  else workspace.write({ "spy.cjs": `process.geteuid = () => 0;\n${SPY}` });
  withHome("theirs");
  expect(workspace.list("theirs")).toEqual([]);
  workspace.write({ "spy.cjs": SPY });
  withHome("home");
  expect(statSync(workspace.path("home/.cache/margana/code")).mode & 0o777).toBe(0o700);
});

test("the process that fills the cache does not bring back a folder that has been removed", () => {
  const { workspace } = installation();
  workspace.must(process.execPath, ["dist/save-code.js"]);
  expect(workspace.has("cache")).toBe(false);
});

test("the code of other releases does not pile up", () => {
  const { workspace, build } = installation();
  const old = range(10).map((age) => `cache/code/margana-${age}-node-v20`);
  workspace.write({ "cache/code/notes/mine": "", ...Object.fromEntries(old.map((folder) => [`${folder}/cli`, ""])) });
  for (const [age, folder] of old.entries()) utimesSync(workspace.path(folder), 1000 - age, 1000 - age);
  utimesSync(workspace.path("cache/code/notes"), 0, 0);
  build();
  expect(old.filter((folder) => workspace.has(folder))).toEqual(old.slice(0, 5));
  expect(workspace.has("cache/code/notes/mine")).toBe(true);
});
