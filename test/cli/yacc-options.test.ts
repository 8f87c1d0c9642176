import { expect, test } from "vitest";
import { readOptions } from "../../src/cli/yacc-command/options";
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
  ["-fno-caret,syntax-only --color=never", { showsExcerpts: false, checksOnly: true, colour: false }],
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
  ["--html", /not supported/],
])("%s is refused by name", (line, message) => {
  expect(() => read(line)).toThrow(message);
});

test("margana-bison gives bison's version to build systems, and says what it is", () => {
  const [first, second] = new Workspace().bison("--version").stdout.split("\n");
  expect([first, second]).toEqual(["bison (GNU Bison) 3.8.2", expect.stringMatching(/margana \d.*not GNU Bison/)]);
});

test("a bad value stops margana-bison with bison's status, and margana-yacc only warns", () => {
  const workspace = new Workspace({ "g.y": GRAMMAR });
  expect([workspace.bison("-Wbogus", "g.y").status, workspace.bison("missing.y").status]).toEqual([1, 1]);
  expect(workspace.list()).toEqual(["g.y"]);
  expect(workspace.yacc("-Wbogus", "g.y")).toMatchObject({ status: 0, stderr: expect.stringContaining('"bogus"') });
});

test("-M changes how an output's path is spelled, and not where it goes", () => {
  const workspace = new Workspace({ "g.y": GRAMMAR });
  expect(workspace.bison("-M", "out/=/a/", "-M", "out/=/b/", "-M", "x=y", "-o", "out/g.c", "g.y").status).toBe(0);
  const paths = [...workspace.read("out/g.c").matchAll(/^#line \d+ "(.*)"/gm)].map(([, path]) => path);
  expect(new Set(paths)).toEqual(new Set(["g.y", "/b/g.c"]));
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
});

test("--xml lists items, look-aheads, actions and settled conflicts, with the user's text as text", () => {
  const workspace = new Workspace({ "g.y": `%nonassoc '<'\n%%\ne: "&" | e '<' e | e '!';` });
  expect(workspace.bison("-x", "g.y").status).toBe(0);
  const xml = workspace.read("g.xml").replace(/\n */g, "");
  expect(xml).toContain("<lhs>e</lhs><rhs><symbol>&#34;&#38;&#34;</symbol></rhs>");
  expect(xml).toContain(
    `<item rule-number="2" dot="3"><lookaheads><symbol>$end</symbol><symbol>'!'</symbol></lookaheads>`,
  );
  expect(xml).toContain(
    `<errors><error symbol="'&#60;'">nonassociative</error></errors><reductions>` +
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
