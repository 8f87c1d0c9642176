// A rename changes the C that the generated code gives a meaning to, and no other. Where it cannot tell, it refuses.
import { expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { rename } from "../../src/lsp/navigation";
import { OpenFile, Snapshot } from "../../src/lsp/snapshot";

/** Renames the name at the first «, and expects exactly the names in «» to change. */
function renaming(name, marked, newName) {
  const document = TextDocument.create(`untitled:/${name}`, "", 1, marked.replace(/[«»]/g, ""));
  const edits = rename(new Snapshot(new OpenFile(document), []), document.positionAt(marked.indexOf("«")), newName);
  expect(TextDocument.applyEdits(document, edits)).toBe(marked.replace(/«.*?»/g, newName));
}

const withCode = (code, declarations = "") => `%token <int> «A»\n${declarations}\n%%\ns: «A»;\n%%\n${code}\n`;
const CPP = '%language "c++"';
const UNION = "%define api.value.type union";

test.each([
  ["constants", 'return x == «A» ? «A» : f(«A», YYSYMBOL_«A», "A", S_A, make_A()); // A'],
  ["a prefix", "f(A, T_«A», K_«A», YYSYMBOL_A);", "%define api.token.prefix {T_} %define api.symbol.prefix {K_}"],
  ["members", "struct s { int A, *b, A[2]; } v = { .A = «A» }; int i = p->A + v . /* */ A + 1.A;"],
  ["labels and tags", "void f(struct A *p) { goto A; A: switch (t) { case «A»: A(1); } }"],
  ["directives", "#include <A.h>\n#define F(A) (A + 1)\n#define G «A»\nint t[] = {\n#if X\n«A»,\n#endif\n«A» };"],
  ["C++ around a C parser", "enum class Op { A, B = «A» }; f(Op::A, A::b, ::«A», yytokentype::«A»);"],
  ["the class", "f(token::«A», yy::parser::symbol_kind::S_«A», S_A, A, Op::A, YYSYMBOL_A, parser::make_«A»());", CPP],
  ["aliases", "using T = yy::parser::token; typedef yy::parser P; f(T::«A», P::make_«A»(), U::A);", CPP],
  ["the union", "int f(YYSTYPE *v, Node *n) { yylval.«A» = v->«A» + (*yylval).«A» + n->A; }", UNION],
])("a token is renamed among %s", (_, code, declarations = "") => renaming("g.y", withCode(code, declarations), "NEW"));

test("a literal's prefix is no token", () => renaming("g.y", '%token «L»\n%%\ns: «L» { f(L"a", 1L, «L»); };', "M"));

test("a nonterminal is renamed in its kind, its member and its own parse function", () => {
  const code = "xxparse_«e»_t r = xxparse_«e»(); yyparse_«e»(); parse_e(e, YYSYMBOL_«e», xxlval.«e»);";
  const declarations = `%nterm <N> «e» f\n%start «e» f\n${UNION}\n%define api.prefix {xx}`;
  renaming("g.y", `${declarations}\n%%\n«e»: f { $«e» = $1.e; };\nf: 'f';\n%%\n${code}`, "sum");
});

test.each([
  ["void f(void) { int A = 1; g(A); }", "", "NEW", "cannot tell whether A, in the code on line 6"],
  ["void f(char *A);", "", "NEW", "cannot tell"],
  ["namespace n { enum { A }; }", "", "NEW", "cannot tell"],
  ["#undef A", "", "NEW", "cannot tell"],
  ["#define KEYWORD(k) {#k, k}\nKEYWORD(A)", "", "NEW", "cannot tell"],
  ["#define T(k) token::k\nT(A)", CPP, "NEW", "cannot tell"],
  ["using enum yy::parser::token_kind_type; f(A);", CPP, "NEW", "cannot tell"],
  ["Node::make_A();", CPP, "NEW", "cannot tell"],
  ["unknown->A = 1;", UNION, "NEW", "cannot tell"],
  ["int count;", "", "count", "the code already has the name count"],
  ["", "", "while", "keyword"],
])("a rename is refused with %j", (code, declarations, newName, reason) => {
  expect(() => renaming("g.y", withCode(code, declarations), newName)).toThrow(reason);
});

test.each([
  ["s: «b» a[x] { $$ = $x + $b; };", "x", "action on line 2 has another value"],
  ["s[x]: «b» | b { $x = 1; };", "x", "another value"],
  ["s: «b» a { f($a.c); };", "a.c", "another value"],
  ["s: «b» { f(YYSYMBOL_b); };", "c.d", "must be a C identifier"],
])("a nonterminal's rename is refused in %j", (rule, newName, reason) => {
  expect(() => renaming("g.y", `%%\n${rule}\na: 'a'; b: 'b';`, newName)).toThrow(reason);
});

test("a label of another rule is no obstacle", () =>
  renaming("g.y", "%%\ns: «b» a { f($«b»); }; a: 'a'[x] { f($x); }; «b»: 'b';", "x"));

test("a syntax file's token is renamed in its enumerator", () => {
  renaming("g.syn", "grammar -> «a», 0 =f(g_«a»_token, a, p->g_a_token);\n«a» -> 'a'", "b");
  renaming("g.syn", 'grammar -> «a», 0 =f(g_a_token, T_«a»);\n«a» -> 1\n[ enum constant name = "T_%" ]', "b");
  expect(() => renaming("g.syn", "grammar -> «a», b c\na -> 1\nb c -> 2", "b_c")).toThrow("the same enumerator");
});

test("a syntax file's value is renamed only where it is a variable", () => {
  renaming("g.syn", "grammar -> 'a':«d» ={ struct { int d; } s; s.d = 2 * «d» + N::d; }", "e");
  const macros = "\n{\n#define PUT out[n++] = D\n#define D d\n}";
  for (const [rule, newName, reason] of [
    ["'a':«d» =PUT;", "e", "the macro D uses it"],
    ["'a':«c», 'b':d =PUT + c;", "n", "already uses that name"],
    ["'a':«c» =c;", "D", "a keyword or a macro"],
    ["'a':«c» =c;", "int", "a keyword or a macro"],
  ])
    expect(() => renaming("g.syn", `grammar -> ${rule}${macros}`, newName)).toThrow(reason);
});
