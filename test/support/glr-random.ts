// Random GLR programs. Every read, action and message prints itself, and a ledger follows each value to its end.
import { inspect } from "../../src/inspect";
import { mutated, randomSentence, range } from "./random";

const TOKENS = [..."abcd"];
const NONTERMINALS = 4;

/**
 * - merges: "all" gives every rule %merge, and leaves out whatever would choose between trees.
 * - fewStacks: how many stacks a token may have before they share their tops.
 * - steers: actions may say YYERROR, YYABORT and the like.
 * - starves: allocations fail now and then, and the stack is shallow.
 */
export function randomGlrOptions(random) {
  return {
    isClass: random.chance(0.2),
    isPure: random.chance(0.5),
    locations: random.chance(0.6),
    errors: random.pick(["simple", "verbose", "detailed"]),
    type: random.pick(["lalr", "lalr", "lalr", "ielr"]),
    traces: random.chance(0.3),
    merges: random.pick(["none", "some"]),
    recovers: random.chance(0.6),
    predicates: random.chance(0.3),
    fewStacks: 32,
    steers: false,
    starves: false,
  };
}

const STEERING = ["YYERROR", "YYERROR", "YYABORT", "YYACCEPT", "YYNOMEM"];

/** Each rule is { lhs, rhs }, where a number is a nonterminal, "{" a mid-rule action and "?" a predicate. */
function randomRules(random, { recovers, predicates }) {
  const symbol = () => {
    if (recovers && random.chance(0.05)) return "error";
    return random.chance(0.45) ? random.below(NONTERMINALS) : random.pick(TOKENS);
  };
  return range(NONTERMINALS).flatMap((lhs) =>
    range(2 + random.below(3)).map((index) => {
      const rhs = index === 0 ? [random.pick(TOKENS)] : range(random.pick([0, 1, 2, 2, 3, 3, 4])).map(symbol);
      if (rhs.length > 1 && random.chance(0.15)) rhs.splice(1, 0, "{");
      if (rhs.length > 0 && predicates && random.chance(0.2)) rhs.splice(random.below(rhs.length), 0, "?");
      return { lhs, rhs };
    }),
  );
}

function ruleText({ lhs, rhs }, number, random, options) {
  const { merges, steers, locations } = options;
  const hasValue = (symbol) => symbol !== "error" && symbol !== "?";
  const steer = () => (steers && random.chance(0.3) ? `if (serial % 5 == 0) ${random.pick(STEERING)};` : "");
  const show = `printf("r${number}^%d", yychar); ${locations ? "PLACE(@$);" : ""}`;
  const spell = (symbol, at) => {
    if (symbol === "?") return `%?{ (line[0] + ${number}) % 3 }`;
    if (symbol === "{")
      return `<value>{ ${show} ${steer()} $$ = make(1, ${hasValue(rhs[0]) && at === 1 ? "$1.weight" : 0}); }`;
    return typeof symbol === "number" ? `n${symbol}` : symbol === "error" ? symbol : `'${symbol}'`;
  };
  const uses = rhs.map((symbol, at) => (hasValue(symbol) ? `use($${at + 1}, &trees, &weight, ${at + 1});` : ""));
  const marks = [
    merges === "all" || (merges === "some" && random.chance(0.9)) ? "%merge <join>" : "",
    merges !== "all" && random.chance(0.7) && (merges === "none" || lhs === 1) ? `%dprec ${1 + random.below(9)}` : "",
  ];
  const action = `long trees = 1, weight = ${number}; ${show} ${uses.join(" ")} ${steer()} $$ = make(trees, weight);`;
  return `n${lhs}: ${rhs.map(spell).join(" ")} ${marks.join(" ")} { ${action} };`;
}

/** A value counts its trees, and has the weight of the heaviest, which no order of merging changes. */
const ledger = ({ merges, starves, fewStacks }) => `#include <stdio.h>
#include <stdlib.h>
typedef struct { int id; long trees, weight; } value_t;
enum { MAX_VALUES = 1 << 20 };
static int serial, allocations;
static int uses[MAX_VALUES], destructions[MAX_VALUES];
static const char *line, *next;
static value_t make(long trees, long weight) {
  value_t made;
  if (serial == MAX_VALUES) abort();
  uses[serial] = destructions[serial] = 0;
  made.id = serial++, made.trees = trees % 1000003, made.weight = weight;
  return made;
}
static void use(value_t used, long *trees, long *weight, int factor) {
  uses[used.id]++;
  *trees = *trees * used.trees % 1000003;
  *weight += used.weight + factor * used.weight / 64;
}
static void audit(void) {
  int id;
  for (id = 0; id < serial; id++)
    if (${merges === "none" ? "uses[id]" : "!!uses[id]"} + destructions[id] != 1) printf("#%d:%d+%d", id, uses[id], destructions[id]);
}
#define YYM_FEW_STACKS ${fewStacks}
#define YYINITDEPTH 3
#define YYMAXDEPTH ${starves ? 9 : 3000}
#define YYMALLOC(size) (++allocations % 7 || ${Number(!starves)} ? malloc(size) : NULL)`;

function support({ isClass, isPure, locations }) {
  const [first, last] = isClass ? ["begin.column", "end.column"] : ["first_column", "last_column"];
  const isReentrant = isClass || isPure;
  const place = locations && isReentrant;
  const error = isClass
    ? `void yy::parser::error(${place ? "const location_type &at, " : ""}const std::string &message)`
    : `static void yyerror(${place ? "YYLTYPE *at, " : ""}const char *message)`;
  return `#define PLACE(location) printf("@%d-%d", (location).${first}, (location).${last})
static value_t join(YYSTYPE a, YYSTYPE b) {
  uses[a.value.id]++, uses[b.value.id]++;
  printf("&%ld,%ld", a.value.weight, b.value.weight);
  return make(a.value.trees + b.value.trees, a.value.weight > b.value.weight ? a.value.weight : b.value.weight);
}
static int yylex(${isReentrant ? `YYSTYPE *value${place ? ", YYLTYPE *at" : ""}` : "void"}) {
  int c = *next == '\\n' ? 0 : *next++;
  if (c >= 'a' && c <= 'd') ${isReentrant ? "value->" : "yylval."}value = make(1, c);
  ${locations ? [first, last].map((end) => `${place ? "at->" : "yylloc."}${end} = (int) (next - line) + 1;`).join(" ") : ""}
  printf("<%c>", c ? c : '$');
  return c == '#' ? YYerror : c;
}
${error} {
  printf("[%s]", message${isClass ? ".c_str()" : ""});
  ${place ? `PLACE(${isClass ? "at" : "*at"});` : ""}
}`;
}

function programText(rules, random, options) {
  const { isClass, isPure, locations, errors, type, traces, merges } = options;
  const levels = TOKENS.filter(() => merges !== "all" && random.chance(0.15));
  return `%glr-parser
${isClass ? '%language "c++"' : `%define api.pure ${isPure}`}
%define parse.error ${errors}
%define parse.trace ${traces}
%define lr.type ${type}
${locations ? "%locations" : ""}
%{
${ledger(options)}
%}
%union { value_t value; }
%token <value> ${TOKENS.map((token) => `'${token}'`).join(" ")}
%type <value> n0 n1 n2 n3
${levels.map((token) => `%${random.pick(["left", "right", "nonassoc"])} '${token}'`).join("\n")}
%destructor { destructions[$$.id]++; } <value>
%code {
${support(options)}
}
%%
top: n0 { uses[$1.id]++; printf("{%ld*%ld}", $1.weight, $1.trees); };
${rules.map((rule, number) => ruleText(rule, number + 1, random, options)).join("\n")}
%%
int main(void) {
  static char text[4096];
  while ((line = next = fgets(text, sizeof text, stdin)) != NULL) {
    serial = 0;
    printf("=%d", ${isClass ? "yy::parser().parse()" : "yyparse()"});
    audit();
    putchar('\\n');
  }
  return 0;
}
`;
}

/** The first program with conflicts that `suits` takes, and inputs for it, of which half are damaged. */
export function randomGlrProgram(random, options, suits) {
  for (;;) {
    const rules = randomRules(random, options);
    const text = programText(rules, random, options);
    const request = { file: { name: "g.y", text }, configuration: [], allLookaheads: true, conflictDepth: "count" };
    const { analysis, compiled } = inspect(request);
    if (compiled.uselessRules.size > 0 || compiled.automaton.conflicts().length === 0) continue;
    if (!suits(compiled.automaton, rules)) continue;
    const letterOf = (token) => compiled.grammar.symbols[token].label.match(/^'(\w)'$/)?.[1] ?? [];
    const sentences = range(60).map(() =>
      randomSentence({ ...compiled, analysis }, random, 10)
        .flatMap(letterOf)
        .slice(0, 14),
    );
    const damaged = sentences.map((sentence) => mutated(sentence, random, [...TOKENS, "?", "#"]));
    return { text, rules, inputs: [...sentences, ...damaged].map((sentence) => sentence.join("")) };
  }
}

/** The number of trees that n0 has for an input, by trying every division. No nonterminal may derive just itself. */
export function countTrees(rules, input) {
  const counts = new Map();
  const symbol = (name, from, to) => {
    if (name === "{") return Number(from === to);
    if (typeof name === "string") return Number(to === from + 1 && input[from] === name);
    const key = `${name} ${from} ${to}`;
    if (!counts.has(key)) {
      const own = rules.filter(({ lhs }) => lhs === name);
      counts.set(key, own.reduce((sum, { rhs }) => sum + sequence(rhs, from, to), 0) % 1000003);
    }
    return counts.get(key);
  };
  const nullable = new Set(["{"]);
  for (const _ of rules)
    for (const { lhs, rhs } of rules) if (rhs.every((name) => nullable.has(name))) nullable.add(lhs);
  const sequence = ([first, ...rest], from, to) => {
    if (first === undefined) return Number(from === to);
    if (from === to && ![first, ...rest].every((name) => nullable.has(name))) return 0;
    const least = nullable.has(first) ? from : from + 1;
    const most = rest.every((name) => nullable.has(name)) ? to : to - 1;
    let sum = 0;
    for (let cut = least; cut <= most; cut++) sum += (symbol(first, from, cut) * sequence(rest, cut, to)) % 1000003;
    return sum;
  };
  return symbol(0, 0, input.length);
}
