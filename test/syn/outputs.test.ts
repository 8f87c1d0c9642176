// The names, paths and size of what is written for a syntax file.
import { expect, test } from "vitest";
import { generate } from "../../src/index";
import { buildParser } from "../support/driver";
import { range } from "../support/random";
import { text, Workspace } from "../support/workspace";

const A = "grammar -> 'a'\n";
const source = (grammar, set = [], name = "g.syn") =>
  text(generate({ name, text: grammar }, { set }).files[0].contents);
const functionName = (stem, set = []) => /^void init_(\w+)\(/m.exec(source(A, set, `${stem}.syn`))[1];

test.each(["typeof", "qsort", "constexpr", "linux", "size_t", "stdin"])("%s.syn compiles as C and as C++", (stem) => {
  const workspace = new Workspace();
  workspace.generate(`${stem}.syn`, A);
  expect(functionName(stem)).toBe(`${stem}_parser`);
  workspace.must("cc", ["-Werror", "-fsyntax-only", `${stem}.c`]);
  workspace.must("c++", ["-Werror", "-fsyntax-only", "-xc++", `${stem}.c`]);
});

test("a name that compiles is kept", () => {
  expect(["exp", "time", "sort", "str"].map((stem) => functionName(stem))).toEqual(["exp", "time", "sort", "str"]);
  expect(functionName("qsort", ['parser file name = "#.cpp"'])).toBe("qsort");
});

test.each([
  ["#.c", "C:\\inc\\#.h", "C:/inc/g.h"],
  ["src\\#.c", "c:\\inc\\#.h", "c:/inc/g.h"],
  ["C:\\out\\#.c", "#.h", "g.h"],
  ["C:\\out\\#.c", "C:\\out\\#.h", "g.h"],
  ["C:\\out\\src\\#.c", "c:\\out\\inc\\#.h", "../inc/g.h"],
  ["C:\\out\\#.c", "D:\\out\\#.h", "D:/out/g.h"],
  ["src\\#.c", "inc\\#.h", "../inc/g.h"],
  ["..\\#.c", "inc\\#.h", "g.h"],
])("the parser %s includes the header %s as %s", (parser, header, path) => {
  const set = [`parser file name = ${JSON.stringify(parser)}`, `header file name = ${JSON.stringify(header)}`];
  expect(/#include "(.*)"/.exec(source(A, set))[1]).toBe(path);
});

test("#line names files as they are found from where the build ran, wherever that is", () => {
  const grammar = "[ line numbers\n extend pcb { int extra; } ]\ngrammar -> 'a' ={ no_such_name++; }\n";
  const [here, there] = range(2).map(() => new Workspace({ "src/g.syn": grammar }));
  for (const workspace of [here, there]) expect(workspace.margana("build", "src/g.syn", "-o", "gen").status).toBe(0);
  const written = (workspace) => workspace.read("gen/g.c") + workspace.read("gen/g.h");
  expect(written(here)).toBe(written(there));
  const paths = [...written(here).matchAll(/^#line \d+ "(.*)"/gm)].map(([, path]) => path);
  expect(new Set(paths)).toEqual(new Set(["src/g.syn", "gen/g.c", "gen/g.h"]));
  expect(here.run("cc", ["-fsyntax-only", "gen/g.c"]).stderr).toMatch(/^src\/g.syn:3:.*no_such_name/m);
});

test("a file name that a parameter spells out may replace anything, and one from a pattern may not", () => {
  const workspace = new Workspace({ "g.syn": A, "g.c": "mine", "own.c": "mine" });
  expect(workspace.margana("build", "g.syn").status).not.toBe(0);
  expect(workspace.margana("build", "g.syn", "--set", 'parser file name = "own.c"').status).toBe(0);
  expect([workspace.read("g.c"), workspace.read("own.c").includes("ag_run")]).toEqual(["mine", true]);
});

test.each([[[]], [["reentrant parser", "auto resynch"]], [["error token = oops"]]])(
  "the generated main fails after any syntax error, with %j",
  (set) => {
    const workspace = new Workspace();
    const recovers = set.includes("error token = oops") ? " | oops, ';'" : "";
    workspace.generate("g.syn", `eof = -1\ngrammar -> {'a', 'b', ';'${recovers}}..., eof\n`, set);
    workspace.compile("g.c", { sanitize: false });
    const statuses = ["ab;", "ax;ab;", "a"].map((input) => workspace.run("./parser", [], { input }).status);
    expect(statuses).toEqual([0, 1, 1]);
  },
);

test.each([
  ["(char[2]) grammar -> 'a'\n", "cannot return an array"],
  ["grammar -> x\n(char[2]) x -> 'a' =0;\n", "cannot return an array"],
  ["(int &) x\ngrammar -> x\n", "cannot be a reference"],
  ["(int[2]) x\ngrammar -> x\n", "input values"],
])("%j is refused", (grammar, why) => {
  const { files, diagnostics } = generate({ name: "g.syn", text: grammar });
  expect([files, diagnostics.at(-1).code, diagnostics.at(-1).message]).toEqual([
    [],
    "value-type",
    expect.stringContaining(why),
  ]);
});

const withActions = (count) =>
  `{\n#define FIRST OLDEST\n#define OLDEST \\\n  p0\n}\ngrammar -> ${range(count)
    .map((i) => `'0-9':p${i}, !printf("%c%c", p${i}, FIRST);`)
    .join(", ")}, 0\n`;

test("many immediate actions see the parameters that they or their macros name, in C that grows in proportion", () => {
  const digits = "1234567890".repeat(4);
  expect(buildParser(withActions(40)).parse(digits)).toBe(`${[...digits].join("1")}1=1`);
  expect(source(withActions(800)).length).toBeLessThan(4.2 * source(withActions(200)).length);
});

test("only a small parser has a matrix, and any other is smaller than the traditional engine's", () => {
  const expressions = (count) =>
    `grammar -> ${range(count)
      .map((i) => `"k${i}:", e${i}, ';'`)
      .join(" | ")}\n${range(count)
      .map(
        (i) =>
          `e${i} -> t${i} | e${i}, '+', t${i}\nt${i} -> f${i} | t${i}, '*', f${i}\nf${i} -> 'n' | '(', e${i}, ')'\n`,
      )
      .join("")}`;
  const workspace = new Workspace({ "few.syn": expressions(12), "many.syn": expressions(100) });
  const bytes = (...args) => workspace.json("build", "--force", "--timings", ...args).grammars[0].tableBytes;
  expect(bytes("few.syn")).toBeLessThan(1.5 * bytes("few.syn", "--set", "traditional engine"));
  expect(bytes("many.syn")).toBeLessThan(bytes("many.syn", "--set", "traditional engine"));
  expect([12, 100].map((count) => source(expressions(count)).includes("ag_matrix"))).toEqual([true, false]);
});
