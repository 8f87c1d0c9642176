import { rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { MARGANA, ROOT, Workspace } from "../support/workspace";

const SYN = "grammar -> 'a'\n";
const YACC = "%%\ns: 'a';\n";
const statuses = (workspace, ...args) => workspace.json("build", ...args).grammars.map(({ status }) => status);

test("a file alone means build, and outputs go beside the grammar or into a folder", () => {
  const workspace = new Workspace({
    "a/g.syn": SYN,
    "a/deep/h.y": YACC,
    "a/notes.txt": "",
    "a/node_modules/x.y": "bad",
  });
  expect(workspace.margana("a/g.syn")).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(workspace.list("a")).toEqual(["deep", "g.c", "g.h", "g.syn", "node_modules", "notes.txt"]);
  expect(workspace.margana("build", "a", "a/g.syn", "-o", "out/new").stderr).toBe("2 grammars: 2 built\n");
  expect(workspace.list("out/new")).toEqual(["g.c", "g.h", "h.c"]);
});

test("grammars of both dialects build together, even from a folder that is named like one", () => {
  const workspace = new Workspace({ "a.syn": SYN, "b.y": YACC, "all.y/c.syn": SYN });
  expect([workspace.margana("a.syn", "b.y").status, workspace.margana("all.y").status]).toEqual([0, 0]);
  expect(["a.c", "b.c", "all.y/c.c"].filter((name) => !workspace.has(name))).toEqual([]);
});

test("exit statuses tell a faulty grammar from bad usage and I/O", () => {
  const workspace = new Workspace({ "bad.syn": "?", "warns.syn": `${SYN}x = 1`, "empty/x": "" });
  const status = (...args) => workspace.margana(...args).status;
  expect([
    status("warns.syn"),
    status("warns.syn", "--werror"),
    status("bad.syn"),
    status("analyze", "bad.syn"),
  ]).toEqual([0, 1, 1, 1]);
  expect([
    status(),
    status("build"),
    status("missing.syn"),
    status("empty"),
    status("bad.syn", "-j", "0"),
    status("analyze", "empty"),
  ]).toEqual([2, 2, 2, 2, 2, 2]);
  expect(workspace.json("analyze", "missing.syn").diagnostics[0].message).toMatch(/no such file/);
  expect(workspace.margana("--help").stdout).toMatch(/Examples:/);
});

test("--check fails, and a build writes, after a change to the text, the settings or an output", () => {
  const workspace = new Workspace({ "g.syn": `${SYN}spare = 1` });
  expect([statuses(workspace, "g.syn"), statuses(workspace, "g.syn"), statuses(workspace, "g.syn", "--force")]).toEqual(
    [["built"], ["unchanged"], ["built"]],
  );
  expect(workspace.margana("g.syn").stderr).toMatch(/"spare" is defined but never used/);
  const good = workspace.read("g.c");
  const changes = [
    () => workspace.write({ "g.c": good.replace(/\n$/, " ") }),
    () => rmSync(workspace.path("g.h")),
    () => workspace.write({ "AnaGram.cfg": "pointer input" }),
    () => workspace.write({ "g.syn": "grammar -> 'b'\n" }),
  ];
  for (const change of changes) {
    change();
    expect([
      statuses(workspace, "g.syn", "--check"),
      statuses(workspace, "g.syn"),
      statuses(workspace, "g.syn", "--check"),
    ]).toEqual([["stale"], ["built"], ["unchanged"]]);
  }
  expect(statuses(workspace, "g.syn", "--set", "~backtrack")).toEqual(["built"]);
});

test("records are void after a change to margana's source, its build scripts or its WASM", () => {
  const parts = { "src/a.ts": "", "scripts/build/b.mjs": "", "build/core.wasm": "" };
  const workspace = new Workspace(parts);
  const program = `import(${JSON.stringify(join(ROOT, "scripts/build/embed.mjs"))}).then(({ generatorDigest }) => {
    for (const path of ${JSON.stringify(["unrelated", ...Object.keys(parts)])}) {
      fs.writeFileSync(path, "changed");
      console.log(generatorDigest(["core.wasm"]));
    }
  })`;
  expect(new Set(workspace.must(process.execPath, ["-e", program]).trim().split("\n")).size).toBe(4);
});

test("--check writes nothing, and needs no record of earlier builds", () => {
  const workspace = new Workspace({ "g.syn": SYN });
  expect([workspace.margana("build", "--check", "g.syn").status, workspace.list()]).toEqual([1, ["g.syn"]]);
  workspace.margana("g.syn");
  rmSync(workspace.env.MARGANA_CACHE, { recursive: true });
  expect(workspace.margana("build", "--check", "g.syn").status).toBe(0);
});

test("skipped outputs keep their times, unless make would take them for stale", () => {
  const workspace = new Workspace({ "g.syn": SYN });
  const time = (name) => statSync(workspace.path(name)).mtimeMs;
  workspace.margana("g.syn");
  const built = time("g.c");
  workspace.margana("g.syn");
  expect(time("g.c")).toBe(built);
  utimesSync(workspace.path("g.c"), 1000, 1000);
  workspace.margana("g.syn");
  expect(time("g.c")).toBeGreaterThanOrEqual(time("g.syn"));
});

test("clashing outputs are refused before anything is written", () => {
  const workspace = new Workspace({
    "a.syn": SYN,
    "g.syn": SYN,
    "g.y": YACC,
    "self.syn": `[ parser file name = "#.syn" ]\n${SYN}`,
  });
  const before = workspace.list();
  expect(workspace.margana("a.syn", "g.syn", "g.y")).toMatchObject({
    status: 2,
    stderr: "g.y: error: it and g.syn would both write g.c\n",
  });
  expect(workspace.margana("a.syn", "self.syn").stderr).toMatch(/would overwrite an input/);
  expect(workspace.margana("a.syn", "--set", 'header file name = "./#.c"').stderr).toMatch(/two of its outputs/);
  expect(workspace.list()).toEqual(before);
});

test("a fault in the grammar, an unwritable header or a full disk leaves the old outputs whole", () => {
  const workspace = new Workspace({ "g.syn": SYN, blocked: "" });
  workspace.margana("g.syn");
  const snapshot = () => workspace.list().map((name) => [name, name === "g.syn" || workspace.read(name)]);
  const before = snapshot();
  workspace.write({ "g.syn": "grammar -> ?" });
  expect(workspace.margana("g.syn").status).toBe(1);
  workspace.write({ "g.syn": "grammar -> 'b'" });
  expect(workspace.margana("g.syn", "--set", 'header file name = "blocked/g.h"')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/not a folder/),
  });
  const limited = workspace.run("sh", [
    "-c",
    `trap '' XFSZ; ulimit -f 4; exec "${process.execPath}" "${MARGANA}" g.syn`,
  ]);
  expect(limited).toMatchObject({ status: 2, stderr: expect.stringMatching(/^g.c:1:1: error: cannot write/) });
  expect(snapshot()).toEqual(before);
});

test("a closed pipe and two builds at once do no harm", () => {
  const workspace = new Workspace({ "g.y": `%%\ns: ${"'a' ".repeat(300)};` });
  const margana = `"${process.execPath}" "${MARGANA}"`;
  expect(workspace.run("sh", ["-c", `${margana} analyze g.y --states | head -c 1`])).toEqual({
    status: 0,
    stdout: "g",
    stderr: "",
  });
  expect(workspace.run("sh", ["-c", `for i in 1 2 3 4; do ${margana} g.y --force & done; wait`]).stderr).toBe("");
  expect([workspace.list(), workspace.margana("g.y", "--check").status]).toEqual([["g.c", "g.y"], 0]);
});

test.each([
  ["analyse g.y", /^analyse: error: .*did you mean "analyze"/],
  ["g.y cover", /did you mean "coverage"/],
  ["-j 2 analyze g.y", /did you mean "margana analyze ..."/],
])("margana %s builds nothing", (line, message) => {
  const workspace = new Workspace({ "g.y": YACC });
  expect(workspace.margana(...line.split(" "))).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(workspace.list()).toEqual(["g.y"]);
});

test("a folder that is called like a command is built, and a missing file fails alone", () => {
  const workspace = new Workspace({ "traces/g.y": YACC });
  expect(statuses(workspace, "traces", "trace.y", "absent")).toEqual(["built", "failed", "failed"]);
});

test("with -o, #line names the grammar and the output from the working directory, however they were given", () => {
  const workspace = new Workspace({ "src/g.y": "%%\ns: 'a' { work(); };" });
  const paths = (name) => [...new Set(workspace.read(name).match(/(?<=^#line \d+ ").*(?="$)/gm))];
  workspace.margana(workspace.path("src/g.y"), "-o", workspace.path("gen/c"));
  workspace.margana("src/g.y");
  expect([paths("gen/c/g.c"), paths("src/g.c")]).toEqual([
    ["src/g.y", "gen/c/g.c"],
    ["g.y", "g.c"],
  ]);
});

test("control characters in a file's name do not reach the terminal", () => {
  const name = "a\x1b[2J\x07\x9b\r.y";
  const workspace = new Workspace({ [name]: `%token UNUSED\n${YACC}t: s;` });
  const lines = [
    [name, "--timings"],
    [name, "--format", "json"],
    ["analyze", `gone${name}`],
    [`--${name}`],
    ["explore", name],
  ];
  for (const args of lines) {
    const { stdout, stderr } = workspace.margana(...args);
    expect(stdout + stderr).toContain("[2J");
    expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
  }
  expect(workspace.json(name).grammars[0].file).toBe(name);
});

test("bench and --timings report every phase", () => {
  const workspace = new Workspace({ "g.y": YACC });
  const phases = ["read", "states", "lookaheads", "actions", "diagnose", "pack", "emit"];
  const [measured] = workspace.json("bench", "g.y", "--time", "20").grammars;
  expect(Object.keys(measured.phases)).toEqual(phases);
  expect(measured).toMatchObject({
    states: 4,
    total: { median: expect.any(Number) },
    statesPerSecond: expect.any(Number),
    tableBytes: expect.any(Number),
  });
  expect(workspace.list()).toEqual(["g.y"]);
  expect(workspace.margana("g.y", "--timings").stdout).toMatch(
    new RegExp(`4 states.*peak memory\n${phases.map((phase) => ` +${phase} .* ms\n`).join("")}`),
  );
});
