// Grammars that show the order in which a GLR parser follows its stacks. The results are those of bison's parser.

/** Each is rules, and what is printed for some inputs. */
export const GLR_ORDERS = {
  "merges within merges": ["s: x | z; x: v | w; v: 'a'; w: 'a'; z: 'a'", { a: "[s([x(v(a))|x(w(a))])|s(z(a))]" }],
  "merges behind a conflict": [
    "s: x 'b' | y 'b'; x: u; y: u | z; u: v | w; v: 'a'; w: 'a'; z: 'a'",
    { ab: "[s([y([u(v(a))|u(w(a))])|y(z(a))]b)|s(x([u(v(a))|u(w(a))])b)]" },
  ],
  "merges of operands": ["s: s '+' s | 'a'", { "a+a+a": "[s(s(s(a)+s(a))+s(a))|s(s(a)+s(s(a)+s(a)))]" }],
  "merges after a new stack's conflict": [
    "s: t 'b' | t; t: 'c' | u 'b' | u; u: 'c'",
    { cb: "[s([t(u(c))|t(c)]b)|s(t(u(c)b))]" },
  ],
  "stacks that fail in one state": [
    "s: x t | y 'b' 'c' 'e' | z t; x: 'a'; y: 'a'; z: 'a'; t: 'b' 'c' 'd'",
    { abca: "syntax error after z(a)" },
  ],
};

/** A program in which every rule merges. It prints the last tree that was made. */
export function treePrinter(rules) {
  const alternative = (lhs, rhs) => {
    const symbols = rhs.trim().split(" ");
    const parts = symbols.map((symbol, at) => (symbol.startsWith("'") ? `"${symbol[1]}"` : `$${at + 1}`));
    return `${lhs}: ${rhs} %merge <either> { $$ = last = text("${lhs}(${"%s".repeat(parts.length)})", ${parts}); };`;
  };
  const lines = rules.split("; ").flatMap((rule) => {
    const [lhs, sides] = rule.split(": ");
    return sides.split("|").map((rhs) => alternative(lhs, rhs));
  });
  return `%glr-parser
%define api.value.type {const char *}
%code {
#include <stdarg.h>
#include <stdio.h>
static const char *last = "";
static const char *text(const char *format, ...) {
  static char pool[1 << 16], *end = pool;
  const char *start = end;
  va_list arguments;
  va_start(arguments, format);
  end += vsprintf(end, format, arguments) + 1;
  va_end(arguments);
  return start;
}
static const char *either(const char *a, const char *b) { return last = text("[%s|%s]", a, b); }
static int yylex(void) { return getchar(); }
static void yyerror(const char *message) { printf("%s after ", message); }
}
%%
${lines.join("\n")}
%%
int main(void) {
  yyparse();
  printf("%s", last);
  return 0;
}
`;
}
