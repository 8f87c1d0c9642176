// The launcher: its bundles, an old processor, and a limit on address space.
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { sqlLike } from "../../bench/grammars";
import { range } from "../support/random";
import { MARGANA, MARGANA_BISON, ROOT, Workspace } from "../support/workspace";

const YACC = "%%\ns: 'a';\n";
const NODE = `"${process.execPath}"`;

test.each([
  ["margana-bison", "g.y"],
  ["margana", "g.y"],
  ["margana", "analyze", "g.y"],
])("on a processor without SSE4.1, %s %s names the cause", (program, ...args) => {
  const workspace = new Workspace({ "g.y": YACC });
  const { status, stderr } = workspace.run(process.execPath, [
    "--no-enable-sse4-1",
    `${ROOT}/dist/${program}.js`,
    ...args,
  ]);
  // The flag means nothing on other processors.
  if (process.arch === "x64") expect(stderr).toMatch(/^margana: error: this processor lacks .* SSE4\.1;.*\n$/);
  expect(status === 0).toBe(process.arch !== "x64");
});

test("a bundle for one dialect holds nothing of the other, and the package holds no machine code", () => {
  const holds = (bundle) =>
    ["anagram-engine.json", "yacc.wasm"].map((file) => readFileSync(`${ROOT}/dist/${bundle}.js`).includes(file));
  expect(["build-anagram", "build-yacc", "yacc-commands", "cli"].map(holds)).toEqual([
    [true, false],
    [false, true],
    [false, true],
    [true, true],
  ]);
  expect(readdirSync(`${ROOT}/dist`).filter((name) => !/\.(?:js|json|wasm|txt)$/.test(name))).toEqual([
    "types",
    "warm-up",
  ]);
  expect(readFileSync(`${ROOT}/dist/NOTICES.txt`, "utf8")).toContain(
    readFileSync(`${ROOT}/node_modules/assemblyscript/NOTICE`, "utf8"),
  );
});

test("under ulimit -v the commands build, with a pool if there is room for one", () => {
  const workspace = new Workspace({
    "g.y": YACC,
    "bad.y": "?",
    ...Object.fromEntries(range(24).map((index) => [`many/g${index}.y`, sqlLike(270)])),
  });
  const limited = (kibibytes, command) => workspace.run("bash", ["-c", `ulimit -v ${kibibytes}; ${NODE} ${command}`]);
  expect(limited(2_000_000, `"${MARGANA_BISON}" -o g.c <(cat g.y)`)).toMatchObject({ status: 0, stderr: "" });
  expect(workspace.read("g.c")).toMatch(/yyparse/);
  expect(limited(2_000_000, `"${MARGANA}" analyze - <bad.y`).status).toBe(1);
  const workers = (kibibytes) => {
    const { status, stdout } = limited(kibibytes, `"${MARGANA}" many -j 8 --timings --format json`);
    return [status, JSON.parse(stdout).workers];
  };
  expect([workers(2_000_000), workers(13_000_000)]).toEqual([
    [0, 0],
    [0, 2],
  ]);
});

test("under ulimit -v a signal reaches the process that does the work", async () => {
  const workspace = new Workspace({ "g.y": YACC });
  const child = workspace.start("sh", ["-c", `ulimit -v 4000000; exec ${NODE} "${MARGANA}" g.y --watch`], "pipe");
  await vi.waitFor(() => expect(workspace.has("g.c")).toBe(true), { timeout: 30_000 });
  child.kill("SIGTERM");
  // The pipes close only when both processes have ended.
  expect(await once(child, "close")).toEqual([null, "SIGTERM"]);
});

test("under ulimit -v the library gives what it gives without", () => {
  const program = `const { analyze, buildFiles, generate } = require(${JSON.stringify(ROOT)});
    const grammar = { name: "g.y", text: "%%\\ns: s s | 'a';" };
    const show = (value) => console.log(JSON.stringify(value));
    const failure = ({ name, code, message }) => show([name, code, message]);
    show([generate(grammar), analyze(grammar)]);
    buildFiles(["g.y"], { force: true, onProgress: show }).then(show)
      .then(() => buildFiles(["g.y", "sub/g.y"], { outDir: "out" })).catch(failure)
      .then(() => {
        const controller = new AbortController();
        const building = buildFiles(["g.y", "h.y"], { outDir: "out", signal: controller.signal });
        controller.abort();
        return building;
      }).catch(failure);`;
  const workspace = new Workspace({ "g.y": YACC, "h.y": YACC, "sub/g.y": YACC, "use.cjs": program });
  const free = workspace.must(process.execPath, ["use.cjs"]);
  expect(free).toMatch(/"states":5.*"done":1.*"built".*output-clash.*AbortError/s);
  expect(workspace.must("sh", ["-c", `ulimit -v 4000000; ${NODE} use.cjs`])).toBe(free);
  expect(workspace.has("out")).toBe(false);
});
