import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, Workspace } from "../support/workspace";

const stored = (name) => join(ROOT, "test/project/stored", name);

test("a count file of format 1 opens whole", () => {
  const { rules } = new Workspace().json("coverage", stored("list.syn"), stored("format-1.nrc"));
  expect(rules.map(({ line, count }) => `${line}:${count}`).join(" ")).toBe(
    "10:1 11:2 11:2 12:2 12:1 12:1 12:2 12:0 12:1 13:2 13:2",
  );
});

test("an error trace of format 1 opens whole", () => {
  const trace = new Workspace().json("trace", stored("list.syn"), "--error-trace", stored("format-1.etr"));
  expect(trace).toMatchObject({ line: 1, column: 10, unexpected: "';'" });
  expect(trace.stack.map(({ symbol }) => symbol).join(" | ")).toBe(
    "'\\t' + ' '?... | item | ',' | '(' | {'#' | 128..149 + 151..200} | '0-9'... | '0-9'",
  );
});
