// What the core does for syntax files alone, judged by the interpreter and by compiled parsers.
import { expect, test } from "vitest";
import { run } from "../../src/stepper/run";
import { inputReader } from "../../src/trace/input";
import { machineOf } from "../../src/trace/machine";
import { compiled } from "../support/compiled";
import { buildParser } from "../support/driver";
import { mutated, randomSentence, randomSource, range } from "../support/random";

/** Gives the rules that an accepted input reduces, and where. */
function parserOf(built) {
  const machine = machineOf(built);
  const open = inputReader(machine);
  return (input) => {
    const steps = [...run(machine, open(input), false)];
    if (steps.at(-1).kind === "error") return "error";
    return steps.flatMap(({ rule, offset }) => (rule ? `${rule}@${offset}` : [])).join(" ");
  };
}

const verdicts = (text, inputs, set) =>
  buildParser(text, { set })
    .parseAll(inputs)
    .map((output) => output.replace(/<.*>/s, ""));

test.each([[[]], [["~default reductions"]], [["traditional engine"]]])(
  "nonassoc holds for a keyword, with %j",
  (set) => {
    const text = `[ nonassoc {"=="} ]\neof = 0\ngrammar -> sum, eof | sum, '=', '=', 'n', eof\nsum -> 'n' | sum, "==", sum\n`;
    expect(verdicts(text, ["n==n", "n==n==n"], set)).toEqual(["=1", "=2"]);
    expect(parserOf(compiled("g.syn", text, { set }))("n==n==n")).toBe("error");
  },
);

test("a set's unit rule outranks a finished written rule", () => {
  const text = `eof = 0
grammar -> piece..., eof
piece -> '%', '0' =printf("short "); | '%', '0-3', '0-9' =printf("long "); | '0-9' =printf("digit ");
`.replaceAll(" | ", "\n -> ");
  expect(verdicts(text, ["%01", "%0"])).toEqual(["long =1", "short =1"]);
});

test.each([
  ["as characters", `grammar -> 'x', word, "ab", eof | 'y', word, eof\nword -> 'a' | 'a', 'a', 'b'`, "yaab"],
  ["as a shorter keyword", `grammar -> 'x', sign, "<=", eof | 'y', sign, '=', eof\nsign -> '!' | '!', "<"`, "y!<="],
])("IELR keeps a keyword out of a context that reads its text %s", (_, rules, input) => {
  const text = `eof = 0\n${rules}\n`;
  const isAccepted = (type) => parserOf(compiled("g.syn", text, { set: [`lr type = ${type}`] }))(input) !== "error";
  expect(["lalr", "ielr", "canonical"].map(isAccepted)).toEqual([false, true, true]);
  expect(verdicts(text, [input], ["lr type = ielr"])).toEqual(["=1"]);
});

const TERMS = ["'a'", "'b'", "'a-c'", "'c' + 'x'", "','", '"ab"', '"abc"', '"b,"', '"x"', '"<"', '"<a"'];
const SETTINGS = [
  "disregard ' '",
  "lexeme {n3}",
  "sticky {n2}",
  "distinguish lexemes",
  "distinguish keywords {'a-c'}",
  "~default reductions",
  "left {'a', ','}",
  'nonassoc {"ab"}',
  "subgrammar {n1}",
];

function randomGrammar(random) {
  const term = () => random.pick(TERMS);
  const element = () =>
    random.chance(0.35) ? `n${1 + random.below(3)}` : term() + random.pick(["", "", "", "?", "..."]);
  const contexts = range(4).map(
    (index) => `grammar -> '${index}', n${1 + random.below(3)}, ${element()}${random.pick([", eof", ", eof", ""])}`,
  );
  const rules = [1, 2, 3].flatMap((head) => [
    `n${head} -> ${term()}`,
    ...range(1 + random.below(2)).map(
      () =>
        `n${head} -> ${range(1 + random.below(3))
          .map(element)
          .join(", ")}`,
    ),
  ]);
  return [
    "[ max conflicts = 0",
    ...SETTINGS.filter(() => random.chance(0.35)),
    "]",
    "eof = 0",
    ...contexts,
    ...rules,
    "",
  ].join("\n");
}

test("IELR parses as canonical LR(1) does on random grammars, where LALR does not", () => {
  const first = Number(process.env.FUZZ_SEED ?? 0);
  let lalrWasWrong = 0;
  for (const seed of range(Number(process.env.FUZZ_RUNS ?? 100))) {
    const random = randomSource(first + seed);
    const text = randomGrammar(random);
    const built = ["canonical", "ielr", "lalr"].map((type) =>
      compiled("g.syn", text, { set: [`lr type = ${type}`], conflictDepth: "count" }),
    );
    const { symbols } = built[0].grammar;
    const sentences = range(30).map(() =>
      randomSentence(built[0], random, 12).flatMap((token) => [...(symbols[token].sample ?? "")]),
    );
    const inputs = [...sentences, ...sentences.map((sentence) => mutated(sentence, random, [..."abcx<, ?"]))].map(
      (input) => input.join(""),
    );
    const [canonical, ielr, lalr] = built
      .map(parserOf)
      .map((parse) => inputs.map((input) => `${input}: ${parse(input)}`));
    expect(ielr, text).toEqual(canonical);
    if (String(lalr) !== String(canonical)) lalrWasWrong++;
  }
  expect(lalrWasWrong).toBeGreaterThan(5);
});
