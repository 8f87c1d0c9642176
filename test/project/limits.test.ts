import { truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { range } from "../support/random";
import { Workspace } from "../support/workspace";

test("a file past the limit, or an endless one, is refused", () => {
  const workspace = new Workspace({ "large.y": "" });
  truncateSync(workspace.path("large.y"), 2 ** 33);
  for (const file of ["large.y", "/dev/zero"]) {
    expect(workspace.margana("analyze", file)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/larger than the limit of 64 MiB/),
    });
  }
});

test("a grammar with exponentially many states is refused", () => {
  const count = 24;
  const rules = range(count).map(
    (i) =>
      `a${i}: T${i} ${range(count)
        .flatMap((j) => (i === j ? [] : `| T${j} a${i}`))
        .join(" ")};`,
  );
  const grammar = `%token ${range(count)
    .map((i) => `T${i}`)
    .join(" ")}\n%%\ns: ${range(count)
    .map((i) => `a${i}`)
    .join(" | ")};\n${rules.join("\n")}`;
  const workspace = new Workspace({ "g.y": grammar, "fine.y": "%%\ns: ;" });
  const { grammars } = workspace.json("build", "g.y", "fine.y");
  expect(grammars.map(({ status }) => status)).toEqual(["failed", "built"]);
  expect(grammars[0].diagnostics).toMatchObject([
    { code: "limit", message: expect.stringMatching(/more than 2000000 states|out of memory/) },
  ]);
});

test("a flood of errors is cut short", () => {
  const workspace = new Workspace({ "g.syn": "a ?\n".repeat(100_000), "g.y": `%%\n${"a: ?\n".repeat(100_000)}` });
  expect(["g.syn", "g.y"].map((file) => workspace.json("analyze", file).diagnostics.length)).toEqual([50, 50]);
});
