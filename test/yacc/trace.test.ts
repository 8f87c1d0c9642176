// The interpreter against the compiled parser, for each variable that changes when a parser reduces.
import { expect, test } from "vitest";
import { run } from "../../src/stepper/run";
import { inputReader } from "../../src/trace/input";
import { machineOf } from "../../src/trace/machine";
import { compiled } from "../support/compiled";
import { Workspace } from "../support/workspace";

const RULES = [
  "s: 'a' y 'c'",
  "s: 'b' y 'd'",
  "s: 'a' z 'd'",
  "s: 'b' z 'c'",
  "s: e",
  "y: x",
  "x: 'e'",
  "x: 'e' 'e'",
  "z: 'e' o",
  "o: %empty",
  "e: e '<' e",
  "e: 'c' o",
];

/** Each line of input is parsed alone. The parser prints its reductions, and how much it had read at an error. */
const program = (declarations) => `%{
#include <stdio.h>
static const char *start, *next;
static int yylex(void) { return *next++ == '\\n' ? 0 : next[-1]; }
static void yyerror(const char *message) { (void) message; printf("@%d", (int) (next - start - 1)); }
%}
${declarations}
%nonassoc '<'
%%
${RULES.map((rule, index) => `${rule} { printf("${index + 1} "); };`).join("\n")}
%%
int main(void) {
  char line[20];
  for (; (start = next = fgets(line, sizeof line, stdin)) != NULL; puts("")) yyparse();
  return 0;
}
`;

const inputsOf = (length) =>
  length === 0 ? [""] : ["", ...inputsOf(length - 1).flatMap((rest) => [..."abcde<"].map((first) => first + rest))];

test.each([
  "",
  "%define parse.lac full",
  "%define lr.type ielr\n%define lr.default-reduction consistent",
  "%define lr.type canonical-lr",
  "%define lr.type ielr\n%define lr.default-reduction accepting\n%define parse.lac full",
])("the interpreter reduces and fails where the compiled parser does: %j", (declarations) => {
  const text = program(declarations);
  const inputs = [...inputsOf(4), "c<c<c", "c<c<a"];
  const machine = machineOf(compiled("g.y", text));
  const open = inputReader(machine);
  const interpreted = inputs.map((input) => {
    const steps = [...run(machine, open([...input].map((token) => `${token} `).join("")), false)];
    const events = steps.map((step) =>
      step.kind === "error" ? `@${step.lookAhead.start / 2}` : step.rule ? `${step.rule} ` : "",
    );
    return `${input} ${events.join("")}`;
  });

  const workspace = new Workspace();
  const parse = workspace.compile(workspace.generate("g.y", text).source, { standard: "c99", sanitize: false });
  const lines = parse(`${inputs.join("\n")}\n`).split("\n");
  expect(inputs.map((input, index) => `${input} ${lines[index]}`)).toEqual(interpreted);
});
