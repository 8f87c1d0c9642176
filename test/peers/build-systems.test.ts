// The rules of docs/building.md that build many grammars at once, under the real tools.
import { mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { MARGANA, MARGANA_YACC, ROOT, Workspace } from "../support/workspace";

const section = readFileSync(join(ROOT, "docs/building.md"), "utf8").split("## One rule for many grammars")[1];
const block = (language) => new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, "s").exec(section)[1];
const grammar = (token) =>
  `%header\n%{\nint yylex(void); void yyerror(const char *);\n%}\n%token ${token}\n%%\ns: ${token};\n`;

function shell(workspace) {
  mkdirSync(workspace.path("bin"));
  symlinkSync(MARGANA, workspace.path("bin/margana"));
  symlinkSync(MARGANA_YACC, workspace.path("bin/margana-yacc"));
  const env = { PATH: `${workspace.path("bin")}:${process.env.PATH}` };
  return (line) => workspace.must("sh", ["-ec", `exec 2>&1; ${line}`], { env });
}

test.each([
  ["make", "true", "make", "."],
  ["ninja", "true", "ninja", "."],
  ["CMake with make", "cmake -S . -B out -G 'Unix Makefiles'", "cmake --build out", "out"],
  ["CMake with ninja", "cmake -S . -B out -G Ninja", "cmake --build out", "out"],
])("%s compiles only the parser that changed, and then rests", (name, configure, build, folder) => {
  const workspace = new Workspace({
    "src/a/g.y": grammar("A"),
    "src/b/g.y": grammar("B"),
    Makefile: block("makefile"),
    "build.ninja": block("ninja"),
    "CMakeLists.txt": block("cmake"),
  });
  const run = shell(workspace);
  run(configure);
  const work = () => {
    const log = run(build);
    const compiled = ["a", "b"].filter((part) => new RegExp(`gen/${part}/g(?:\\.c)?\\.o\\b`).test(log));
    return { generates: log.includes("2 grammars"), compiled };
  };
  const rest = { generates: false, compiled: [] };
  expect([work(), work()]).toEqual([{ generates: true, compiled: ["a", "b"] }, rest]);
  workspace.write({ "src/a/g.y": grammar("NEW") });
  expect([work(), work()]).toEqual([{ generates: true, compiled: ["a"] }, rest]);
  workspace.write({ "src/b/g.y": grammar("B") });
  expect([work(), work()]).toEqual([{ generates: true, compiled: [] }, rest]);
  // CMake's makefiles have no rule for a by-product.
  if (name === "CMake with make") return;
  rmSync(workspace.path(`${folder}/gen/b/g.c`));
  expect([work(), work()]).toEqual([{ generates: true, compiled: ["b"] }, rest]);
});

test("under automake's ylwrap, the build goes on and says that it cannot be recorded", () => {
  const workspace = new Workspace({ "g.y": grammar("A") });
  const ylwrap = 'sh "$(automake --print-libdir)/ylwrap" g.y y.tab.c g.c y.tab.h g.h -- margana-yacc -d';
  const log = shell(workspace)(`MAKELEVEL=1 MARGANA_RECORD=$PWD/margana.json ${ylwrap}`);
  expect(log).toMatch(/g\.y cannot be recorded in .*ylwrap/);
  expect(workspace.list()).toEqual(["bin", "g.c", "g.h", "g.y"]);
});
