// The generated scanner against flex's, on random tokens that are all candidates everywhere, and in the explorer.
import { expect, test } from "vitest";
import { buildParser } from "../support/driver";
import { explore } from "../support/explorer";
import { randomSource, range } from "../support/random";
import { RandomTokens, randomText } from "../support/random-tokens";
import { example } from "../support/workspace";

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

test("the explorer shows and traces a grammar that has a scanner", async () => {
  const { page, open, shows } = await explore("lua.syn", example("lua.syn"));
  expect(await open("Characters")).toContain('"while"');
  expect(await open("States")).toContain("State 0");
  await open("Trace");
  await page.getByLabel("Input").fill("if iffy");
  await page.getByRole("button", { name: '"then"' }).click();
  await page.getByRole("button", { name: '"end"' }).click();
  await shows("Accepted.");
  expect(await page.getByLabel("Input").inputValue()).toBe("if iffy then end");
});
