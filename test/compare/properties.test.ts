// On seeded random pairs of small grammars, a comparison is judged against running both parsers on every short input.
import { expect, test } from "vitest";
import { alphabetOf } from "../../src/compare/alphabet";
import { Comparison } from "../../src/compare/comparison";
import { Lockstep } from "../../src/compare/lockstep";
import { inspect } from "../../src/inspect";
import { coverRules } from "../../src/sample/covering";
import { Language } from "../../src/sample/language";
import { Budget } from "../../src/stepper/budget";
import { readerFor } from "../../src/stepper/readers";
import { run } from "../../src/stepper/run";
import { machineOf } from "../../src/trace/machine";
import { randomSource, range } from "../support/random";

const RUNS = Number(process.env.FUZZ_RUNS ?? 40);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const LONGEST = 5;
const TERMINALS = [..."abc"];
const ASSOCIATIVITIES = ["left", "right", "nonassoc"];

const inputs = [[]];
for (const input of inputs) if (input.length < LONGEST) inputs.push(...TERMINALS.map((letter) => [...input, letter]));

/** In a rule, a capital is a nonterminal, and "k" is the keyword "ab" where there are keywords. */
const DIALECTS = {
  "g.y": {
    terminals: TERMINALS,
    spell: (letters) => letters.join(" "),
    write: ({ rules, levels }) =>
      `${levels.map(([kind, letter]) => `%${kind} '${letter}'\n`).join("")}%%\n${rules
        .map(([lhs, rhs]) => `${lhs}: ${[...rhs].map((symbol) => symbol.replace(/[a-z]/, "'$&'")).join(" ")};\n`)
        .join("")}`,
  },
  "g.syn": {
    terminals: [...TERMINALS, ...TERMINALS, "k"],
    spell: (letters) => letters.join(""),
    write: ({ rules, levels }) =>
      `[\n${levels.map(([kind, letter]) => `${kind} {'${letter}'}\n`).join("")}]\neof = -1\ntop $ -> S, eof\n${rules
        .map(
          ([lhs, rhs]) =>
            `${lhs} -> ${[...rhs].map((symbol) => symbol.replace(/[a-c]/, "'$&'").replace("k", '"ab"')).join(", ")}\n`,
        )
        .join("")}`,
  },
};

function randomBody(random, heads, terminals) {
  if (random.chance(0.35)) return [random.pick(heads), random.pick(terminals), random.pick(heads)].join("");
  return range(random.below(4))
    .map(() => random.pick(random.chance(0.4) ? heads : terminals))
    .join("");
}

function randomGrammar(random, terminals) {
  const heads = [..."SAB".slice(0, 1 + random.below(3))];
  const rules = heads.flatMap((lhs) =>
    range(2 + random.below(2)).map(() => [lhs, randomBody(random, heads, terminals)]),
  );
  const levels = TERMINALS.filter(() => random.chance(0.5)).map((letter) => [random.pick(ASSOCIATIVITIES), letter]);
  if (random.chance(0.6)) return { heads, terminals, rules, levels };
  // Few grammars would have short inputs with two operators.
  const operators = ["SaS", "SbS", "aS", "Sb"].filter(() => random.chance(0.6)).map((rhs) => ["S", rhs]);
  const both = [..."ab"].map((letter) => [random.pick(ASSOCIATIVITIES), letter]);
  return { heads, terminals, rules: [["S", "c"], ...operators, ...rules.slice(2)], levels: both };
}

/** All but the first two keep what the rules derive, but may change how conflicts are settled. */
const EDITS = [
  (random, { rules }) => ({ rules: rules.toSpliced(1 + random.below(rules.length - 1), 1) }),
  (random, { rules, heads, terminals }) => ({
    rules: [...rules, [random.pick(heads), randomBody(random, heads, terminals)]],
  }),
  (random, { levels }) => ({ levels: levels.map(([, letter]) => [random.pick(ASSOCIATIVITIES), letter]) }),
  (random, { levels }) => ({ levels: levels.toReversed().slice(random.below(2)) }),
  (_, { rules }) => ({ rules: rules.map((rule) => rule.map((part) => part.replaceAll("A", "R"))) }),
  (_, { rules: [first, ...rest] }) => ({ rules: [first, ...rest.toReversed()] }),
  (random, { rules }) => extracted(random, rules, "U", 1),
  (random, { rules }) => extracted(random, rules, "V", random.below(3)),
];

/** Moves some elements of a rule into a nonterminal of their own. */
function extracted(random, rules, name, count) {
  const at = random.below(rules.length);
  const [lhs, rhs] = rules[at];
  const from = random.below(rhs.length);
  return {
    rules: [
      ...rules.with(at, [lhs, rhs.slice(0, from) + name + rhs.slice(from + count)]),
      [name, rhs.slice(from, from + count)],
    ],
  };
}

/** Nothing for a grammar whose parser can loop, since each input would take it long. */
function compiledOf(name, text) {
  const { analysis, compiled } = inspect({
    file: { name, text },
    configuration: [],
    allLookaheads: true,
    conflictDepth: "count",
  });
  return analysis.diagnostics.some(({ severity, code }) => severity === "error" || /loop|cycl/.test(code))
    ? undefined
    : compiled;
}

function* randomPairs(name) {
  const random = randomSource(SEED);
  const { write, terminals } = DIALECTS[name];
  for (let count = 0; count < RUNS; ) {
    const old = randomGrammar(random, terminals);
    const current = range(1 + random.below(2)).reduce(
      (grammar) => ({ ...grammar, ...random.pick(EDITS)(random, grammar) }),
      old,
    );
    const texts = [old, current].map(write);
    const compiled = texts.map((text) => compiledOf(name, text));
    if (texts[0] === texts[1] || compiled.includes(undefined) || compiled[0].uselessRules.size > 0) continue;
    count++;
    yield { compiled, shown: texts.join("---\n") };
  }
}

/** Gives the rules that a text makes the parser reduce, and each run of tokens that is held together; or nothing if it is rejected. */
function plainParser(compiled) {
  const machine = { ...machineOf(compiled), shortCuts: false };
  const read = readerFor(machine, machine.input);
  return (text) => {
    const tokens = [];
    const runs = [];
    const rules = [];
    for (const step of run(machine, read(text), false)) {
      if (step.kind === "error") return undefined;
      const { start, end } = step.stack.node ?? {};
      if (step.kind === "shift" && start < text.length) tokens.push({ start, end });
      if (step.kind === "reduce") rules.push(step.rule);
      const inside = tokens.filter((token) => token.start >= start);
      if (inside.length > 0) runs.push({ key: `${inside[0].start} ${inside.at(-1).end}`, count: inside.length });
    }
    return { runs, rules };
  };
}

function kindOf([old, current]) {
  if (!old || !current) return old ? "lost" : current ? "gained" : undefined;
  const exceeds = (a, b) => a.runs.some(({ key, count }) => count > 1 && !b.runs.some((other) => other.key === key));
  return exceeds(old, current) || exceeds(current, old) ? "regrouped" : undefined;
}

test.each(Object.keys(DIALECTS))(
  "every kind of short difference is found, and none is made up or proved away, in %s",
  (name) => {
    const seen = { lost: 0, gained: 0, regrouped: 0, proved: 0 };
    for (const { compiled, shown } of randomPairs(name)) {
      const parsers = compiled.map(plainParser);
      const kindOn = (text) => kindOf(parsers.map((parse) => parse(text)));
      const listed = new Set(inputs.flatMap((letters) => kindOn(DIALECTS[name].spell(letters)) ?? []));

      const languages = compiled.map((one) => new Language(one));
      const comparison = new Comparison(languages, alphabetOf(languages));
      const isProved = comparison.search(0.1);
      // A comparison tries no proof once it has a difference, so the proof is also judged by itself.
      const lockstep = new Lockstep(languages, alphabetOf(languages).letters, true, new Budget(1e6));
      if (listed.size > 0 && !compiled.some(({ automaton }) => automaton.isCyclic))
        expect(lockstep.isEquivalent(), shown).toBe(false);
      const examples = comparison.groups.flatMap((group) => group.examples);
      for (const { text, kind } of examples) expect(kindOn(text), `${shown}${text}`).toBe(kind);
      expect(
        examples.map(({ kind }) => kind),
        shown,
      ).toEqual(expect.arrayContaining([...listed]));
      for (const kind of isProved ? ["proved"] : listed) seen[kind]++;
    }
    for (const count of Object.values(seen)) expect(count).toBeGreaterThan(0);
  },
);

test.each(Object.keys(DIALECTS))("samples are accepted, and use every rule that a short input does, in %s", (name) => {
  for (const { compiled, shown } of randomPairs(name)) {
    const parse = plainParser(compiled[0]);
    const covering = coverRules(new Language(compiled[0]));
    const used = new Set(covering.inputs.flatMap((text) => parse(text).rules));
    const usable = new Set(inputs.flatMap((letters) => parse(DIALECTS[name].spell(letters))?.rules ?? []));
    expect(
      [...usable].filter((rule) => !used.has(rule)),
      shown,
    ).toEqual([]);
    const written = compiled[0].grammar.rules.flatMap(({ written }, rule) => (written ? rule : []));
    expect(
      covering.unused.map(({ rule }) => rule),
      shown,
    ).toEqual(written.filter((rule) => !used.has(rule)));
  }
});
