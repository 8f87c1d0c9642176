// Equivalent spellings of a token must give the same parser, whatever stands around it.
import { expect, test } from "vitest";
import { run } from "../../src/stepper/run";
import { inputReader } from "../../src/trace/input";
import { machineOf } from "../../src/trace/machine";
import { compiled } from "../support/compiled";
import { buildParser } from "../support/driver";
import { randomSource, range } from "../support/random";

/** Each is one or more of `c`. */
const SPELLINGS = [
  "word -> c | word, c",
  "word -> c...",
  "word -> c | c, word",
  "word -> c, word?",
  "word -> c, c?...",
  "word -> c, [c]...",
  "word -> {c | c, word}",
  "word -> c, rest\nrest -> | rest, c",
  "word -> c, rest\nrest -> | c, rest",
  "word -> name\nname -> c | name, c",
  "word -> name\nname -> c | c, name",
  "word = name\nname -> c | name, c",
  "word = c...",
];
/** Under `distinguish lexemes` this is a choice between two reductions, which stays a conflict. */
const INDIRECT = "word -> c | start, c\nstart -> word";

const MODES = {
  "distinguish lexemes": {
    settings: "disregard ' '\n disregard \"c#\"\n lexeme {word}\n distinguish lexemes",
    blank: "",
  },
  "distinguish lexemes, with blanks in the token": {
    settings: "disregard ' '\n lexeme {word}\n distinguish lexemes",
    inner: " + ' '",
  },
  subgrammar: { settings: "subgrammar {word}", blank: " | ' '" },
  "subgrammar and lexeme": { settings: "disregard ' '\n lexeme {word}\n subgrammar {word}" },
};

const CONTEXTS = [
  "word",
  "word, word",
  'word, "ab"',
  "word, 'a'",
  '"ba", word',
  "word, ',', word",
  'word, "c;", word?',
  "word...",
  "'b', '=', word",
];

/** Each alternative has an opening of its own, so that any conflict is about the token's end. */
function randomGrammar(random, { settings, blank = "", inner = "" }) {
  const items = range(3).map((index) => `'${index}', ${random.pick(CONTEXTS)}, '.'`);
  const letters = random.pick(["'a-c'", "'a-b' + 'c'", "{'a' | 'b-c'}"]);
  const c = inner ? `'a-c'${inner}` : letters;
  return `[ ${settings} ]\neof = 0\nc = ${c}\ngrammar -> {${items.join(" | ")}${blank}}..., eof\n`;
}

const PIECES = ["a", "b", "c", "ab", "ba", "c;", "c#", " ", ",", "=", "."];
const randomInput = (random) =>
  `${random.below(3)}${range(1 + random.below(5))
    .map(() => random.pick(PIECES))
    .join("")}.`;

/** The outermost words of an accepted input, or where it is rejected. */
function behaviour({ grammar }, machine, input) {
  const word = grammar.tokens.findIndex(({ names, original }) => names.includes("word") && !original);
  let words = [];
  for (const step of run(machine, input, false)) {
    if (step.kind === "error") return `error at ${step.lookAhead.start}`;
    if (step.kind === "accept") return words.map(({ start, end }) => input.text.slice(start, end)).join("|");
    const { node } = step.stack;
    if ("rule" in step && node.symbol === word) words = [...words.filter(({ start }) => start < node.start), node];
  }
}

const warningsOf = ({ analysis }) =>
  analysis.diagnostics.filter(({ severity }) => severity === "warning").map(({ code }) => code);

test.each(Object.keys(MODES))("%s holds for every spelling of a token", (mode) => {
  let accepted = 0;
  for (const seed of range(8)) {
    const random = randomSource(seed);
    const text = randomGrammar(random, MODES[mode]);
    const inputs = range(150).map(() => randomInput(random));
    const spellings = mode.startsWith("subgrammar") ? [...SPELLINGS, INDIRECT] : SPELLINGS;
    const results = spellings.map((spelling) => {
      const grammar = compiled("g.syn", `${text}${spelling}\n`);
      const machine = machineOf(grammar);
      const open = inputReader(machine);
      return {
        warnings: warningsOf(grammar),
        parses: inputs.map((input) => `${input} => ${behaviour(grammar, machine, open(input))}`),
      };
    });
    for (const [index, result] of results.entries()) expect(result, `${text}${spellings[index]}`).toEqual(results[1]);
    if (!MODES[mode].inner) expect(results[1].warnings, text).toEqual([]);
    accepted += results[1].parses.filter((parse) => !parse.includes("error")).length;
  }
  expect(accepted).toBeGreaterThan(20);
});

test("a conflict within a lexeme is still reported, and a keyword within it still matches", () => {
  const settings = "[ disregard ' '\n lexeme {word}\n distinguish lexemes ]\ngrammar -> word, word, 0\n";
  expect(warningsOf(compiled("g.syn", `${settings}word -> stem, 'a', ';'\nstem -> 'a'...`))).toContain(
    "shift-reduce-conflict",
  );
  const grammar = compiled("g.syn", `${settings}word -> stem, "ing"\nstem -> 'a-z'...`);
  const machine = machineOf(grammar);
  expect(behaviour(grammar, machine, inputReader(machine)("goingsing"))).toBe("going|sing");
});

test("a recursive subgrammar keeps its value", () => {
  const { parseAll } = buildParser(`[ subgrammar {number} ]
grammar -> number:n, '0'?, "1x"?, 0 =printf("%g", n);
(double) number -> '0-9':d =d - '0'; | number:n, '0-9':d =10 * n + d - '0';
`);
  expect(parseAll(["120", "21x"])).toEqual(["120=1", "<Unexpected 'x'@1:3>=2"]);
});
