import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, Workspace } from "../support/workspace";

const stored = (name) => join(ROOT, "test/project/stored", name);

test("a count file of format 1 opens whole", () => {
  const { rules } = new Workspace().json("coverage", stored("list.syn"), stored("format-1.nrc"));
  expect(rules.map(({ line, count }) => `${line}:${count}`).join(" ")).toBe(
    "10:1 11:2 11:2 12:2 12:1 12:1 12:2 12:0 12:1 13:2 13:2",
  );
});

test("an error trace of format 1 opens whole", () => {
  const trace = new Workspace().json("trace", stored("list.syn"), "--error-trace", stored("format-1.etr"));
  expect(trace).toMatchObject({ line: 1, column: 10, unexpected: "';'" });
  expect(trace.stack.map(({ symbol }) => symbol).join(" | ")).toBe(
    "' ' + '\\t'?... | item | ',' | '(' | {'#' | '\\x80'..200 - 150} | '0-9'... | '0-9'",
  );
});

test("files of format 1 open whatever the spelling of sets and keywords, and show that spelling", () => {
  const workspace = new Workspace();
  const { rules } = workspace.json("coverage", stored("spellings.syn"), stored("format-1-spellings.nrc"));
  expect(rules.map(({ count }) => count)).toEqual([1, 1, 1, 1, 1, 0, 2, 2, 4, 3]);
  const trace = workspace.json("trace", stored("spellings.syn"), "--error-trace", stored("format-1-spellings.etr"));
  expect(trace).toMatchObject({ line: 1, column: 22, unexpected: "'?'" });
  expect(trace.stack.map(({ symbol }) => symbol)).toEqual([
    "32 + ^I?...",
    "text",
    "~(eof + 0..'9' + ';'..255)?",
    "word",
    String.raw`{"\x3d>" | "né" | 0101..0103 & ~'B', '!'}/...`,
    "'('",
    "word",
  ]);
});

test("an error trace of format 1 opens where a recursive subgrammar has ended", () => {
  const trace = new Workspace().json(
    "trace",
    stored("spellings.syn"),
    "--error-trace",
    stored("format-1-after-subgrammar.etr"),
  );
  expect(trace.stack.map(({ symbol }) => symbol).slice(1, 4)).toEqual(["'('", "word", "32 + ^I..."]);
  expect(trace.rulesInProgress.map(({ text }) => text)).toEqual(["item -> '(', word • ')'"]);
});

test("today's parsers add to a count file of format 1", () => {
  const read = (name) => readFileSync(stored(name));
  const workspace = new Workspace({ "spellings.nrc": read("format-1-spellings.nrc") });
  workspace.compile(workspace.generate("spellings.syn", read("spellings.syn")).source)("(x).");
  const { rules } = workspace.json("coverage", "spellings.syn");
  expect(rules.map(({ count }) => count)).toEqual([2, 1, 1, 1, 1, 0, 3, 2, 5, 3]);
});
