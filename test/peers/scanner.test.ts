// The generated scanner against flex's, on random tokens that are all candidates everywhere.
import { expect, test } from "vitest";
import { buildParser } from "../support/driver";
import { randomSource, range } from "../support/random";
import { RandomTokens, randomText } from "../support/random-tokens";

test.each(range(Number(process.env.FUZZ_RUNS ?? 12)))("random tokens %i are cut as flex cuts them", (seed) => {
  const random = randomSource(seed);
  const maker = new RandomTokens(random);
  const tokens = range(2 + random.below(5)).map(() => [...maker.term(3), random.chance(0.2)]);
  const all = [...tokens, ["~eof", "(.|\\n)", false]];
  const action = (at, refuses, length, refusal) =>
    `{ ${refuses ? `if (${length} % 2) ${refusal}; ` : ""}printf("${at}:%d ", (int) ${length}); }`;
  // A token with a procedure takes another path through the scanner, so those that never refuse have none.
  const names = all.map((_, at) => `t${at}`);
  const { parseAll, workspace } = buildParser(`[ scanner {${names.join(", ")}} ]
top $ -> token?..., eof
token\n${names.map((name, at) => ` -> ${name}:t =${action(at, false, "t.length")}\n`).join("")}
${all.map(([term, , refuses], at) => `t${at} -> ${term}${refuses ? " ={ if (TOKEN_TEXT.length % 2) REFUSE_TOKEN; }" : ""}\n`).join("")}
${maker.helpers.join("")}`);
  workspace.write({
    "flex.l": `%option noyywrap main
%%
\\x01 printf("=1\\x01");
${all.map(([, expression, refuses], at) => `${expression} ${action(at, refuses, "yyleng", "REJECT")}\n`).join("")}`,
  });
  workspace.must("flex", ["-w", "flex.l"]);
  workspace.must("cc", ["-w", "lex.yy.c", "-o", "flexed"]);
  const texts = range(200).map(() => randomText(random, 40));
  const input = texts.map((text) => `${text}\x01`).join("");
  expect(parseAll(texts)).toEqual(workspace.must("./flexed", [], { input }).split("\x01").slice(0, -1));
});
