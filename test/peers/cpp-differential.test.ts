// The C++ parser class against bison's, on seeded random grammars. Ours runs under the sanitizers.
import { expect, test } from "vitest";
import { compiled } from "../support/compiled";
import { mutated, randomSentence, randomSource, range } from "../support/random";
import { sanitizerFlags, Workspace } from "../support/workspace";
import { comparableGrammar, randomRung } from "../support/yacc-random";

const GRAMMARS = Number(process.env.DIFFERENTIAL_GRAMMARS ?? 16);
const TOKENS = [..."abcdef"];
const NONTERMINALS = ["n0", "n1", "n2", "n3", "n4"];
const STYLES = ["constructors", "variant", "class", "union"];

const EXTRAS = [
  "yyerrok;",
  "yyclearin;",
  "if (serial % 3 == 0) YYERROR;",
  "if (serial % 7 == 0) YYABORT;",
  "if (serial % 7 == 0) YYACCEPT;",
  'if (serial % 3 == 0) throw syntax_error(AT(yylhs.location) "action");',
  "if (serial % 11 == 0) throw 1;",
];

/** `live` counts a variant's objects, and of a class that is every symbol's type, those that hold a number. */
const valueClass = (countsEmpty) => `
extern int live;
template <int Size> struct Value {
  Value(int n = 0) : number(n ? new int(n) : 0) { live += weight(); }
  Value(const Value &other) : number(other.number ? new int(*other.number) : 0) { live += weight(); }
  ~Value() { live -= weight(); delete number; }
  Value &operator=(Value other) { std::swap(number, other.number); return *this; }
#if __cplusplus >= 201103L
  Value(Value &&other) : number(other.number) { other.number = 0; live += ${Number(countsEmpty)}; }
#endif
  operator int() const { return number ? *number : 0; }
  int weight() const { return ${countsEmpty ? "1" : "number != 0"}; }
  int *number;
  char padding[Size];
};
typedef Value<1> Small;
typedef Value<40> Large;`;

function randomRules(random, typeOf, locations, chains) {
  const symbol = () =>
    random.chance(0.4) ? random.pick(NONTERMINALS) : random.chance(0.1) ? "error" : `'${random.pick(TOKENS)}'`;
  let actions = 0;
  const action = (type, rhs) => {
    const values = rhs.map((name, index) => (typeOf(name) ? `out << int($${index + 1}) << ',';` : ""));
    return `{ tick("r${++actions}"); ${values.join(" ")} out << yyla.kind() << YYRECOVERING() << yystack_.size();
      ${rhs.length > 0 ? "out << yystack_[0].kind();" : ""} ${locations ? "out << '@' << @$; @$.columns();" : ""} ++serial; ${type ? "$$ = serial;" : ""}
      ${random.chance(0.3) ? random.pick(EXTRAS) : ""} }`;
  };
  const rule = (head, isExit) => {
    const rhs = isExit ? [`'${random.pick(TOKENS)}'`] : range(random.below(5)).map(symbol);
    if (rhs.length > 1 && random.chance(0.15)) rhs.splice(1, 0, action(undefined, rhs.slice(0, 1)));
    const precedence = random.chance(0.15) ? `%prec '${random.pick(TOKENS)}'` : "";
    return `${rhs.join(" ")} ${precedence} ${rhs.length === 0 || random.chance(0.65) ? action(typeOf(head), rhs) : ""}`;
  };
  const token = () => `'${random.pick(TOKENS)}'`;
  const rung = (head) => [
    ...randomRung(random, NONTERMINALS, NONTERMINALS.indexOf(head), token, (rhs) => action(typeOf(head), rhs)),
    ...(head === NONTERMINALS.at(-1) ? [rule(head, true)] : []),
  ];
  const alternatives = (head) =>
    chains ? rung(head) : range(2 + random.below(3)).map((index) => rule(head, index === 0));
  return NONTERMINALS.map((head) => `${head}: ${alternatives(head).join("\n  | ")};`).join("\n");
}

function scanner(style, typeOf) {
  const token = (letter) => {
    const type = typeOf(`'${letter}'`);
    if (style === "constructors") return `return parser::symbol_type(c${type ? `, ${type}(serial)` : ""} AND(place));`;
    if (style === "variant") return `${type ? `value->emplace<${type}>(serial);` : ""} return c;`;
    return `${style === "union" ? "value->i" : "*value"} = serial; return c;`;
  };
  const isWhole = style === "constructors";
  return `static ${isWhole ? "parser::symbol_type yylex()" : "int yylex(parser::value_type *value AND(yy::location *at))"} {
  const int c = *next == '#' ? parser::token::YYerror : *next == '?' ? parser::token::YYUNDEF : *next;
  if (*next) next++;
  tick("<");
  ++serial;
  IF_LOCATIONS(${isWhole ? "" : "yy::location &place = *at;"} place.step(); place.columns();)
  switch (c) {
  ${TOKENS.map((letter) => `case '${letter}': ${token(letter)}`).join("\n  ")}
  case '!': throw parser::syntax_error(AT(place) "scanner");
  case '*': throw 2;
  default: return ${isWhole ? "parser::symbol_type(c AND(place))" : "c"};
  }
}`;
}

/** Every read, action, destructor and message prints itself, with values, locations and the count of live objects. */
function randomGrammar(random, style, standard, chains) {
  const isVariant = style === "constructors" || style === "variant";
  const locations = random.chance(0.7);
  const errors = random.pick(["simple", "verbose", "detailed", "custom"]);
  const choices = isVariant ? ["Small", "Small", "Small", "Large", "int", undefined] : ["i"];
  const symbols = [...TOKENS.map((token) => `'${token}'`), ...NONTERMINALS];
  const types = new Map(symbols.map((name) => [name, random.pick(choices)]));
  // Unit rules are passed over only within one type.
  for (const name of chains && isVariant ? NONTERMINALS : []) types.set(name, random.chance(0.85) ? "Small" : "int");
  const typeOf = (name) => types.get(name);
  const declarations = symbols.map(
    (name) =>
      `${name[0] === "n" ? "%nterm" : "%token"} ${style !== "class" && typeOf(name) ? `<${typeOf(name)}>` : ""} ${name}`,
  );
  const destroyed = symbols.filter((name) => typeOf(name) && random.chance(0.5));
  const sometimes = (chance, text) => (random.chance(chance) ? text : "");
  const levels = TOKENS.map((token) =>
    sometimes(0.5, `%${random.pick(["left", "right", "nonassoc", "precedence"])} '${token}'`),
  );
  return `%language "c++"
${{ union: "%union { int i; }", class: "%define api.value.type {Small}" }[style] ?? "%define api.value.type variant"}
${style === "constructors" ? "%define api.token.constructor" : ""}
${isVariant && standard !== "c++98" ? sometimes(0.5, "%define api.value.automove") : ""}
${locations ? "%locations\n%initial-action { place = yy::location(); }" : ""}
${sometimes(0.5, "%define parse.assert")}
${sometimes(0.4, "%define parse.lac full")}
${sometimes(0.3, `%define lr.type ${random.pick(["ielr", "canonical-lr"])}`)}
${sometimes(0.3, "%define parse.trace")}
%define parse.error ${errors}
%code requires {
#include <iostream>
#define out std::cout
${valueClass(isVariant)}
}
%code {
#define IF_LOCATIONS(...) ${locations ? "__VA_ARGS__" : ""}
#define AT(place) IF_LOCATIONS(place,)
#define AND(place) IF_LOCATIONS(, place)
using yy::parser;
int live;
static int serial, steps;
static const char *next;
IF_LOCATIONS(static yy::location place;)
static void tick(const char *event) {
  out << ' ' << event << '(' << live << ')';
  if (++steps > 300) throw 3;
}
${scanner(style, typeOf)}
}
${declarations.join("\n")}
${levels.join("\n")}
${destroyed.length > 0 ? sometimes(0.6, `%destructor { out << '~' << int($$); } ${destroyed.join(" ")}`) : ""}
%%
${randomRules(random, typeOf, locations, chains)}
%%
void parser::error(AT(const location_type &at) const std::string &message) {
  tick("error");
  out << IF_LOCATIONS(at <<) message;
  if (serial % 13 == 0) throw 4;
}
#if ${Number(errors === "custom")}
void parser::report_syntax_error(const context &about) const {
  symbol_kind_type expected[3];
  const int count = about.expected_tokens(expected, 3);
  tick("report");
  out << IF_LOCATIONS(about.location() <<) about.token() << '/' << about.expected_tokens(0, 0);
  for (int index = 0; index < count; index++) out << symbol_name(expected[index]);
}
#endif
int main() {
  for (std::string line; std::getline(std::cin, line); out << " live " << live << '\\n') {
    next = line.c_str();
    steps = 0;
    try {
      const int status = parser().parse();
      out << '=' << status;
    } catch (int thrown) {
      out << " caught " << thrown;
    }
  }
}`;
}

test.each(range(GRAMMARS))("random grammar %i behaves as bison's class does", (seed) => {
  const random = randomSource(seed);
  const style = STYLES[seed % STYLES.length];
  // Bison's C++98 parser keeps copies of a class that is every symbol's type.
  const standard = style !== "class" && random.chance(0.25) ? "c++98" : "c++17";
  const chains = seed % 3 === 0;
  const text = comparableGrammar("g.yy", () => randomGrammar(random, style, standard, chains));
  const workspace = new Workspace({ "g.yy": text });
  workspace.must("bison", ["-o", "theirs.cc", "g.yy"]);
  expect(workspace.bison("-o", "ours.cc", "g.yy").status).toBe(0);

  const grammar = compiled("g.yy", text);
  const sentences = range(100).map(() =>
    randomSentence(grammar, random, 25).flatMap(
      (token) => grammar.grammar.symbols[token].label.match(/^'(.)'$/)?.[1] ?? [],
    ),
  );
  const damaged = [...sentences, ...sentences].map((sentence) =>
    range(1 + random.below(3)).reduce((items) => mutated(items, random, [...TOKENS, ..."?#!*"]), sentence),
  );
  const input = [...sentences, ...damaged].map((sentence) => `${sentence.join("")}\n`).join("");
  const compiler = random.pick(["g++", "clang++"]);
  const [theirs, ours] = ["theirs", "ours"].map((name) => {
    const checks = name === "ours" ? sanitizerFlags() : [];
    workspace.must(compiler, ["-w", `-std=${standard}`, ...checks, `${name}.cc`, "-o", name]);
    return workspace.must(`./${name}`, [], { input }).trimEnd().split("\n");
  });
  expect(ours).toEqual(theirs);
  expect(ours.filter((line) => !line.endsWith(" live 0"))).toEqual([]);
});
