import { once } from "node:events";
import { rmSync, symlinkSync, utimesSync } from "node:fs";
import { expect, test } from "vitest";
import { range } from "../support/random";
import { MARGANA_BISON, MARGANA_YACC, Workspace } from "../support/workspace";

const GRAMMAR = "%token A\n%%\ns: A { act(); };\n";

function recording(files) {
  const workspace = new Workspace(files);
  workspace.env.MARGANA_RECORD = workspace.path("margana.json");
  return { workspace, entries: () => JSON.parse(workspace.read("margana.json")).grammars };
}

test("runs at once are all recorded, in order, and the manifest remakes their files", async () => {
  const names = range(5).map((index) => `g${index}`);
  const { workspace, entries } = recording(Object.fromEntries(names.map((name) => [`${name}.y`, GRAMMAR])));
  // Each process dawdles between reading the manifest and writing it.
  workspace.write({
    "slow.cjs": `const { parse } = JSON;
      JSON.parse = (text) => (text.includes('"grammars"') && Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100), parse(text));`,
    "margana.json": '{ "grammars": [] }',
  });
  const runs = names.toReversed().map((name, index) => {
    const command = index % 2 ? MARGANA_YACC : MARGANA_BISON;
    return workspace.start(process.execPath, ["-r", "./slow.cjs", command, "-d", `${name}.y`, "-o", `${name}.c`]);
  });
  await Promise.all(runs.map((child) => once(child, "exit")));
  expect(entries().map(({ file }) => file)).toEqual(names.map((name) => `${name}.y`));
  expect([workspace.margana("build", "--check").status, workspace.has("margana.json.lock")]).toEqual([0, false]);
});

test("a run replaces the entry for its own parser, and keeps the others", () => {
  const { workspace, entries } = recording({
    "g.y": GRAMMAR,
    "margana.json": '{ "$schema": "s.json", "grammars": [{ "file": "z.syn", "set": ["a = \\"[ b ]\\""] }] }',
    "margana.json.lock": "",
  });
  utimesSync(workspace.path("margana.json.lock"), 1000, 1000);
  for (const line of ["g.y -d", "-o other.c g.y", "-p my -o g.tab.c g.y", "-Werror -Wyacc -Dno.such g.y"])
    workspace.bison(...line.split(" "));
  expect(entries()).toEqual([
    { file: "g.y", flags: ["-o", "other.c"] },
    { file: "g.y", flags: ["-p", "my", "-o", "g.tab.c"] },
    { file: "z.syn", set: ['a = "[ b ]"'] },
  ]);
  expect(workspace.read("margana.json")).toContain('"$schema": "s.json"');
});

test("a flag's value is kept even if it is the grammar's name too", () => {
  const { workspace, entries } = recording({ calc: GRAMMAR });
  expect(workspace.bison("calc", "-p", "calc").status).toBe(0);
  expect(entries()).toEqual([{ file: "calc", flags: ["-p", "calc"] }]);
});

test("absolute paths become relative, even through a link", () => {
  const { workspace, entries } = recording({ "src/g.y": GRAMMAR, "out/keep": "" });
  symlinkSync("work", workspace.path("../link"));
  const at = (name) => workspace.path(`../link/${name}`);
  const args = [`--defines=${at("out/g.h")}`, `-o${at("out/g.c")}`, at("src/g.y")];
  workspace.must(process.execPath, [MARGANA_BISON, ...args], {
    cwd: "out",
    env: { MARGANA_RECORD: at("margana.json") },
  });
  expect(entries()).toEqual([{ directory: "out", file: "../src/g.y", flags: ["--defines=g.h", "-og.c"] }]);
  rmSync(workspace.path("out"), { recursive: true });
  expect(workspace.json("build").grammars[0].outputs).toEqual(["out/g.c", "out/g.h"]);
});

test("a run that cannot be recorded says so, and a manifest with a mistake is left as it is", () => {
  const { workspace } = recording({
    "a.y": GRAMMAR,
    "b.y": GRAMMAR,
    "conftest.y": GRAMMAR,
    "lax.y": "%expect 0\n%expect-rr 1\n%%\ns: a | b; a: 'x'; b: 'x';",
    "ylwrap12/keep": "",
  });
  const unrecorded = [
    workspace.run(process.execPath, [MARGANA_BISON, "-y", "../a.y"], { cwd: "ylwrap12" }),
    workspace.run(process.execPath, [MARGANA_BISON, "-o", "in.c", "-"], { input: GRAMMAR }),
    workspace.yacc("lax.y"),
  ];
  for (const run of unrecorded)
    expect(run).toMatchObject({ status: 0, stderr: expect.stringMatching(/cannot be recorded/) });
  expect([workspace.bison("conftest.y").status, workspace.has("margana.json")]).toEqual([0, false]);
  expect(["a.y", "b.y"].map((name) => workspace.bison("-y", name).stderr)).toEqual([
    "",
    expect.stringMatching(/a.y is recorded with the same parser/),
  ]);
  workspace.write({ "margana.json": "{ mine" });
  expect(workspace.bison("a.y")).toMatchObject({ status: 1, stderr: expect.stringMatching(/margana.json:1:3: error/) });
  expect(workspace.read("margana.json")).toBe("{ mine");
});
