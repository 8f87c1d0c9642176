// margana-yacc against the installed bison.
import { expect, test } from "vitest";
import { analyze } from "../../src/index";
import { compiled } from "../support/compiled";
import { mutated, randomSentence, randomSource, range } from "../support/random";
import { sanitizerFlags, Workspace } from "../support/workspace";
import { OUTPUT_NAMES } from "../support/yacc-flags";
import { expectRuns, YACC_PROGRAMS } from "../support/yacc-programs";

const GRAMMARS = Number(process.env.DIFFERENTIAL_GRAMMARS ?? 60);
const TOKENS = [..."abcdef"];

/** Every read, action, destructor and message prints itself, with values and locations. */
function randomGrammar(random) {
  const locations = random.chance(0.7);
  const where = (location) =>
    locations ? `printf("@%d-%d ", ${location}.first_column, ${location}.last_column);` : "";
  const symbol = () =>
    random.chance(0.4) ? `n${random.below(4)}` : random.chance(0.08) ? "error" : `'${random.pick(TOKENS)}'`;
  let actions = 0;
  const action = (length) => {
    const extra = random.chance(0.2)
      ? random.pick([
          "yyerrok;",
          "yyclearin;",
          "if (serial % 3 == 0) YYERROR;",
          "if (serial % 7 == 0) YYABORT;",
          "if (serial % 7 == 0) YYACCEPT;",
        ])
      : "";
    const values = range(length).map((index) => `printf("%d,", $<i>${index + 1});`);
    return `{ tick(); printf("r${++actions}("); ${values.join(" ")} printf(")%d%d", yychar, YYRECOVERING()); ${where("@$")} $<i>$ = ++serial; ${extra} }`;
  };
  const rule = (isExit) => {
    const rhs = isExit ? [`'${random.pick(TOKENS)}'`] : range(random.below(5)).map(symbol);
    if (rhs.length > 1 && random.chance(0.15)) rhs.splice(1, 0, action(1));
    return `${rhs.join(" ")} ${random.chance(0.15) ? `%prec '${random.pick(TOKENS)}'` : ""} ${rhs.length === 0 || random.chance(0.8) ? action(rhs.length) : ""}`;
  };
  const pure = random.chance(0.5);
  const levels = TOKENS.filter(() => random.chance(0.5)).map(
    (token) => `%${random.pick(["left", "right", "nonassoc", "precedence"])} '${token}'`,
  );
  return `%{
#include <setjmp.h>
#include <stdio.h>
#define YYINITDEPTH 3
#define YYMAXDEPTH 40
#define YYMALLOC(size) (void *) (arena + ++blocks % 8 * 1024)
#define YYFREE(block) (void) (block)
static long arena[8 * 1024];
static int serial, steps, blocks;
static const char *line, *next;
static jmp_buf escape;
static void tick(void) { if (++steps > 300) longjmp(escape, 1); }
%}
%union { int i; }
%token <i> ${TOKENS.map((token) => `'${token}'`).join(" ")}
%type <i> n0 n1 n2 n3
${levels.join("\n")}
${locations ? "%locations" : ""}
${pure ? "%define api.pure" : ""}
%define parse.error ${random.pick(["simple", "verbose", "detailed"])}
${random.chance(0.7) ? `%destructor { printf("~%d", $$); ${where("@$")} } ${random.pick(["<i>", "<*>", "n1 'a' 'b'"])}` : ""}
%initial-action { $<i>$ = 0; ${locations ? "@$.first_column = @$.last_column = 0;" : ""} }
%code {
static int scan(YYSTYPE *value${locations ? ", YYLTYPE *place" : ""}) {
  tick();
  value->i = ++serial;
  ${locations ? "place->first_column = place->last_column = (int) (next - line) + 1;" : ""}
  printf("<%c>", *next == '\\n' ? '$' : *next);
  return *next == '\\n' ? 0 : *next++ == '#' ? YYerror : next[-1];
}
#define yylex${pure ? " scan" : `() scan(&yylval${locations ? ", &yylloc" : ""})`}
#define yyerror(message) (tick(), printf("[%s]%d", message, yynerrs))
}
%%
${range(4)
  .map(
    (head) =>
      `n${head}: ${range(2 + random.below(3))
        .map((index) => rule(index === 0))
        .join("\n  | ")};`,
  )
  .join("\n")}
%%
int main(void) {
  static char text[4096];
  while ((line = next = fgets(text, sizeof text, stdin))) {
    steps = 0;
    if (!setjmp(escape)) printf("=%d", yyparse());
    putchar('\\n');
  }
  return 0;
}`;
}

test.each(range(GRAMMARS))("random grammar %i behaves as bison's parser does", (seed) => {
  const random = randomSource(seed);
  // A cycle of rules without actions would loop where nothing can stop it.
  let text = randomGrammar(random);
  while (analyze({ name: "g.y", text }).diagnostics.some(({ message }) => message.includes("derive just itself")))
    text = randomGrammar(random);
  const workspace = new Workspace({ "g.y": text });
  const { stderr } = workspace.run("bison", ["-v", "-o", "theirs.c", "g.y"]);
  expect(workspace.yacc("-o", "ours.c", "g.y").status).toBe(0);

  const grammar = compiled("g.y", text);
  const reported = (kind) => Number(new RegExp(`(\\d+) ${kind} conflict`).exec(stderr)?.[1] ?? 0);
  expect(grammar.analysis).toMatchObject({
    states: workspace.read("theirs.output").match(/^State \d+$/gm).length,
    conflicts: { shiftReduce: reported("shift/reduce"), reduceReduce: reported("reduce/reduce") },
  });

  const sentences = range(100).map(() =>
    randomSentence(grammar, random, 25).flatMap(
      (token) => grammar.grammar.symbols[token].label.match(/^'(.)'$/)?.[1] ?? [],
    ),
  );
  const damaged = sentences.map((sentence) =>
    range(1 + random.below(3)).reduce((items) => mutated(items, random, [...TOKENS, "?", "#"]), sentence),
  );
  const input = [...sentences, ...damaged].map((sentence) => `${sentence.join("")}\n`).join("");
  const [theirs, ours] = ["theirs", "ours"].map((name) => {
    workspace.must("cc", ["-w", ...(name === "ours" ? sanitizerFlags() : []), `${name}.c`, "-o", name]);
    return workspace.must(`./${name}`, [], { input }).split("\n");
  });
  expect(ours).toEqual(theirs);
});

test.each(Object.entries(YACC_PROGRAMS))("bison also gives what is expected of: %s", (_, { grammar, runs }) => {
  const workspace = new Workspace({ "g.y": grammar });
  workspace.must("bison", ["-o", "g.c", "g.y"]);
  expectRuns(workspace.compile("g.c", { standard: "c11", flags: ["-w"] }), runs);
});

test.each(OUTPUT_NAMES)("bison %s also writes %s", (flags, names) => {
  const workspace = new Workspace({ "in/g.y": "%%\ns: ;", "in/g.yy": "%%\ns: ;" });
  workspace.must("bison", flags.split(" "));
  expect(workspace.list().filter((name) => name !== "in")).toEqual(names.split(" "));
});
