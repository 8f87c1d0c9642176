// The GLR parser on random grammars with conflicts, under the sanitizers. test/peers/glr.test.ts compares it with bison's.
import { expect, test } from "vitest";
import { countTrees, randomGlrOptions, randomGlrProgram } from "../support/glr-random";
import { randomSource, range } from "../support/random";
import { Workspace } from "../support/workspace";

const GRAMMARS = range(Number(process.env.FUZZ_RUNS ?? 4));

/** Short inputs seldom make a crowd of stacks, so it comes at once, soon, or when it usually does. */
const optionsFor = (random, seed) => ({ ...randomGlrOptions(random), isClass: false, fewStacks: [0, 4, 32][seed % 3] });

function linesFor(text, inputs) {
  const workspace = new Workspace();
  workspace.compile(workspace.generate("g.y", text).source, { flags: ["-Wno-unused-function"] });
  // The report of an ambiguity goes to stderr, so it is left out.
  return workspace.must("./parser", [], { input: inputs.map((input) => `${input}\n`).join("") }).split("\n");
}

test.each(GRAMMARS)("random grammar %i gives each tree exactly once", (seed) => {
  const random = randomSource(seed);
  const options = { ...optionsFor(random, seed), merges: "all", recovers: false, predicates: false };
  const { text, rules, inputs } = randomGlrProgram(random, options, (automaton) => !automaton.isCyclic);
  const found = linesFor(text, inputs).map((line) => (line.endsWith("=0") ? Number(/\*(\d+)\}/.exec(line)[1]) : 0));
  expect(inputs.map((input, at) => [input, found[at]])).toEqual(
    inputs.map((input) => [input, countTrees(rules, input)]),
  );
});

test.each(GRAMMARS)("random grammar %i gives every value to an action or to its destructor", (seed) => {
  const random = randomSource(1000 + seed);
  const options = { ...optionsFor(random, seed), steers: true, starves: seed % 2 === 1 };
  const { text, inputs } = randomGlrProgram(random, options, () => true);
  const lines = linesFor(text, inputs);
  expect(lines.slice(0, -1).filter((line) => !/=[012]$/.test(line))).toEqual([]);
  expect(lines).toHaveLength(inputs.length + 1);
});
