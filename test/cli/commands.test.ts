import { expect, test } from "vitest";
import { Workspace } from "../support/workspace";

/** LALR(1) merges the two states after 'x', and IELR does not. */
const LR1 = "%%\ns: 'a' e 'c' | 'a' f 'd' | 'b' f 'c' | 'b' e 'd';\ne: 'x';\nf: 'x';\n";

test("the help lists every command, and says when there is no such command", () => {
  const workspace = new Workspace();
  expect(workspace.margana("--help").stdout).toMatch(/^ {2}build .*^ {2}analyze .*^ {2}bench .*^ {2}lsp /ms);
  expect(workspace.margana("help", "trace").stdout).toMatch(/--set .*-D, --define .*--tree .*Examples:/s);
  expect(workspace.margana("help", "analyse")).toEqual({
    status: 2,
    stdout: "",
    stderr: 'margana: error: no such command "analyse"; did you mean "analyze"?\n',
  });
});

test("-D reaches the tables in a build, an analysis and a trace, before or after the command", () => {
  const workspace = new Workspace({ "g.y": LR1, input: "b x c" });
  const verdicts = (...flags) => [
    workspace.margana("g.y", "--werror", ...flags).status,
    workspace.margana(...flags, "analyze", "--werror", "g.y").status,
    workspace.margana("trace", "g.y", "input", ...flags).status,
  ];
  expect([verdicts(), verdicts("-Dlr.type=ielr"), verdicts("-D", "lr.type=ielr")]).toEqual([
    [1, 1, 1],
    [0, 0, 0],
    [0, 0, 0],
  ]);
});

test("a flag is not taken for another flag's value", () => {
  const workspace = new Workspace({ "g.y": "%%\ns: 'x';" });
  for (const line of ["g.y -o --check", "build g.y -o --force", "explore g.y -o --force"])
    expect(workspace.margana(...line.split(" "))).toMatchObject({ status: 2, stderr: expect.stringMatching(/a flag/) });
  workspace.margana("g.y", "--out-dir=--odd");
  expect(workspace.list()).toEqual(["--odd", "g.y"]);
});
