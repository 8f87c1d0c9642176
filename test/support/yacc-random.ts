// Random yacc programs, in which every read, action, destructor and message prints itself.
import { generate } from "../../src/index";
import { range } from "./random";

export const TOKENS = [..."abcdef"];

/** With `chains`, the grammar is a ladder of unit rules. */
export function randomOptions(random, chains = false) {
  const driver = random.pick(["pull", "pull", "push", "both"]);
  const errors = random.pick(["simple", "verbose", "detailed", "custom"]);
  // Bison's own parser with both of these does not compile.
  const starts = driver === "pull" && random.chance(0.25);
  return {
    chains,
    nonterminals: range(chains ? 7 : 4).map((index) => `n${index}`),
    ownLocations: chains && random.chance(0.25),
    driver,
    errors,
    starts,
    purity: random.pick(["false", "true", "full"]),
    locations: random.chance(0.7),
    lac: random.chance(0.4),
    type: random.pick(["lalr", "lalr", "ielr", "canonical-lr"]),
    reductions: random.pick([undefined, "most", "consistent", "accepting"]),
    raw: random.chance(0.2),
    traces: !starts && random.chance(0.3),
    translates: random.chance(0.3),
    alloca: random.chance(0.2),
    header: random.chance(0.3),
    prefix: random.pick(["yy", "yy", "zz"]),
  };
}

/** Raw tokens cannot be characters. */
const spelled = (token, { raw }) => (raw ? token.toUpperCase() : `'${token}'`);

const where = (location, { locations }) =>
  locations ? `printf("@%d-%d ", ${location}.first_column, ${location}.last_column);` : "";

/**
 * Alternatives that make `names[index]` a rung in a ladder of operators, with unit rules to the rungs below. `act` gives
 * an action for a right side.
 */
export function randomRung(random, names, index, token, act) {
  const [own, below] = names.slice(index);
  const acting = (...rhs) => `${rhs.join(" ")} ${act(rhs)}`;
  if (!below) return [acting(token(), names[0], token()), acting(token(), random.pick(names))];
  const unit = (name) => (random.chance(0.15) ? acting(name) : name + random.pick(["", "", " { $$ = $1; }"]));
  const forms = [
    [own, token(), below],
    [below, token()],
    [token(), own],
    [below, token(), names[0], token()],
    [own, "error"],
  ];
  return [
    unit(below),
    ...(random.chance(0.15) ? [unit(random.pick(names.slice(index + 1)))] : []),
    ...(random.chance(0.7) ? [acting(...random.pick(forms))] : []),
  ];
}

function randomRules(random, options) {
  const { nonterminals, chains } = options;
  const token = () => spelled(random.pick(TOKENS), options);
  const symbol = () => (random.chance(0.4) ? random.pick(nonterminals) : random.chance(0.08) ? "error" : token());
  const steering = () =>
    random.pick([
      "yyerrok;",
      "yyclearin;",
      "if (serial % 3 == 0) YYERROR;",
      "if (serial % 7 == 0) YYABORT;",
      "if (serial % 7 == 0) YYACCEPT;",
      "if (serial % 9 == 0) YYNOMEM;",
      `if (serial % 3 == 0 && yychar > 0) yychar = ${token()};`,
    ]);
  let actions = 0;
  const action = (length) => {
    const values = range(length).map((index) => `printf("%d,", $<int>${index + 1});`);
    return `{ tick(); printf("r${++actions}("); ${values.join(" ")} printf(")%d%d", yychar, YYRECOVERING()); ${where("@$", options)} $<int>$ = ++serial; ${random.chance(0.2) ? steering() : ""} }`;
  };
  const rule = (isExit) => {
    const rhs = isExit ? [token()] : range(random.below(5)).map(symbol);
    if (rhs.length > 1 && random.chance(0.15)) rhs.splice(1, 0, action(1));
    return `${rhs.join(" ")} ${random.chance(0.15) ? `%prec ${token()}` : ""} ${rhs.length === 0 || random.chance(0.8) ? action(rhs.length) : ""}`;
  };
  const rung = (head) => [
    ...randomRung(random, nonterminals, head, token, (rhs) => action(rhs.length)),
    ...(head === nonterminals.length - 1 ? [rule(true)] : random.chance(0.2) ? [rule(false)] : []),
  ];
  const alternatives = (head) => (chains ? rung(head) : range(2 + random.below(3)).map((index) => rule(index === 0)));
  return nonterminals.map((name, head) => `${name}: ${alternatives(head).join("\n  | ")};`).join("\n");
}

function randomDeclarations(random, options) {
  const { locations, translates, lac } = options;
  const tokens = TOKENS.map((token) => spelled(token, options));
  const levels = tokens
    .filter(() => random.chance(0.5))
    .map((token) => `%${random.pick(["left", "right", "nonassoc", "precedence"])} ${token}`);
  const destroyed = random.pick(["<int>", "<*>", `n1 ${tokens[0]} ${tokens[1]}`]);
  return [
    "%define api.value.type union",
    `%token <int> ${tokens[0]} ${translates ? '_("first")' : '"one, first"'} ${tokens.slice(1).join(" ")}`,
    // Between these types, `$$ = $1` is no mere copy.
    ...options.nonterminals.map((name) => `%type <${name === "n4" ? "char" : "int"}> ${name}`),
    ...levels,
    `%define api.prefix {${options.prefix}}`,
    `%define api.pure ${options.purity}`,
    `%define api.push-pull ${options.driver}`,
    options.raw && "%define api.token.raw",
    `%define parse.error ${options.errors}`,
    `%define parse.trace ${options.traces}`,
    `%define lr.type ${options.type}`,
    options.reductions && `%define lr.default-reduction ${options.reductions}`,
    lac && "%define parse.lac full\n%define parse.lac.es-capacity-initial {1}",
    locations && "%locations",
    options.header && "%header",
    options.starts && "%start n0 n1",
    random.chance(0.5) && "%define parse.assert",
    random.chance(0.7) && `%destructor { printf("~%d", $$); ${where("@$", options)} } ${destroyed}`,
    random.chance(0.5) && '%printer { printf("%d", $$); } <int>',
    `%initial-action { $<int>$ = 0; ${locations ? "(@$).first_column = (@$).last_column = 0;" : ""} }`,
  ]
    .filter(Boolean)
    .join("\n");
}

/** A parse that goes on too long is left by longjmp, and the blocks that it holds are then freed. */
const prologue = ({ alloca, ownLocations }) => `#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#define YYINITDEPTH 3
#define YYMAXDEPTH 40
#define YYSTACK_USE_ALLOCA ${Number(alloca)}
#define YYMALLOC take
#define YYFREE give
#define YYFPRINTF(file, ...) printf(__VA_ARGS__)
${ownLocations ? '#define YYLLOC_DEFAULT(result, rhs, count) (printf("L"), (result) = YYRHSLOC(rhs, count))' : ""}
#define _(text) (printf("_"), text)
static int serial, steps, held;
static void *blocks[64];
static const char *line, *next;
static jmp_buf escape;
static void tick(void) { if (++steps > 300) longjmp(escape, 1); }
static void *take(size_t size) { return blocks[held++] = malloc(size); }
static void give(void *block) {
  int at = 0;
  while (blocks[at] != block) at++;
  blocks[at] = blocks[--held];
  free(block);
}`;

function scanner(options) {
  const { locations, prefix, purity, raw } = options;
  const upper = prefix.toUpperCase();
  const place = locations ? ", YYLTYPE *place" : "";
  const code = raw ? `c >= 'a' && c <= 'f' ? A + c - 'a' : ${upper}UNDEF` : "c";
  const tellsLocation = locations && purity === "full";
  return `static int scan(YYSTYPE *value${place}) {
  int c = *next;
  tick();
  value->n0 = ++serial;
  ${options.chains && options.traces ? "if (serial % 29 == 0) yydebug = !yydebug;" : ""}
  ${locations ? "place->first_column = place->last_column = (int) (next - line) + 1;" : ""}
  printf("<%c>", c == '\\n' ? '$' : c);
  if (c == '\\n') return 0;
  next++;
  return c == '#' ? ${upper}error : ${code};
}
#define ${prefix}lex${purity === "false" ? `() scan(&yylval${locations ? ", &yylloc" : ""})` : " scan"}
static void ${prefix}error(${tellsLocation ? "YYLTYPE *place, " : ""}const char *message) {
  tick();
  printf("[%s]", message);
  ${tellsLocation ? where("(*place)", options) : ""}
}`;
}

const PRINT_TOKENS = `printf("{%d", count); while (count > 0) printf(" %d", tokens[--count]); printf("}");`;

const customReport = (options) => `static int yyreport_syntax_error(const yypcontext_t *context) {
  yysymbol_kind_t tokens[4], token = yypcontext_token(context);
  int count = yypcontext_expected_tokens(context, tokens, 4);
  tick();
  printf("[%s %d]", token == YYSYMBOL_YYEMPTY ? "" : yysymbol_name(token), yypcontext_expected_tokens(context, 0, 0));
  ${where("(*yypcontext_location(context))", options)}
  ${PRINT_TOKENS}
  return 0;
}`;

/** The body of a function that parses one line. */
function parseLine({ driver, purity, locations, starts, prefix, errors }) {
  if (starts)
    return `static int lines;
  ${prefix}parse_n1_t outcome;
  if (++lines % 2) return ${prefix}parse_n0().yystatus;
  outcome = ${prefix}parse_n1();
  printf("!%d", outcome.yynerrs);
  return outcome.yystatus;`;
  if (driver === "pull") return "return yyparse();";
  const pushed = locations ? "&value, &place" : "&value";
  const push =
    purity === "false"
      ? "yychar = yylex(); status = yypush_parse(parser);"
      : `int token = scan(${pushed}); status = yypush_parse(parser, token, ${pushed});`;
  const expected = `yysymbol_kind_t tokens[9]; int count = yypstate_expected_tokens(parser, tokens, 9); ${PRINT_TOKENS}`;
  return `int status = YYPUSH_MORE;
  YYSTYPE value;
  ${locations ? "YYLTYPE place = {1, 1, 1, 1};" : ""}
  while (status == YYPUSH_MORE) {
    ${driver === "both" ? "if (serial % 5 == 0) return yypull_parse(parser);" : ""}
    { ${push} }
    ${errors === "simple" ? "" : `if (status == YYPUSH_MORE) { ${expected} }`}
  }
  return status;`;
}

function epilogue(options) {
  const pushes = options.driver !== "pull";
  const errorCount = options.purity === "false" ? "yynerrs" : pushes ? "parser->yynerrs" : "0";
  return `${options.errors === "custom" ? customReport(options) : ""}
${pushes ? "static yypstate *parser;" : ""}
static int parse(void) {
  ${parseLine(options)}
}
int main(void) {
  static char text[4096];
  static int count;
  ${pushes ? "parser = yypstate_new();" : ""}
  while ((line = next = fgets(text, sizeof text, stdin))) {
    steps = 0;
    ${options.traces ? "yydebug = ++count % 8 == 0;" : ""}
    if (setjmp(escape)) {
      ${pushes ? "yypstate_delete(parser);" : ""}
      while (held) give(blocks[0]);
      ${pushes ? "parser = yypstate_new();" : ""}
    } else {
      int status = parse();
      printf("=%d,%d", status, ${errorCount});
      ${pushes ? "" : 'if (held) printf("leak");'}
    }
    putchar('\\n');
  }
  ${pushes ? "yypstate_delete(parser);" : ""}
  return held;
}`;
}

export function randomProgram(random, options) {
  return `%{
${prologue(options)}
%}
${randomDeclarations(random, options)}
%code {
${scanner(options)}
}
%%
${randomRules(random, options)}
%%
${epilogue(options)}
`;
}

/** The first grammar from `make` on which bison's parser is a fair judge. */
export function comparableGrammar(name, make) {
  for (;;) {
    const text = make();
    const messages = generate({ name, text }).diagnostics.map(({ message }) => message);
    // A cycle of rules without actions would loop where nothing can stop it.
    const mayLoop = messages.some((message) => message.includes("derive just itself"));
    // Beside a useless rule, bison 3.8.2 splits states wrongly, and its parser can reject valid input.
    const misleads =
      /lr\.type (?:ielr|canonical)/.test(text) && /is never used: the|derives nothing/.test(`${messages}`);
    if (!mayLoop && !misleads) return text;
  }
}
