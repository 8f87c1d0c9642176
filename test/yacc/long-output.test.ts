import { expect, test } from "vitest";
import { generate } from "../../src/index";
import { range } from "../support/random";
import { Workspace } from "../support/workspace";

test("actions that outgrow every buffer are copied whole, and each #line back to the output is right", () => {
  // Each reference grows to many times its length, so the output outgrows the guess at its size too.
  const member = "m".repeat(200);
  const action = (count) => `{ $$ = 0;\n${"$$ += $1;\n".repeat(count)}}`;
  const text = `%{
#include <stdio.h>
static int yylex(void);
static void yyerror(const char *message) { puts(message); }
%}
%union { int ${member}; }
%token <${member}> 'a' 'b' 'c'
%type <${member}> sum
%%
all: %empty | all sum { printf("%d ", $2); };
sum: ${range(3)
    .map((index) => `'${"abc"[index]}' ${action([1, 2000, 3][index])}`)
    .join(" | ")};
%%
static int yylex(void) { static const char *next = "abc"; yylval.${member} = 1; return *next++; }
int main(void) { return yyparse(); }
`;
  const { contents } = generate({ name: "g.y", text }).files[0];
  expect(contents.buffer.byteLength).toBe(contents.length);
  const lines = Buffer.from(contents).toString().split("\n");
  const returns = lines.flatMap((line, index) => (/^#line \d+ "g.c"/.test(line) ? [[line, index + 2]] : []));
  expect(returns.length).toBeGreaterThan(5);
  expect(returns.map(([line]) => line)).toEqual(returns.map(([, next]) => `#line ${next} "g.c"`));
  const workspace = new Workspace({ "g.c": lines.join("\n") });
  workspace.must("cc", ["g.c", "-o", "g"]);
  expect(workspace.must(workspace.path("g"), [])).toBe("1 2000 3 ");
});
