import { expect, test } from "vitest";
import { hardShapes, keywordLanguage } from "../../bench/grammars";
import { analyze } from "../../src/index";
import { range } from "../support/random";
import { STRICT, Workspace } from "../support/workspace";

test.each(Object.entries(hardShapes()))("%s builds without a warning, into C that compiles", (name, grammar) => {
  const workspace = new Workspace({ "declarations.h": "int yylex(void); void yyerror(const char *);" });
  const { source, diagnostics } = workspace.generate(name, grammar);
  expect(diagnostics).toEqual([]);
  workspace.must("cc", [...STRICT, "-fsyntax-only", "-include", "declarations.h", source]);
});

test("optional elements add states one by one, and do not multiply them", () => {
  expect(analyze({ name: "g.syn", text: hardShapes()["optional-30.syn"] }).states).toBeLessThan(100);
});

test("every one of 10,000 keywords is found, and no near miss is", () => {
  const grammar = keywordLanguage(10000);
  const workspace = new Workspace();
  const parse = workspace.compile(workspace.generate("g.syn", grammar).source);
  const commands = [...grammar.matchAll(/-> "(\w+)", "(\w+)"/g)].map(([, first, second]) => `${first} ${second}\n`);
  expect(commands).toHaveLength(5000);
  expect(parse(commands.join(""))).toBe("");
  expect(parse(`${commands[0]}${commands[1].replace(" ", "x ")}`)).toMatch(/line 2, column 1/);
});

test("nothing recurses as deep as a chain of definitions or a rule is long", () => {
  const aliases = range(20000)
    .map((i) => `a${i} = a${i + 1}`)
    .join("\n");
  const text = `${aliases}\na20000 = ${range(20000)
    .map((i) => i % 200)
    .join(" + ")}\ns $ -> ${"a0, ".repeat(20000)}255\n`;
  expect(analyze({ name: "g.syn", text })).toMatchObject({ states: 20003, diagnostics: [] });
});
