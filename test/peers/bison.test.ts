// margana-yacc against the installed bison.
import { expect, test } from "vitest";
import { compiled } from "../support/compiled";
import { mutated, randomSentence, randomSource, range } from "../support/random";
import { sanitizerFlags, Workspace } from "../support/workspace";
import { OUTPUT_NAMES } from "../support/yacc-flags";
import { expectRuns, YACC_PROGRAMS } from "../support/yacc-programs";
import { comparableGrammar, randomOptions, randomProgram, TOKENS } from "../support/yacc-random";

const GRAMMARS = Number(process.env.DIFFERENTIAL_GRAMMARS ?? 60);

/** Bison moves useless rules to the end, and only LALR(1) states have an order that both generators follow. */
function comparable(output, { type }) {
  const text = output.replace(/\b(rule |R)\d+/g, "$1");
  return (type === "lalr" ? text : text.replace(/(state | [GS]|(?<=Stack now[ \d]*) )\d+/gm, "$1")).split("\n");
}

test.each(range(GRAMMARS))("random grammar %i behaves as bison's parser does", (seed) => {
  const random = randomSource(seed);
  const options = randomOptions(random, seed % 3 === 0);
  const compiler = seed % 2 === 0 ? "gcc" : "clang";
  const text = comparableGrammar("g.y", () => randomProgram(random, options));
  const workspace = new Workspace({ "g.y": text });
  const { status, stderr } = workspace.run("bison", ["-v", "-o", "theirs.c", "g.y"]);
  expect(status, stderr).toBe(0);
  expect(workspace.bison("-o", "ours.c", "g.y").status).toBe(0);

  const grammar = compiled("g.y", text);
  const reported = (kind) => Number(new RegExp(`(\\d+) ${kind} conflict`).exec(stderr)?.[1] ?? 0);
  expect(grammar.analysis).toMatchObject({
    // Our rule 0 comes on top of the rules for several start symbols.
    states: workspace.read("theirs.output").match(/^State \d+$/gm).length + (options.starts ? 2 : 0),
    conflicts: { shiftReduce: reported("shift/reduce"), reduceReduce: reported("reduce/reduce") },
  });

  const sentences = range(100).map(() =>
    randomSentence(grammar, random, 25).flatMap(
      (token) => grammar.grammar.symbols[token].label.match(/^'?(\w)'?$/)?.[1].toLowerCase() ?? [],
    ),
  );
  const damaged = sentences.map((sentence) =>
    range(1 + random.below(3)).reduce((items) => mutated(items, random, [...TOKENS, "?", "#"]), sentence),
  );
  const input = [...sentences, ...damaged].map((sentence) => `${sentence.join("")}\n`).join("");
  const [theirs, ours] = ["theirs", "ours"].map((name) => {
    workspace.must(compiler, ["-w", ...(name === "ours" ? ["-O1", ...sanitizerFlags()] : []), `${name}.c`, "-o", name]);
    return comparable(workspace.must(`./${name}`, [], { input }), options);
  });
  const differing = theirs.findIndex((line, index) => line !== ours[index]);
  const around = (lines) => lines.slice(Math.max(0, differing - 3), differing + 3);
  expect(around(ours), JSON.stringify(options)).toEqual(around(theirs));
  expect(ours).toEqual(theirs);
});

test.each(Object.entries(YACC_PROGRAMS))("bison also gives what is expected of: %s", (_, { grammar, runs }) => {
  const workspace = new Workspace({ "g.y": grammar });
  workspace.must("bison", ["-o", "g.c", "g.y"]);
  expectRuns(workspace.compile("g.c", { standard: "c11", flags: ["-w"] }), runs);
});

const GCC_WARNINGS =
  `-Wall -Wextra -pedantic -Wconversion -Wsign-conversion -Wshadow -Wundef -Wcast-qual -Wcast-align=strict
  -Wnull-dereference -Wpadded -Wswitch-default -Wwrite-strings -Wredundant-decls -Wlogical-op -Wduplicated-branches -O2`.split(
    /\s+/,
  );
const FUSSY_COMPILERS = [
  ["gcc", "-std=c89", "-Wbad-function-cast", "-Wmissing-prototypes", "-Wc++-compat", ...GCC_WARNINGS],
  [
    "g++",
    "-xc++",
    "-Wold-style-cast",
    "-Wuseless-cast",
    "-Wzero-as-null-pointer-constant",
    "-Wtemplates",
    ...GCC_WARNINGS,
  ],
  ["clang", "-Weverything"],
  ["clang++", "-xc++", "-Weverything"],
  // Its int has 16 bits.
  ["clang", "--target=msp430", "-ffreestanding", "-fsyntax-only", "-Weverything"],
];

test.each([
  "",
  "-Dparse.error=verbose -Dparse.lac=full --locations",
  "-Dparse.error=detailed -Dapi.push-pull=both -Dapi.pure -Dapi.token.raw",
])("no compiler has a kind of warning for our parser that it lacks for bison's: %s", (flags) => {
  const workspace = new Workspace({
    "g.y": `%{\n#include <stddef.h>\nvoid *take(size_t), give(void *), yyerror(const char *);\n#define YYMALLOC take\n#define YYFREE give\n%}
%code {\n#if YYPURE\nint yylex(YYSTYPE *);\n#else\nint yylex(void);\n#endif\n}\n%token X\n%destructor { give(&$$); } X\n%%\ns: X | s X { $$ = $2; } | error;`,
  });
  const given = flags.split(" ").filter(Boolean);
  workspace.must("bison", [...given, "-o", "theirs.c", "g.y"]);
  workspace.bison(...given, "-o", "ours.c", "g.y");
  for (const [compiler, ...options] of FUSSY_COMPILERS) {
    const [theirs, ours] = ["theirs.c", "ours.c"].map((name) => workspace.run(compiler, [...options, "-c", name]));
    expect(ours.status, ours.stderr).toBe(0);
    const isNew = (line) => !theirs.stderr.includes(/\[-W.*\]$/.exec(line)?.[0] ?? "");
    expect(ours.stderr.split("\n").filter(isNew), compiler).toEqual([]);
  }
});

test.each(OUTPUT_NAMES)("bison %s also writes %s", (flags, names) => {
  const workspace = new Workspace({ "in/g.y": "%%\ns: ;", "in/g.yy": "%%\ns: ;" });
  workspace.must("bison", flags.split(" "));
  expect(workspace.list().filter((name) => name !== "in")).toEqual(names.split(" "));
});
