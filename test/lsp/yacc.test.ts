// What the language server knows of the names in yacc grammars.
import { describe, expect, test } from "vitest";
import { startServer } from "../support/lsp-client";

const GRAMMAR = `%{ int NUMBERS; /* NUM */ %}
%union { double value; char *name; }
%define parse.error verbose
%token <value> NUM 300 "number"
%token <name> ID
%type <value> exp
%left '+'
%precedence NEG
%destructor { free($$); } ID
%%
line: exp '\\n' { show($exp, "exp"); } | error ;
exp[sum]
  : NUM
  | exp[left] '+' exp[right] { $sum = $left + $3; }
  | '-' exp %prec NEG { $$ = -$<value>[exp]; }
  | ID { $<name>$ = $1; } '=' "number" { $$ = $4; }
  ;
%%
int yylex(void) { return p->NUM ? NUM : ID; }
`;

const BREAKAGES = {
  nothing: ["", ""],
  "a stray character": ["  : NUM\n", "  : ? NUM\n"],
  "an open brace": ['"exp"); } | error ;', '"exp"); '],
  "an open tag": ["%token <name> ID", "%token <name ID"],
  "an unknown directive": ["%left", "%lefty %left"],
};

const opened = async (text = GRAMMAR, capabilities = undefined) =>
  (await startServer({}, capabilities)).open("g.y", text);

describe.each(Object.entries(BREAKAGES))("with %s wrong", (_, [old, broken]) => {
  test("names are found, outlined and renamed", async () => {
    const grammar = await opened(GRAMMAR.replace(old, broken));
    expect(await grammar.places("definition", "line: ‸exp")).toEqual(["12:exp"]);
    expect(await grammar.places("definition", "%prec N‸EG")).toEqual(["8:NEG"]);
    expect(await grammar.places("definition", "'=' \"num‸ber")).toEqual(["4:NUM"]);
    expect(await grammar.places("definition", "$left + $‸3")).toEqual(["12:exp"]);
    expect(await grammar.places("definition", "+ ‸$3")).toEqual(["12:exp"]);
    expect(await grammar.places("definition", "$<‸name>")).toEqual(["2:name"]);
    expect(await grammar.places("references", "> ‸NUM", { context: { includeDeclaration: true } })).toEqual([
      "4:NUM",
      '4:"number"',
      "13:NUM",
      '16:"number"',
      "19:NUM",
    ]);
    const outline = (await grammar.ask("documentSymbol")).filter(({ name }) => name !== "name");
    expect(outline.map(({ name }) => name)).toEqual(["NUM", "ID", "line", "exp"]);
    expect(outline[3]).toMatchObject({ detail: "value", range: { start: { line: 11 }, end: { line: 16 } } });

    const before = grammar.text;
    grammar.apply(await grammar.ask("rename", "line: ‸exp", { newName: "a.b" }));
    grammar.apply(await grammar.ask("rename", "> ‸NUM", { newName: "REAL" }));
    grammar.apply(await grammar.ask("rename", "$‸left", { newName: "first" }));
    expect(grammar.text).toBe(
      before
        .replace("$exp", () => "$[a.b]")
        .replace(/\bexp\b(?!")/g, "a.b")
        .replace(/(?<!\* |>)\bNUM\b/g, "REAL")
        .replace(/(?<=[[$])left/g, "first"),
    );
  });
});

test("a rename that would change the grammar's meaning is refused", async () => {
  const grammar = await opened();
  for (const [marked, newName, reason] of [
    ["> ‸NUM", "ID", "another symbol has that name"],
    ["> ‸NUM", "a.b", "C identifier"],
    ["‸line", "two words", "one word"],
    ["| ‸error", "oops", "every grammar has this token"],
    ["[‸left]", "sum", "already uses that name"],
    ["+ $‸3", "x", "no name here"],
  ])
    await expect(grammar.ask("rename", marked, { newName })).rejects.toThrow(reason);
});

test("hover tells of symbols, positions, directives and variables", async () => {
  const grammar = await opened(GRAMMAR.replace("$<value>[exp]", "$2"));
  expect(await grammar.hover("line: ‸exp")).toMatch(/Type: `value`\n- Shortest example: `NUM`.*exp: exp '\+' exp/s);
  expect(await grammar.hover("$$ = $‸4")).toMatch(/^`NUM` \(token\)/);
  expect(await grammar.hover("] ‸'+'")).toContain("level 1 of 2, groups to the left");
  expect(await grammar.hover("%prec ‸NEG")).toMatch(/level 2 of 2$/);
  expect(await grammar.hover("%des‸tructor")).toContain("frees the values");
  expect(await grammar.hover("parse.‸error")).toMatch(/sets it to `verbose`. It can be .*`detailed`/);
});

test("completion offers what may stand at the cursor", async () => {
  const grammar = await opened();
  const offered = async (old, typed) => (await grammar.completions(old, typed)).labels;
  expect((await offered(": NUM\n", ": NUM ex‸\n")).sort()).toEqual(["ID", "NEG", "NUM", "error", "exp", "line"]);
  expect(await offered("%left '+'", "%non‸")).toContain("%nonassoc");
  expect(await offered("%left '+'", "%define lr.‸")).toContain("lr.type");
  expect(await offered("%left '+'", "%define lr.type ‸")).toEqual(["lalr", "ielr", "canonical-lr"]);
  expect((await offered("%left '+'", "%left <‸")).sort()).toEqual(["name", "value"]);
  expect(await offered("$left + $3", "$left * $‸")).toEqual(["sum", "left", "right"]);
  expect(await offered("$left + $3", "$left * x‸")).toEqual([]);
});
