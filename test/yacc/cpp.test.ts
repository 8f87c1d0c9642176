import { expect, test } from "vitest";
import { generate } from "../../src/index";
import { CPP_PROGRAMS } from "../support/cpp-programs";
import { range } from "../support/random";
import { Workspace } from "../support/workspace";

const CPP = '%language "c++"\n';

function compiledClass(grammar, standard) {
  const workspace = new Workspace();
  return workspace.compile(workspace.generate("g.yy", grammar).source, { cpp: true, standard });
}

test.each(Object.entries(CPP_PROGRAMS))("%s", (_, { grammar, runs, since = 98 }) => {
  const parse = compiledClass(grammar, `c++${since}`);
  expect(Object.fromEntries(Object.keys(runs).map((input) => [input, parse(input)]))).toEqual(runs);
});

test.each([
  ["margana", ["g.yy"], "const yy::location &"],
  ["bison", ["-o", "g.cc", "g.yy"], "yy::location"],
])("with %s, a pointer to a token's maker keeps its type", (command, args, parameter) => {
  const workspace = new Workspace({
    "g.yy": `${CPP}%locations\n%define api.value.type variant\n%define api.token.constructor\n%token ON
%code { yy::parser::symbol_type (*make)(${parameter}) = yy::parser::make_ON; yy::parser::symbol_type yylex(); }
%%\nswitch: ON;`,
  });
  expect(workspace[command](...args).status).toBe(0);
  workspace.must("c++", ["-std=c++11", "-fsyntax-only", "g.cc"]);
});

test("a value is aligned as its type asks, never moved once a rule has made it, and freed if the scanner throws", () => {
  const grammar = `${CPP}%define api.value.type variant
%code requires {
struct alignas(128) Fixed { Fixed() {} Fixed(const Fixed &) = delete; };
}
%code {
static int yylex(yy::parser::value_type *value) {
  const int c = std::cin.get();
  if (c == 's' || c == 't' || c == '#') value->emplace(std::string(50, 'x'));
  if (c == 's') throw yy::parser::syntax_error("scanner");
  if (c == 't') throw 1;
  return c == '#' ? yy::parser::token::YYerror : c;
}
}
%token <std::string> WORD
%type <Fixed> list same
%%
same: list;
list: %empty {} | WORD {} | 'a' same { std::cout << reinterpret_cast<std::size_t>(&$$) % 128; };
%%
void yy::parser::error(const std::string &message) { std::cout << message; }
int main() {
  try { yy::parser().parse(); } catch (int) { std::cout << "caught"; }
}`;
  const parse = compiledClass(grammar, "c++17");
  expect(["a".repeat(70), "as", "at", "a#"].map(parse)).toEqual(["0".repeat(70), "scanner", "caught", ""]);
});

test("a grammar with hundreds of rules runs the right action", () => {
  const rules = range(300).map((index) => `T${index} { $$ = std::string(${index}, 'x'); }`);
  const grammar = `${CPP}%define api.value.type variant
%code { static int yylex(yy::parser::value_type *) { int n; return std::cin >> n ? yy::parser::token::T0 + n : 0; } }
%token ${range(300)
    .map((index) => `T${index}`)
    .join(" ")}
%type <std::string> item
%%
list: %empty | list item { std::cout << $2.size() << ' '; };
item: ${rules.join("\n| ")};
%%
void yy::parser::error(const std::string &message) { std::cout << message; }
int main() { return yy::parser().parse(); }`;
  const workspace = new Workspace();
  const parse = workspace.compile(workspace.generate("g.yy", grammar).source, { cpp: true, sanitize: false });
  expect(parse("0 299 128 300")).toBe("0 299 128 syntax error");
});

test("two classes are built together, share their locations, and link with a scanner of their own", () => {
  const grammar = (name) => `${CPP}%header
%locations
%define api.parser.class {${name}}
%code provides { int yylex(int *, yy::location *); }
%%
s: 'a' { std::cout << "${name} " << @1 << '\\n'; };
%%
void yy::${name}::error(const location &, const std::string &) {}`;
  const workspace = new Workspace({
    "src/one.yy": grammar("One"),
    "src/two.yy": grammar("Two"),
    "all.cc": `#include "gen/position.hh"
#include "gen/stack.hh"
#include "gen/one.cc"
#include "gen/two.cc"
int yylex(int *, yy::location *at) {
  static const std::string first = "f", same = "f", other = "g";
  static int calls;
  *at = yy::location(&first, 2, 3) + 4;
  if (*at != yy::location(&same, 2, 3) + 4 || at->begin == at->end) return 'x';
  if (calls == 2) *at += yy::location(&other, 5, 2);
  return calls++ % 2 ? 0 : 'a';
}
int main() { return yy::One().parse() + yy::Two().parse(); }`,
  });
  expect(workspace.margana("build", "src", "-o", "gen")).toMatchObject({ status: 0 });
  expect(workspace.list("gen").join(" ")).toBe("location.hh one.cc one.hh position.hh stack.hh two.cc two.hh");
  expect(workspace.read("gen/one.cc")).toMatch(/^#line \d+ "gen\/one.cc"$/m);
  expect(workspace.compile("all.cc", { cpp: true, sanitize: false })()).toBe("One f:2.3-6\nTwo f:2.3-g:5.1\n");
});

test.each([
  ["", "g.cc"],
  ["%locations", "g.cc"],
  ["%header", "g.cc g.hh stack.hh"],
  ["%header %locations", "g.cc g.hh location.hh position.hh stack.hh"],
  ['%header %locations %require "3.2"', "g.cc g.hh location.hh"],
  ["%header %locations %define api.location.file none", "g.cc g.hh stack.hh"],
  ["%header %locations %define api.location.type {int}", "g.cc g.hh stack.hh"],
  ['%locations %define api.location.file "at.hh" %output "sub/p.cpp"', "sub/p.cpp sub/at.hh"],
])("with %j the outputs are %s", (declarations, names) => {
  const { files } = generate({ name: "g.yy", text: `${CPP}${declarations}\n%%\ns: ;` });
  expect(files.map(({ name }) => name).join(" ")).toBe(names);
});

test.each([
  ["%define api.token.constructor", "api.token.constructor needs %define api.value.type variant"],
  ["%define api.namespace {a::}", "api.namespace must be one name, or several with :: between"],
  ["%define api.parser.class {a b}", "api.parser.class must be a name"],
  ["%locations %define api.location.file at", "api.location.file must be none, or a file's name in quotes"],
  ["%define api.pure", "%define api.pure is not supported in this kind of parser"],
  ['%skeleton "glr2.cc"', 'the skeleton "glr2.cc" is not supported'],
  ["%start s t", "several start symbols are not supported in a C++ parser"],
])("%s is refused", (declaration, message) => {
  const { files, diagnostics } = generate({ name: "g.yy", text: `${CPP}${declaration}\n%%\ns: t; t: ;` });
  expect(files).toEqual([]);
  expect(diagnostics).toMatchObject([{ severity: "error", message: expect.stringContaining(message) }]);
});
