import { expect, test } from "vitest";
import { withDriver } from "../support/driver";
import { pairwiseSettings, sweepGrammar } from "../support/sweep";
import { example, STRICT, Workspace } from "../support/workspace";
import { YACC_PROGRAMS } from "../support/yacc-programs";

const COMPILERS = [
  ["gcc", "-std=c89"],
  ["gcc", "-std=c17"],
  ["g++", "-std=c++17", "-xc++"],
  ["clang", "-std=c89"],
  ["clang", "-std=c17"],
  ["clang++", "-std=c++17", "-xc++"],
];

const GRAMMARS = [
  ...["calc.syn", "json.syn", "protocol.syn", "statements.y"].map((name) => [name, name, example(name), []]),
  ...Object.entries(YACC_PROGRAMS).map(([title, { grammar }]) => [title, "g.y", grammar, []]),
  ...pairwiseSettings(11).map((set, index) => [
    `switch combination ${index}`,
    "g.syn",
    withDriver(sweepGrammar(set), set),
    set,
  ]),
  ["the smallest grammar", "g.syn", "grammar ->", []],
];

test.each(GRAMMARS)("gcc and clang have no warning for %s", (_, name, grammar, set) => {
  const workspace = new Workspace();
  const { source } = workspace.generate(name, grammar, set);
  // K&R definitions are not C++, and clang warns of the very thing that `old style` asks for.
  const isOld = set.includes("old style");
  for (const [compiler, ...flags] of COMPILERS.filter(([compiler]) => !isOld || !compiler.endsWith("++"))) {
    const allowance =
      isOld && compiler === "clang"
        ? ["-Wno-unknown-warning-option", "-Wno-strict-prototypes", "-Wno-deprecated-non-prototype"]
        : [];
    workspace.must(compiler, [
      ...flags,
      ...STRICT,
      ...allowance,
      "-O2",
      "-Wstrict-aliasing",
      "-Dfar=",
      "-Dnear=",
      "-c",
      source,
    ]);
  }
});

test("a reentrant parser runs on two threads without a race", () => {
  const set = ["reentrant parser", "pointer input", "error token = oops", "error frame", "context type = int"];
  const workspace = new Workspace();
  const grammar = `${sweepGrammar(set).replace(/printf\([^;]*\);/g, "PCB.events++;")}
[ extend pcb { int events; } ]
{
#include <pthread.h>
#define SYNTAX_ERROR (PCB.events += PCB.error_message[0] != 0)
static void *work(void *text) {
  g_pcb_type block;
  int i;
  memset(&block, 0, sizeof block);
  for (i = 0; i < 200; i++) {
    block.pointer = (unsigned char *) text;
    g(&block);
  }
  return block.events == 600 && block.exit_flag == AG_SUCCESS_CODE ? text : 0;
}
int main(void) {
  pthread_t first, second;
  void *a, *b;
  pthread_create(&first, 0, work, "print 1 + 2; ? ; apple!");
  pthread_create(&second, 0, work, "{ zebra! print (3; } print 4;");
  pthread_join(first, &a);
  pthread_join(second, &b);
  return !(a && b);
}
}`;
  const { source } = workspace.generate("g.syn", grammar, set);
  workspace.must("cc", ["-g", "-fsanitize=thread", source, "-o", "watched", "-pthread"]);
  const { status, stderr } = workspace.run("./watched");
  if (status === 0 || stderr.includes("data race") || status === 1) return expect([status, stderr]).toEqual([0, ""]);
  console.warn("ThreadSanitizer cannot run on this kernel, so helgrind is used.");
  workspace.must("cc", ["-g", source, "-o", "plain", "-pthread"]);
  workspace.must("valgrind", ["--tool=helgrind", "--error-exitcode=9", "./plain"]);
});
