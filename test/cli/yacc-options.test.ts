import { expect, test } from "vitest";
import { readOptions } from "../../src/dialects/yacc/command/options";
import { Workspace } from "../support/workspace";

const GRAMMAR = "%%\ns: 'a' { f(); };\n";
const read = (line) => readOptions(line.split(" "), true);

test.each([
  ["-dH g.y", { flags: { outputs: { header: true } }, operands: ["g.y"] }],
  ["-Hx.h -d", { flags: { outputs: { header: "x.h" } } }],
  ["--defines g.y", { flags: { outputs: { header: true } }, operands: ["g.y"] }],
  ["g.y -dvoout.c", { flags: { outputs: { output: "out.c", reportItems: ["states"] } }, operands: ["g.y"] }],
  ["--output-file out.c --no-line --verb", { flags: { noLines: true, outputs: { output: "out.c" } } }],
  ["--out=a=b.c", { flags: { outputs: { output: "a=b.c" } } }],
  ["-o -d -- -v", { flags: { outputs: { output: "-d" } }, operands: ["-v"] }],
  ["-r all,no-solved,no-cex", { flags: { outputs: { reportItems: ["states", "itemsets", "lookaheads"] } } }],
  ["--report=itemset --report=look-ahead", { flags: { outputs: { reportItems: ["itemsets", "lookaheads"] } } }],
  ["-v -rnone", { flags: { outputs: { reportItems: [] } } }],
  [
    "-Fa=1 -D b",
    {
      flags: {
        definitions: [
          { text: "a=1", isForced: true },
          { text: "b", isForced: false },
        ],
      },
    },
  ],
  ["-fno-caret,syntax-only --color=never", { flags: { hidesExcerpts: true, checksOnly: true }, colour: false }],
  ["--color=debug", { colour: false }],
  ["--version --nonsense", { question: "version" }],
])("%s is read as getopt_long reads it", (line, invocation) => {
  expect(read(line)).toMatchObject({ complaints: [], ...invocation });
});

test.each([
  ["--re", /ambiguous/],
  ["-o", /needs a value/],
  ["--yacc=1", /takes no value/],
  ["-M old", /OLD=NEW/],
  ["-r -d g.y", /byacc's -r/],
  ["-L -d g.y", /byacc's -L/],
  ["-P g.y", /byacc's flag: use -Dapi.pure/],
])("%s is refused by name", (line, message) => {
  expect(() => read(line)).toThrow(message);
});

test("margana-bison gives bison's version to build systems, and says what it is", () => {
  const [first, second] = new Workspace().bison("--version").stdout.split("\n");
  expect([first, second]).toEqual(["bison (GNU Bison) 3.8.2", expect.stringMatching(/margana v\d.*not GNU Bison/)]);
});

test("a bad value stops margana-bison with bison's status, and margana-yacc only warns", () => {
  const workspace = new Workspace({ "g.y": GRAMMAR });
  expect([workspace.bison("-Wbogus", "g.y").status, workspace.bison("missing.y").status]).toEqual([1, 1]);
  expect(workspace.list()).toEqual(["g.y"]);
  expect(workspace.yacc("-Wbogus", "g.y")).toMatchObject({ status: 0, stderr: expect.stringContaining('"bogus"') });
});

test("-M changes how paths are spelled, by the first map that fits, and not where outputs go", () => {
  const workspace = new Workspace({ "g.y": GRAMMAR });
  expect(workspace.bison("-M", "out/=/a/", "-M", "out/=/b/", "-M", "g.=/src/g.", "-o", "out/g.c", "g.y").status).toBe(
    0,
  );
  const paths = [...workspace.read("out/g.c").matchAll(/^#line \d+ "(.*)"/gm)].map(([, path]) => path);
  expect(new Set(paths)).toEqual(new Set(["/src/g.y", "/a/g.c"]));
});

test("a grammar that needs a newer bison gets bison's status for that", () => {
  const workspace = new Workspace({ "g.y": `%require "9"\n${GRAMMAR}` });
  expect([workspace.bison("g.y").status, workspace.yacc("g.y").status]).toEqual([63, 1]);
});

test("a report never takes the parser's place", () => {
  const workspace = new Workspace({ "g.y": GRAMMAR });
  expect(workspace.bison("--graph=g.tab.c", "g.y")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("not written"),
  });
  expect(workspace.read("g.tab.c")).toContain("yyparse");
  expect(workspace.bison("--graph=g.tab.c", "-Werror", "g.y").status).toBe(1);
  expect(workspace.bison("--graph=g.tab.c", "-w", "g.y")).toMatchObject({ status: 0, stderr: "" });
});

test("an unknown variable stops the parser, and not the reports", () => {
  const workspace = new Workspace({ "g.y": `%define colour\n${GRAMMAR}` });
  expect([workspace.bison("-dv", "g.y").status, workspace.list()]).toEqual([1, ["g.output", "g.y"]]);
});

test("of two prefixes, the first counts", () => {
  const prefixes = '%file-prefix "one"\n%name-prefix "one"\n%file-prefix "two"\n%name-prefix "two"\n';
  const workspace = new Workspace({ "g.y": prefixes + GRAMMAR });
  workspace.bison("g.y");
  expect(workspace.read("one.tab.c")).toContain("int oneparse(");
});

test.skipIf(process.platform === "win32")("a backslash in an output's name starts no folder", () => {
  const workspace = new Workspace({ "g.y": `%language "c++"\n%locations\n%require "3.8"\n${GRAMMAR}` });
  workspace.bison("-d", "-o", "a\\b.cc", "g.y");
  expect(workspace.list()).toEqual(["a\\b.cc", "a\\b.hh", "g.y", "location.hh"]);
  expect(workspace.read("a\\b.cc")).toContain('#include "a\\b.hh"');
});

test("--update drops a declaration that only repeats another, and keeps a union's members", () => {
  const unions = "%union u { int i; }\n%union u { int j; }\n";
  const repeats = '%error-verbose\n%error_verbose\n%file-prefix "p"\n%file-prefix = "q" %debug\n';
  const workspace = new Workspace({ "g.y": unions + repeats + GRAMMAR });
  workspace.bison("-u", "g.y");
  expect(workspace.read("g.y")).toBe(`${unions}%define parse.error verbose\n%file-prefix "p"\n %debug\n${GRAMMAR}`);
});

test("--xml lists items, look-aheads, actions and settled conflicts, with the user's text as text", () => {
  const workspace = new Workspace({ "g.y": `%nonassoc '<'\n%%\ne: "&" | e '<' e | e '!';` });
  expect(workspace.bison("-x", "g.y").status).toBe(0);
  const xml = workspace.read("g.xml").replace(/\n */g, "");
  expect(xml).toContain("<lhs>e</lhs><rhs><symbol>&quot;&amp;&quot;</symbol></rhs>");
  expect(xml).toContain(
    `<item rule-number="2" dot="3"><lookaheads><symbol>$end</symbol><symbol>'!'</symbol></lookaheads>`,
  );
  expect(xml).toContain(
    `<errors><error symbol="'&lt;'">nonassociative</error></errors><reductions>` +
      `<reduction symbol="'!'" rule="2" enabled="false"/><reduction symbol="$default" rule="2" enabled="true"/>`,
  );
});

test("--update mends old spellings and %empty, and keeps the old text and the line ends", () => {
  const old = '%pure_parser\r\n%define api.push_pull pull\r\n%output = "p.c"\r\n%%\r\ns:| t t;t:{};\r\n';
  const workspace = new Workspace({ "g.y": old });
  expect(workspace.bison("-u", "-Wempty-rule", "g.y").status).toBe(0);
  expect([workspace.list(), workspace.read("g.y~"), workspace.read("g.y")]).toEqual([
    ["g.y", "g.y~"],
    old,
    '%define api.pure\r\n%define api.push-pull pull\r\n%output "p.c"\r\n%%\r\ns: %empty | t t;t: %empty {};\r\n',
  ]);
  workspace.write({ "mixed.y": `${old}\n` });
  expect([workspace.bison("-u", "mixed.y").status, workspace.read("mixed.y")]).toEqual([1, `${old}\n`]);
});
