// What the builds of real projects turned out to rely on.
import { expect, test } from "vitest";
import { Workspace } from "../support/workspace";

test.each([[/bison/], [/ \d+\.\d/]])("a script that searches all of --version for %s finds one line", (pattern) => {
  const lines = new Workspace().bison("--version").stdout.split("\n");
  expect(lines.filter((line) => pattern.test(line))).toEqual(["bison (GNU Bison) 3.8.2"]);
});

test("a script that takes the fourth word of every line that names GNU Bison finds the version", () => {
  const workspace = new Workspace();
  const input = workspace.bison("--version").stdout;
  const script = `printf %s "$(grep 'GNU Bison' | cut -d ' ' -f 4 | tr -d a-z)"`;
  expect(workspace.must("sh", ["-c", script], { input })).toBe("3.8.2");
});
