// The package as a user gets it, installed outside the checkout.
import { cpSync, readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { sqlLike } from "../../bench/grammars";
import { range } from "../support/random";
import { example, ROOT, Workspace } from "../support/workspace";

const page = readFileSync(join(ROOT, "docs/building.md"), "utf8");
const block = (language) => new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "s").exec(page)[1];

/** A repository of the working tree, so that building the package disturbs nothing here. */
function copyOfCheckout(workspace) {
  const files = workspace
    .must("git", ["-C", ROOT, "ls-files", "--cached", "--others", "--exclude-standard", "--deduplicate"])
    .trim()
    .split("\n");
  for (const file of files) cpSync(join(ROOT, file), workspace.path(`checkout/${file}`));
  const git = (...args) =>
    workspace.must("git", ["-c", "user.name=test", "-c", "user.email=test@example.invalid", ...args], {
      cwd: "checkout",
    });
  git("init", "-q");
  git("add", "-A");
  git("commit", "-qm", "copy");
  return workspace.path("checkout");
}

const SOURCES = {
  "a tarball": (workspace) => {
    const checkout = copyOfCheckout(workspace);
    workspace.must("npm", ["ci", "--ignore-scripts", "--prefer-offline"], { cwd: "checkout" });
    return join(checkout, workspace.must("npm", ["pack", "--silent"], { cwd: "checkout" }).trim().split("\n").at(-1));
  },
  "a git URL": (workspace) => `git+${pathToFileURL(copyOfCheckout(workspace))}`,
};

test.each(Object.entries(SOURCES))("installed from %s, everything works", { timeout: 900_000 }, (_, sourceIn) => {
  const workspace = new Workspace({
    "user/package.json": "{}",
    "user/calc.syn": example("calc.syn"),
    "user/statements.y": example("statements.y"),
    "user/Makefile": block("make"),
    "user/CMakeLists.txt": block("cmake"),
    "user/library.mjs": block("js"),
    "user/typed.mts": `import { analyze, type Diagnostic } from "margana";\nconst all: Diagnostic[] = analyze({ name: "g.y", text: "" }).diagnostics;\n// @ts-expect-error\nall[0].nonsense;`,
    ...Object.fromEntries(range(24).map((index) => [`user/many/g${index}.y`, sqlLike(270)])),
  });
  const inUser = { cwd: "user", env: { PATH: `${workspace.path("user/node_modules/.bin")}:${process.env.PATH}` } };
  const run = (command, input = "") => workspace.must("sh", ["-c", command], { ...inUser, input });
  workspace.must("npm", ["install", "--prefer-offline", sourceIn(workspace)], inUser);
  expect(workspace.list("user/node_modules")).not.toContain("assemblyscript");

  expect(run("make -s && ./calc", "6 * 7\n")).toBe("42\n");
  // After a change that leaves the outputs as they were, the rule runs once more and then rests.
  for (const name of ["calc.c", "calc.h"]) utimesSync(workspace.path(`user/${name}`), 1000, 1000);
  run("make -s && make -q");
  expect(run("cmake -S . -B out >/dev/null && cmake --build out >/dev/null && out/calc", "2 ^ 5\n")).toBe("32\n");
  expect(run("make -s YACC=margana-yacc statements && ./statements", "print 1 + 2;")).toBe("3\n");

  expect(JSON.parse(run("margana build many -j 2 --timings --format json")).workers).toBe(1);
  expect(run("margana explore calc.syn && margana bench calc.syn --time 10")).toMatch(
    /^calc.html\ncalc.syn: \d+ rules/,
  );
  expect(run("node library.mjs").trim().split("\n")).toEqual(block("js").match(/(?<=[;,] \/\/ ).*/g));
  expect(run(`node -p 'Object.keys(require("margana")).join()'`)).toBe(
    "analyze,buildFiles,formatDiagnostic,generate\n",
  );
  run(`node "${ROOT}/node_modules/typescript/bin/tsc" --noEmit --strict --module node16 --target es2022 typed.mts`);
});
