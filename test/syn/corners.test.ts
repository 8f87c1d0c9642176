// Rules of syntax files that few grammars meet.
import { expect, test } from "vitest";
import { analyze } from "../../src/index";
import { buildParser } from "../support/driver";

test("at the start of the input, a character that could begin a comment is a conflict, and the comment wins", () => {
  const { parseAll, diagnostics } = buildParser(`[ disregard blank ]
eof = 0
blank -> ' ' | '#', '!'
grammar -> '#', 'a', eof | 'b', eof`);
  expect(diagnostics.map(({ code }) => code)).toContain("shift-reduce-conflict");
  expect(parseAll(["#!b", "#a"])).toEqual(["=1", expect.stringMatching(/=2$/)]);
});

test("if the error token is refused after the reductions that it causes, an outer rule recovers", () => {
  const { parse } = buildParser(`eof = 0
grammar -> statement..., eof
statement -> 'a', name, 'b' | 'c', name, error, ';' =printf("inner"); | error, '!' =printf("outer");
name -> 'n' | 'n', 'm'`);
  expect(parse("cn?;")).toMatch(/^<[^>]*>inner=1$/);
  expect(parse("an?!")).toMatch(/^<[^>]*>outer=1$/);
});

test("a rule's count stops at the largest int, even if another process got there first", () => {
  const grammar = `grammar -> 'a', 0 =(void) rename("theirs.nrc", "g.nrc");`;
  const { parse, workspace } = buildParser(grammar, { set: ["rule coverage"] });
  parse("a");
  const once = workspace.read("g.nrc");
  const full = once.replace(/^1$/m, `${2 ** 31 - 1}`);
  expect(full).not.toBe(once);
  workspace.write({ "theirs.nrc": full });
  for (const _ of ["during the parse", "before it"]) {
    parse("a");
    expect(workspace.read("g.nrc")).toBe(full);
  }
});

test("an escaped hyphen makes no range", () => {
  const errors = (constant) =>
    analyze({ name: "g.syn", text: `grammar -> ${constant}` }).diagnostics.map(({ message }) => message);
  expect(errors("'a-z'")).toEqual([]);
  expect(errors("'a\\055z'")).toEqual([expect.stringMatching(/single quotes hold one character or a range/)]);
});
