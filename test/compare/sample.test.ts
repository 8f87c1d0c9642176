import { expect, test } from "vitest";
import { example, MARGANA, Workspace } from "../support/workspace";

const OPERATORS = `%token NUM
%nonassoc '<'
%left '+'
%%
list: e ';' | list e ';' | list error ';' | first | second;
e: e '<' e | e '+' e | '(' e ')' | NUM;
first: 'x';
second: 'x';
spare: NUM;
`;

test.each(["calc.syn", "lua.syn", "statements.y"])(
  "the samples of %s are accepted, and use all but the rules that are named",
  (name) => {
    const workspace = new Workspace({ [name]: example(name) });
    const { files, unused } = workspace.json("sample", name, "-o", "samples");
    expect(files).toEqual(workspace.list("samples").map((file) => `samples/${file}`));
    const coverage = workspace.json("coverage", name, "samples");
    expect(coverage.diagnostics.filter(({ severity }) => severity !== "note")).toEqual([]);
    expect(coverage.unused).toEqual(unused.map(({ rule }) => rule));
    expect(unused.filter(({ text }) => !/\berror\b/.test(text))).toEqual([]);
  },
);

test("each rule that no accepted input uses is named, with the reason", () => {
  const workspace = new Workspace({ "g.y": OPERATORS });
  expect(workspace.json("sample", "g.y").unused.map(({ text, reason }) => [text, reason])).toEqual([
    ["list: list error ';'", "error token"],
    ["list: second", "not found"],
    ["second: 'x'", "never reduced"],
    ["spare: NUM", "useless"],
  ]);
  expect(workspace.margana("sample", "g.y").stderr).toContain(
    "g.y:8:9: note: no input uses this rule, because of how conflicts",
  );
});

test("random inputs have the size that is asked for, are accepted, and follow from the seed", () => {
  const workspace = new Workspace({ "g.y": OPERATORS });
  const sample = (...flags) => workspace.json("sample", "g.y", "--count", "5", "--size", "300", ...flags).inputs;
  const inputs = sample("--seed", "3", "-o", "samples");
  expect(new Set(inputs).size).toBe(5);
  for (const input of inputs) expect(Math.abs(input.split(" ").length - 299)).toBeLessThanOrEqual(1);
  expect(workspace.margana("trace", "g.y", "samples").status).toBe(0);
  expect(sample("--seed", "3")).toEqual(inputs);
  expect(sample("--seed", "4")).not.toEqual(inputs);
});

test("a compiled parser takes the samples of a syntax file, and one alone is printed as it is", () => {
  const workspace = new Workspace();
  workspace.generate("json.syn", example("json.syn"));
  const parse = workspace.compile("json.c", { sanitize: false, standard: "c99" });
  const random = workspace.json("sample", "json.syn", "-n", "8").inputs;
  for (const input of [...workspace.json("sample", "json.syn").inputs, ...random])
    expect(parse(input), input).toMatch(/objects/);
  expect(workspace.margana("sample", "json.syn", "-n", "1").stdout).toBe(random[0]);
});

test("text that a procedure could refuse or make longer is avoided, and a note says so", () => {
  const workspace = new Workspace({
    "g.syn": `[\nscanner {quote, odd}\ndisregard ' '\n]\ntop $ -> quote, eof | odd, eof
(void) quote\n -> '<' ={ PCB.pointer++; }\n -> '"', 'a'..., '"'\n(void) odd -> '0-9' ={ REFUSE_TOKEN; }\n`,
  });
  const { inputs, unused, diagnostics } = workspace.json("sample", "g.syn");
  expect(inputs).toEqual(['"a"', '"aa"']);
  expect(unused).toMatchObject([{ text: "top -> odd, eof", reason: "avoided token" }]);
  expect(diagnostics.at(-1)).toMatchObject({ code: "avoided-token", message: expect.stringContaining("quote or odd") });
});

test("no blank is written where an adjacent token would take it", () => {
  const workspace = new Workspace({
    "g.syn": `[\nscanner {text}\nadjacent {text}\ndisregard ' '\n]\ntop $ -> '"', text?, '"', ';', eof\ntext -> 'a-z'\n`,
  });
  expect(workspace.json("sample", "g.syn").inputs.sort()).toEqual(['"" ;', '"a " ;']);
});

test("a GLR grammar's samples use the rules of every reading, and none is ambiguous", () => {
  const workspace = new Workspace({
    "g.y": "%glr-parser\n%%\ns: a 'x' 'p' | b 'x' 'q' | e;\na: 'n';\nb: 'n';\ne: e '+' e | 'm';\n",
  });
  const { inputs, unused } = workspace.json("sample", "g.y");
  expect(inputs.sort()).toEqual(["'m' '+' 'm'", "'n' 'x' 'p'", "'n' 'x' 'q'"]);
  expect(unused).toEqual([]);
});

test("a parser that accepts nothing, and a bad count, are errors", () => {
  const workspace = new Workspace({ "g.y": "%%\ns: error;\n" });
  expect(workspace.margana("sample", "g.y")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no input was found"),
  });
  expect(workspace.run(process.execPath, [MARGANA, "sample", "g.y", "--size", "0"]).status).toBe(2);
});
