// margana-yacc under make, where it writes both y.tab.c and NAME.tab.c.
import { rmSync, utimesSync } from "node:fs";
import { expect, test } from "vitest";
import { MARGANA_BISON, MARGANA_YACC, Workspace } from "../support/workspace";

const grammar = (token) => `%token ${token}\n%%\ns: ${token};\n`;
const twoGrammars = (more = {}) => new Workspace({ "a.y": grammar("FIRST"), "b.y": grammar("SECOND"), ...more });
const underMake = (workspace, ...args) =>
  workspace.run(process.execPath, [MARGANA_YACC, ...args], { env: { MAKELEVEL: "1" } });

test("each guess replaces the last, with all that POSIX asks for, and one line says how to stop it", () => {
  const workspace = twoGrammars();
  underMake(workspace, "-d", "a.y");
  rmSync(workspace.path("y.tab.c"));
  expect(underMake(workspace, "-dv", "--xml", "b.y")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^margana-yacc: note: writing both y.tab.c and b.tab.c.* -y .*margana-bison\n$/),
  });
  expect(workspace.read("y.tab.h")).toMatch(/^# *define SECOND 258$/m);
  expect(workspace.read("b.tab.h")).not.toMatch(/define SECOND/);
  expect([workspace.read("y.output"), workspace.read("b.output")]).toEqual(
    Array(2).fill(expect.stringMatching(/SECOND/)),
  );
  expect(workspace.read("y.xml")).toMatch(/>\n$/);
  workspace.must("cc", ["-fsyntax-only", "-w", "y.tab.c"]);
});

test("a guess leaves alone all of a naming that was asked for", () => {
  const workspace = twoGrammars();
  expect(underMake(workspace, "-ydv", "a.y").stderr).toBe("");
  const asked = () => ["y.tab.c", "y.tab.h", "y.output"].map((name) => workspace.read(name));
  const before = asked();
  expect(underMake(workspace, "-dv", "b.y").stderr).toMatch(/only b.tab.c, since y.tab.c/);
  underMake(workspace, "-dv", "-p", "other", "a.y");
  expect([asked(), workspace.has("b.tab.h"), workspace.has("a.tab.h")]).toEqual([before, true, true]);
});

test("bison's name is left alone too, and with both taken the command fails", () => {
  const workspace = twoGrammars();
  underMake(workspace, "-b", "b", "a.y");
  expect(underMake(workspace, "b.y").stderr).toMatch(/only y.tab.c, since b.tab.c/);
  workspace.write({ "y.tab.c": "int mine;" });
  expect(underMake(workspace, "b.y")).toMatchObject({ status: 2, stderr: expect.stringMatching(/pass -y/) });
  expect([workspace.read("b.tab.c"), workspace.read("y.tab.c")]).toEqual([expect.stringMatching(/FIRST/), "int mine;"]);
});

test("a grammar's own earlier parser is replaced, so that the build does not go on with it", () => {
  const bisons = (name) => `/* A Bison parser, made by GNU Bison 3.8.2.  */\n#line 1 "src/${name}"\n`;
  const workspace = twoGrammars({ "y.tab.c": bisons("a.y") });
  underMake(workspace, "b.y");
  expect(workspace.read("y.tab.c")).toBe(bisons("a.y"));
  underMake(workspace, "a.y");
  expect(workspace.read("y.tab.c")).toMatch(/FIRST/);

  workspace.yacc("-y", "a.y");
  utimesSync(workspace.path("y.tab.c"), 1000, 1000);
  workspace.write({ "a.y": grammar("EDITED") });
  underMake(workspace, "a.y");
  expect(workspace.read("y.tab.c")).toMatch(/EDITED/);
});

test("a header that is named is no guess, and margana-bison makes none", () => {
  const workspace = twoGrammars({ "y.tab.h": "int mine;" });
  underMake(workspace, "--header=y.tab.h", "a.y");
  expect(workspace.read("y.tab.h")).not.toMatch(/mine|guess/);
  expect(workspace.run(process.execPath, [MARGANA_BISON, "b.y"], { env: { MAKELEVEL: "1" } }).stderr).toBe("");
  expect(workspace.read("y.tab.c")).toMatch(/FIRST/);
});
