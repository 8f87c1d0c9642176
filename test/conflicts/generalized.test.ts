// The tools on grammars with %glr-parser, and the stepper that follows all readings.
import { expect, test } from "vitest";
import { END } from "../../src/grammar/grammar";
import { parseAll } from "../../src/stepper/all-readings";
import { Budget } from "../../src/stepper/budget";
import { alternativesOf } from "../../src/stepper/forest";
import { tokenSource } from "../../src/stepper/input";
import { verdictOn } from "../../src/stepper/verdict";
import { interpret } from "../../src/trace/interpret";
import { machineOf } from "../../src/trace/machine";
import { compiled } from "../support/compiled";
import { explained, sentencesOf } from "../support/fixes";
import { randomSource, range } from "../support/random";
import { Workspace } from "../support/workspace";

const glr = (rules) => `%glr-parser\n%%\n${rules}`;
const machineFor = (rules) => machineOf(compiled("g.y", glr(rules), { conflictDepth: "count" }));
const inputOf = ({ grammar }, letters) =>
  tokenSource([
    ...[...letters].map((letter) => grammar.symbols.findIndex(({ label }) => label === `'${letter}'`)),
    END,
  ]);

function treeCount(forest, known = new Map()) {
  const product = ({ children }) => children.reduce((count, child) => count * treeCount(child, known), 1);
  if (!known.has(forest))
    known.set(forest, [...alternativesOf(forest)].reduce((sum, way) => sum + product(way), 0) || 1);
  return known.get(forest);
}

test("on random grammars, exactly the sentences are accepted, and the steps of one reading get there", () => {
  const random = randomSource(Number(process.env.FUZZ_SEED ?? 1));
  const words = (length) =>
    length === 0 ? [""] : ["", ...words(length - 1).flatMap((word) => [`a${word}`, `b${word}`])];
  let derivable = 0;
  for (let run = 0; run < Number(process.env.FUZZ_RUNS ?? 60); run++) {
    const body = () =>
      range(random.below(4))
        .map(() => random.pick([..."SABab"]))
        .join("");
    const rules = [["S", "aAb"], ["A", "B"], ["B", "b"], ...range(5).map(() => [random.pick([..."SAB"]), body()])];
    const text = rules.map(([lhs, rhs]) => `${lhs}: ${[...rhs].join(" ").replace(/[ab]/g, "'$&'")};`).join("\n");
    const machine = machineFor(text);
    const sentences = new Set(sentencesOf(rules, "S", 5));
    for (const word of words(5)) {
      const input = inputOf(machine, word);
      const verdict = verdictOn(machine, machine.rivals, input, new Budget(1e6));
      const [last] = [...interpret(machine, input, false).steps].at(-1);
      expect([verdict !== "rejected", last.kind === "accept"], `${word} in ${text}`).toEqual(
        Array(2).fill(sentences.has(word)),
      );
      if (verdict === "derivable") derivable++;
    }
  }
  expect(derivable).toBeGreaterThan(50);
});

test("each tree is in the forest once, and the steps are cubic however long the rules are", () => {
  const pairs = machineFor("s: s s | 'a';");
  const countOf = (length) =>
    treeCount(parseAll(pairs, pairs.rivals, inputOf(pairs, "a".repeat(length)), new Budget(1e6)).forest);
  expect([1, 2, 3, 4, 5, 12].map(countOf)).toEqual([1, 1, 2, 5, 14, 58786]);
  const long = machineFor("s: s s s s s s | s s | 'a';");
  expect(parseAll(long, long.rivals, inputOf(long, "a".repeat(40)), new Budget(4 * 40 ** 3)).kind).toBe("accept");
});

test("to run out of budget is no rejection", () => {
  const machine = machineFor("s: s s | 'a' | s 'b' 'c' | t 'b' 'd'; t: s;");
  const verdicts = [5, 500, 1e6].map((steps) =>
    verdictOn(machine, machine.rivals, inputOf(machine, `${"a".repeat(30)}bd`), new Budget(steps)),
  );
  expect(verdicts).toEqual(["undecided", "undecided", "derivable"]);
});

const CALLS = "s: a 'x' 'y' | b 'x' 'z';\na: 'k';\nb: 'k';";

test("trace follows the reading that the tables would drop, and expects what any reading would take", () => {
  const workspace = new Workspace({ "g.y": glr(CALLS), good: "k x z", bad: "k x k" });
  const { status, stdout } = workspace.margana("trace", "g.y", "good", "--steps", "--tree");
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/reduce +b: 'k'.*\n +a conflict: it could also reduce a: 'k'\n[\s\S]*s\n {2}b\n/),
  ]);
  expect(workspace.margana("trace", "g.y", "bad").stderr).toMatch(
    /bad:1:5: error: unexpected 'k'[\s\S]*expected 'y' or 'z'/,
  );
  expect(workspace.margana("coverage", "g.y", "good").stdout).toMatch(/never used:\n.*s: a .*\n.*a: 'k'\n$/);
});

test.each([
  ["%dprec 1", "%dprec 2", "%dprec", "s: b", "%dprec chooses reading 2"],
  ["%merge <both>", "%merge <both>", "%merge", expect.any(String), "both merges the readings"],
  ["%dprec 1", "", undefined, expect.any(String), "no %dprec or %merge decides"],
])("an ambiguity with %j and %j", (first, second, settledBy, shown, phrase) => {
  const text = glr(`s: a ${first} | b ${second};\na: 'k';\nb: 'k';`);
  const { status, stdout } = new Workspace({ "g.y": text, in: "k" }).margana("trace", "g.y", "in", "--format", "json");
  const { inputs, diagnostics } = JSON.parse(stdout);
  expect(inputs[0].ambiguities).toMatchObject([{ symbol: "s", readings: [{ rule: shown, grouping: "[k]" }, {}] }]);
  expect([status, inputs[0].ambiguities[0].settledBy]).toEqual([0, settledBy]);
  expect(diagnostics.map(({ code }) => code)).toEqual(settledBy ? [] : ["ambiguous-input"]);
  const [{ message, conflict }] = explained("g.y", text);
  expect([message, conflict.remedies.length > 0]).toEqual([expect.stringContaining(phrase), !settledBy]);
});

test("analyze tells what more input settles from what is ambiguous, even if %expect has them all", () => {
  const text = `%expect 1\n%expect-rr 1\n${glr(`${CALLS}\ns: e; e: e '+' e | 'n';`)}`;
  const [settled, ambiguous] = explained("g.y", text);
  expect(settled).toMatchObject({
    severity: "note",
    message: expect.stringContaining("more input settles it, within 2 tokens"),
  });
  expect(settled.conflict).toMatchObject({ remedies: [], readings: [{ taken: true }, { taken: true }] });
  expect(ambiguous.conflict.remedies.at(-1)).toContain("%dprec cannot choose between two uses of one rule");
  expect(new Workspace({ "g.y": text }).margana("analyze", "g.y").stdout).toContain(
    "1 truly ambiguous, 1 settled by more input, 0 undecided",
  );
});

test("an ambiguity's input keeps its à, whose last byte is a space in Latin-1", () => {
  const workspace = new Workspace({ "g.y": glr(`s: a | b;\na: "à";\nb: "à";`), in: '"à"' });
  const [{ readings }] = workspace.json("trace", "g.y", "in").inputs[0].ambiguities;
  expect(readings[0].grouping).toBe('["à"]');
});
