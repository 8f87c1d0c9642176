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

const gitUrl = (workspace) => `git+${pathToFileURL(copyOfCheckout(workspace))}`;

/** The oldest that is tried, and the two newest long-term releases. */
const OTHER_NODES = ["20.11.1", "24.24.0", "26.15.1"];

const usersFiles = () => ({
  "user/package.json": "{}",
  "user/calc.syn": example("calc.syn"),
  "user/statements.y": example("statements.y"),
  "user/Makefile": block("make"),
  "user/CMakeLists.txt": block("cmake"),
  "user/library.mjs": block("js"),
  "user/typed.mts": `import { analyze, type Diagnostic } from "margana";\nconst all: Diagnostic[] = analyze({ name: "g.y", text: "" }).diagnostics;\n// @ts-expect-error\nall[0].nonsense;
// What programs made for earlier releases is still a reading.
type Reading = NonNullable<Diagnostic["conflict"]>["readings"][number];
declare const earlier: Pick<Reading, "action" | "rule" | "location" | "derivation" | "taken">;
export const reading: Reading = earlier;`,
  ...Object.fromEntries(range(24).map((index) => [`user/many/g${index}.y`, sqlLike(270)])),
});

/** Runs a line of the shell in the user's folder, with those folders first on the path. */
function shell(workspace, ...folders) {
  const PATH = [...folders.map((folder) => workspace.path(folder)), process.env.PATH].join(":");
  const env = { PATH, npm_config_prefer_offline: "true", npm_config_prefix: workspace.path("global") };
  return (command, input = "") => workspace.must("sh", ["-c", command], { cwd: "user", env, input, timeout: 800_000 });
}

const LIBRARY_OUTPUT = block("js").match(/(?<=[;,] \/\/ ).*/g);

test("installed in a project from a git URL, everything works", { timeout: 900_000 }, () => {
  const workspace = new Workspace(usersFiles());
  const run = shell(workspace, "user/node_modules/.bin");
  run(`npm install ${gitUrl(workspace)}`);
  expect(workspace.list("user/node_modules")).not.toContain("assemblyscript");

  expect(run("make -s && ./calc", "6 * 7\n")).toBe("42\n");
  // After a change that leaves the outputs as they were, the rule runs once more and then rests.
  for (const name of ["calc.c", "calc.h"]) utimesSync(workspace.path(`user/${name}`), 1000, 1000);
  run("make -s && make -q");
  expect(run("cmake -S . -B out >/dev/null && cmake --build out >/dev/null && out/calc", "2 ^ 5\n")).toBe("32\n");
  expect(run("make -s YACC=margana-yacc statements && ./statements", "print 1 + 2;")).toBe("3\n");
  expect(run("make -sB YACC='margana-bison -y' statements && ./statements", "print 2 + 2;")).toBe("4\n");

  expect(run("margana explore calc.syn && margana bench calc.syn --time 10")).toMatch(
    /^calc.html\n.*^calc.syn: \d+ rules/ms,
  );
  expect(run("node library.mjs").trim().split("\n")).toEqual(LIBRARY_OUTPUT);
  expect(run(`node -p 'Object.keys(require("margana")).join()'`)).toBe(
    "analyze,buildFiles,formatDiagnostic,generate\n",
  );
  run(`node "${ROOT}/node_modules/typescript/bin/tsc" --noEmit --strict --module node16 --target es2022 typed.mts`);
  expect(workspace.read("user/node_modules/margana/dist/NOTICES.txt")).toMatch(/^commander$.*^vscode-jsonrpc$/ms);
});

test("installed globally as the docs say, it gives the same results under other Nodes", { timeout: 900_000 }, () => {
  const workspace = new Workspace({ ...usersFiles(), "large.y": `${" ".repeat(60_000)}%%\ns: 'a';` });
  workspace.env.MARGANA_CACHE = workspace.path("cache");
  const run = shell(workspace, "global/bin");
  const url = gitUrl(workspace);
  const advised = block("sh").trim();
  expect(run(`! npm install --global --prefix ../direct ${url} 2>&1`)).toContain(advised);
  run(advised.replace("GIT_URL", url));
  // This checkout was built at another time and place.
  run(`diff -r ../global/lib/node_modules/margana/dist "${ROOT}/dist"`);
  run("mkdir node_modules && ln -s ../../global/lib/node_modules/margana node_modules");

  const results = (runWithNode) => {
    runWithNode("rm -rf made generated");
    expect(JSON.parse(runWithNode("margana build many -o made -j 2 --timings --format json")).workers).toBe(2);
    expect(runWithNode("node library.mjs").trim().split("\n")).toEqual(LIBRARY_OUTPUT);
    runWithNode("node ../global/lib/node_modules/margana/dist/save-code.js 2>/dev/null");
    // From Node 26 on, V8 cannot save machine code.
    const [entry] = runWithNode('wc -c "$MARGANA_CACHE"/code/*-node-$(node --version)-*/core').split(" ");
    expect(Number(entry) > 1000).toBe(Number(runWithNode("node --version").slice(1, 3)) < 26);
    // V8 complains of a flag that it does not know, and a large grammar sets some.
    expect(runWithNode("margana-bison -o made/large.c ../large.y 2>&1")).toBe("");
    const commands =
      "margana calc.syn -o made --force && margana-bison -dv -o made/s.c statements.y && margana analyze calc.syn";
    return runWithNode(`${commands} && cksum made/*`);
  };
  const expected = results(run);
  for (const version of OTHER_NODES) {
    const name = `node-linux-${process.arch}`;
    run(`npm install --no-bin-links --prefix ../node-${version} ${name}@${version}`);
    const runWithNode = shell(workspace, `node-${version}/node_modules/${name}/bin`, "global/bin");
    expect(runWithNode("node --version")).toBe(`v${version}\n`);
    expect(results(runWithNode)).toBe(expected);
  }
});
