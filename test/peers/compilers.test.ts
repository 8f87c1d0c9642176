import { expect, test } from "vitest";
import { isTaken } from "../../src/dialects/anagram/skeleton/taken-names";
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

test("every word of the standard headers can be a file's name", () => {
  const headers = ["ctype", "stdio", "stdlib", "string"].map((name) => `#include <${name}.h>\n`).join("");
  const workspace = new Workspace({ "headers.c": headers });
  for (const [compiler, language, file] of [
    ["gcc", "-xc", "g.c"],
    ["g++", "-xc++", "g.c"],
    ["g++", "-xc++", "g.cpp"],
  ]) {
    const words = new Set(workspace.must(compiler, [language, "-E", "-dD", "-P", "headers.c"]).match(/\b[A-Za-z]\w*/g));
    const kept = [...words].filter((word) => !isTaken(word, file));
    expect(kept.length).toBeLessThan(words.size - 100);
    workspace.write({ "names.c": headers + kept.map((word) => `void ${word}(void) {}\n`).join("") });
    workspace.must(compiler, [language, "-w", "-fsyntax-only", "names.c"]);
  }
});

const SMALL_TARGET = {
  "ctype.h": "",
  "stdio.h": "typedef struct file FILE;\nextern FILE *stderr;\nint fprintf(FILE *, const char *, ...);\n",
  "stdlib.h": "",
  "string.h": "#include <stddef.h>\n#define memset __builtin_memset\n#define memcpy __builtin_memcpy\n",
};

/** Compiles with a 16-bit int, and then makes that code for this machine, so that it can be run. */
function withShortInt(grammar, set) {
  const workspace = new Workspace(SMALL_TARGET);
  workspace.generate("g.syn", grammar, set);
  const flags = ["--target=msp430", "-I.", "-O1", ...STRICT, "-S", "-emit-llvm", "g.c"];
  const { status, stderr } = workspace.run("clang", flags);
  if (status !== 0) return stderr;
  workspace.write({ "host.ll": workspace.read("g.ll").replace(/^target .*/gm, "") });
  workspace.must("clang", ["-w", "host.ll", "-o", "parser"]);
  return workspace.run("./parser").status;
}

test.each([[[]], [["traditional engine", "auto resynch"]]])(
  "many keywords and wide codes work with a 16-bit int, with %j",
  (set) => {
    const keywords = [..."abcdefghijklmnopqrstuvwxyz"].map((letter) => `"${letter}${letter}"`).join(" | ");
    const grammar = `eof = -1
(int) grammar -> items:n, eof =n;
(int) items -> =0; | items:n, {${keywords}} =n + 1; | items:n, 40000..70000 =n + 10; | items:n, "\\U0001F600!" =n + 100;
{
static const long text[] = {'z', 'z', 40000, 'q', 'q', 0x1F600, '!', 70000, 'a', 'a', -1, 0x10061, 0x10061, -1};
static int at;
#define GET_INPUT (PCB.input_code = text[at++])
#define SYNTAX_ERROR (PCB.exit_flag = 9)
#define PARSER_STACK_OVERFLOW (void) 0
#define REDUCTION_TOKEN_ERROR (void) 0
int main(void) {
  g();
  if (PCB.exit_flag != 1 || g_value() != 123) return 1;
  g();
  return PCB.exit_flag != 1 ? 2 : g_value();
}
}`;
    expect(withShortInt(grammar, set)).toBe(20);
  },
);

test("a parser too large for a 16-bit int does not compile", () => {
  expect(withShortInt("grammar -> 'a'\n", ["parser stack size = 40000", "~main program"])).toMatch(
    /than an int can count/,
  );
});

test.each([
  ["g++", "c++98"],
  ["clang++", "c++98"],
  ["clang++", "c++20"],
])('classes are values for %s -std=%s, under extern "C" too', (compiler, standard) => {
  const workspace = new Workspace({
    "user.cpp": '#include "point.h"\nextern "C" {\n#include "g.h"\n}\n',
    "point.h": "struct Point { double x; explicit Point(double at) : x(at) {} };\n",
  });
  const grammar = `{\n#include "point.h"\n}
(int) grammar -> point:p, '.' =(int) p.x;
(Point) point -> 'a' =Point(1); | point:p, 'a' =Point(2 * p.x);
{\nint main() { g(); return g_value(); }\n}\n`;
  workspace.generate("g.syn", grammar);
  workspace.must(compiler, [`-std=${standard}`, ...STRICT, "-O2", "-xc++", "g.c", "user.cpp", "-o", "parser"]);
  expect(workspace.run("./parser", [], { input: "aaaa." }).status).toBe(8);
});
