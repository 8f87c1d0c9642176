import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Workspace } from "../support/workspace";

function withHome(files, installed) {
  const workspace = new Workspace(files);
  mkdirSync(workspace.env.MARGANA_HOME);
  writeFileSync(join(workspace.env.MARGANA_HOME, "AnaGram.cfg"), installed);
  return workspace;
}

const NAMES = ["top margin", "bottom margin", "line length", "page length", "video mode"];
const from = (level) =>
  NAMES.slice(level - 1)
    .map((name) => `${name} = ${level}`)
    .join("\n");

test("each level overrides those before it, and config says which set what", () => {
  const workspace = withHome(
    { "anagram.CFG": from(2), "sub/ANAGRAM.CFG": `\n${from(3)}`, "sub/g.syn": `[ ${from(4)} ]\ngrammar -> 'a'` },
    from(1),
  );
  const { parameters } = workspace.json("config", "sub/g.syn", "--set", from(5));
  expect(
    [...NAMES, "backtrack"]
      .map((name) => parameters.find((row) => row.name === name))
      .map(({ value, level, file, line }) => [value, level, file, line]),
  ).toEqual([
    [1, "installation", join(workspace.env.MARGANA_HOME, "AnaGram.cfg"), 1],
    [2, "working-directory", "anagram.CFG", 1],
    [3, "grammar-folder", "sub/ANAGRAM.CFG", 2],
    [4, "grammar", "sub/g.syn", 1],
    [5, "command-line", null, null],
    [true, "built-in", null, null],
  ]);
  expect(workspace.margana("config").stdout).toMatch(/^video mode \(obsolete\) +2 +working-directory +anagram.CFG:4$/m);
});

test("warnings name the installed file in full, and the working directory's by name", () => {
  const workspace = withHome({ "AnaGram.cfg": "\n  tab spacing = on", "g.syn": "grammar -> 'a'" }, "nonsense");
  const { status, stderr } = workspace.margana("g.syn");
  expect(status).toBe(0);
  expect(stderr.match(/^\S.*/gm)).toEqual([
    `${workspace.env.MARGANA_HOME}/AnaGram.cfg:1:1: warning: no such parameter "nonsense"`,
    'AnaGram.cfg:2:17: warning: inappropriate value: "tab spacing" needs a number',
  ]);
});

test("after a syntax error in a configuration file, what came before stands and the rest is ignored", () => {
  const workspace = new Workspace({
    "AnaGram.cfg": "nest comments\n/* /* */ */ tab spacing = 3\n= =\nmax conflicts = 7\n",
  });
  const { parameters, diagnostics } = workspace.json("config");
  expect(parameters.filter(({ level }) => level !== "built-in").map(({ name }) => name)).toEqual([
    "nest comments",
    "tab spacing",
  ]);
  expect(diagnostics).toMatchObject([
    { severity: "warning", code: "configuration-syntax", range: { start: { line: 3, column: 1 } } },
  ]);
});

test("in a batch, each grammar gets only its own folder's configuration", () => {
  const workspace = new Workspace({
    "a/AnaGram.cfg": "parser name = special",
    "a/g.syn": "grammar -> 'a'",
    "b/g.syn": "grammar -> 'a'",
  });
  workspace.margana("a", "b");
  expect(["a/g.h", "b/g.h"].map((name) => workspace.read(name).includes("special"))).toEqual([true, false]);
});
