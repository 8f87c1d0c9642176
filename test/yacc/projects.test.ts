// What the builds of real projects turned out to rely on.
import { expect, test } from "vitest";
import { Workspace } from "../support/workspace";

test.each([[/bison/i], [/ \d+\.\d/]])("a script that searches all of --version for %s finds one line", (pattern) => {
  const lines = new Workspace().bison("--version").stdout.split("\n");
  expect(lines.filter((line) => pattern.test(line))).toEqual(["bison (GNU Bison) 3.8.2"]);
});
