import { expect, test } from "vitest";
import { run } from "../../src/stepper/run";
import { inputReader, positionIn } from "../../src/trace/input";
import { machineOf } from "../../src/trace/machine";
import { compiled } from "../support/compiled";
import { buildParser } from "../support/driver";
import { mutated, randomSentence, randomSource, range } from "../support/random";

const TERMS = ["'a'", "'b'", "'a-c'", "'c' + 'x'", "','", '"ab"', '"abc"', '"b,"', '"x"', "'\\n'"];

/** Some rules print their line when they are reduced, and the rest are left for the short cuts. */
function randomGrammar(random) {
  const element = () =>
    random.chance(0.35) ? `n${random.below(4)}` : random.pick(TERMS) + random.pick(["", "", "", "?", "..."]);
  const settings = [
    "disregard ' '",
    "lexeme {n3}",
    "sticky {n2}",
    "distinguish lexemes",
    "distinguish keywords {'a-c'}",
    "~default reductions",
    "~case sensitive",
    "left {'a', ','}",
    "subgrammar {n1}",
  ];
  const rules = range(4).flatMap((head) =>
    range(2 + random.below(2)).map(
      (index) =>
        `n${head} -> ${index === 0 ? random.pick(TERMS) : [random.pick(TERMS), ...range(random.below(3)).map(element)].toSpliced(random.below(2), 0, element()).join(", ")}`,
    ),
  );
  const lines = [
    "[ parser stack size = 2000",
    ...settings.filter(() => random.chance(0.35)),
    "]",
    "eof = 0",
    "grammar -> n0..., eof",
    ...rules,
  ];
  return `${lines.map((line, index) => (/^n/.test(line) && random.chance(0.5) ? `${line} =printf("${index + 1} ");` : line)).join("\n")}\n`;
}

test.each(range(24))("the interpreter agrees with the compiled parser on random grammar %i", (seed) => {
  const random = randomSource(seed);
  const text = randomGrammar(random);
  const set = [["pointer input"], ["event driven"], [], ["traditional engine"]][seed % 4];
  const grammar = compiled("g.syn", text, { set });
  const machine = machineOf(grammar);
  const sentences = range(150).map(() =>
    randomSentence(grammar, random, 20).flatMap((token) => [...(machine.grammar.symbols[token].sample ?? "")]),
  );
  const inputs = [...sentences, ...sentences.map((sentence) => mutated(sentence, random, [..."abcxB, ?"]))].map(
    (characters) => characters.join(""),
  );

  const lines = text.split("\n");
  const open = inputReader(machine);
  const interpreted = inputs.map((input) =>
    [...run(machine, open(input), false)]
      .map((step) => {
        if (step.kind === "error")
          return `@${Object.values(positionIn(input, step.lookAhead.start, machine)).join(":")}>=2`;
        const rule = machine.grammar.rules[step.rule];
        return step.kind === "accept"
          ? "=1"
          : rule?.written && lines[rule.line - 1].includes("printf")
            ? `${rule.line} `
            : "";
      })
      .join(""),
  );
  expect(interpreted.filter((result) => result.endsWith("=1")).length).toBeGreaterThan(0);
  expect(
    buildParser(text, { set })
      .parseAll(inputs)
      .map((output) => output.replace(/<.*(?=@)/s, "")),
  ).toEqual(interpreted);
});
