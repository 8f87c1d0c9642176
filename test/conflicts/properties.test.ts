// On seeded random grammars, what the search claims is checked by plain means.
import { expect, test } from "vitest";
import { AbstractParser } from "../../src/analysis/search/abstract-parser";
import { Causes } from "../../src/analysis/search/causes";
import { END, headsOf, NONE } from "../../src/grammar/grammar";
import { analyze } from "../../src/index";
import { inspect } from "../../src/inspect";
import { compiled } from "../support/compiled";
import { acceptor, applied, sentencesOf } from "../support/fixes";
import { randomSource, range } from "../support/random";
import { randomOptions, randomProgram } from "../support/yacc-random";

const RUNS = Number(process.env.FUZZ_RUNS ?? 40);
const SEED = Number(process.env.FUZZ_SEED ?? 1);
const LONGEST = 7;

const SPELLINGS = {
  "g.y": (rules, letters) => `%%\n${rules.map(([lhs, rhs]) => `${lhs}: ${letters(rhs).join(" ")};\n`).join("")}`,
  "g.syn": (rules, letters) =>
    rules.map(([lhs, rhs], index) => `${lhs}${index ? "" : " $"} -> ${letters(rhs).join(", ")}\n`).join(""),
};

/** Grammars with no useless rule, and with conflicts, but few. `M` is an action in the middle of a rule. */
function* randomGrammars(name) {
  const random = randomSource(SEED);
  const action = name === "g.y" ? "{ m(); }" : "!{ m(); }";
  const letters = (rhs) =>
    [...rhs].map((symbol) => (symbol === "M" ? action : /[a-z]/.test(symbol) ? `'${symbol}'` : symbol));
  for (let count = 0; count < RUNS; ) {
    const heads = [..."SABC".slice(0, 1 + random.below(4))];
    const terminals = [..."abcd".slice(0, 2 + random.below(3))];
    const symbol = () => (random.chance(0.04) ? "M" : random.pick(random.chance(0.4) ? heads : terminals));
    const body = () => range(random.below(5)).map(symbol).join("").replace(/M+$/, "");
    const rules = heads.flatMap((lhs) => [...new Set(range(1 + random.below(3)).map(body))].map((rhs) => [lhs, rhs]));
    const text = SPELLINGS[name](rules, letters);
    const { analysis } = inspect({ file: { name, text }, configuration: [] });
    const isSensible = analysis.diagnostics.every(({ code }) => /conflict|never-reduced/.test(code));
    const conflicts = analysis.diagnostics.filter(({ conflict }) => conflict).length;
    if (!isSensible || conflicts === 0 || conflicts > 3) continue;
    count++;
    yield { text, rules: [...rules, ["M", ""]] };
  }
}

/** A tree's terminals, once it has been checked against the rules. */
function frontier(grammar, { symbol, rule, children }) {
  if (rule === NONE) {
    expect(symbol).toBeLessThan(grammar.terminalCount);
    return symbol === END ? "" : grammar.symbols[symbol].label[1];
  }
  expect(headsOf(grammar.rules[rule])).toContain(symbol);
  expect(children.map((child) => child.symbol)).toEqual(grammar.rules[rule].rhs);
  return children.map((child) => frontier(grammar, child)).join("");
}

const shapeOf = ({ rule, children }) => `${rule}(${children.map(shapeOf)})`;

test.each(Object.keys(SPELLINGS))("%s: every tree is a derivation, and an ambiguity's two are of one input", (name) => {
  const counts = {};
  for (const { text } of randomGrammars(name)) {
    const { grammar, automaton, listed } = compiled(name, text);
    const causes = new Causes(new AbstractParser(automaton, automaton.conflicts()));
    for (const { open } of listed) {
      const { cause, parses, tokens } = causes.find(open.conflicts, open.shown);
      counts[cause] = (counts[cause] ?? 0) + 1;
      expect(
        parses.map(({ root }) => root.rule),
        text,
      ).toEqual([0, 0]);
      const [first, second] = parses.map(({ root }) => frontier(grammar, root));
      expect(shapeOf(parses[0].root), text).not.toBe(shapeOf(parses[1].root));
      if (cause === "ambiguity") expect(first, text).toBe(second);
      if (cause !== "look-ahead" || !Number.isFinite(tokens)) continue;
      // The inputs part at the last of the tokens that are said to be needed.
      const end = parses[0].offset + tokens;
      expect(`${first}$`.slice(0, end - 1), text).toBe(`${second}$`.slice(0, end - 1));
      expect(`${first}$`.slice(0, end), text).not.toBe(`${second}$`.slice(0, end));
    }
  }
  if (process.env.FUZZ_RUNS) console.log(counts);
  for (const cause of ["ambiguity", "look-ahead", "mid-rule-action"]) expect(counts[cause], cause).toBeGreaterThan(0);
});

test.each(Object.keys(SPELLINGS))("%s: no fix loses a sentence, adds a conflict or kills a rule", (name) => {
  const total = ({ analysis: { conflicts } }) => conflicts.shiftReduce + conflicts.reduceReduce;
  const dead = ({ automaton }) => automaton.unreducedRules.length;
  let fixes = 0;
  for (const { text, rules } of randomGrammars(name)) {
    const before = compiled(name, text, { conflictDepth: "search" });
    const offered = before.analysis.diagnostics.flatMap(({ conflict }) => conflict?.fixes ?? []);
    if (offered.length === 0) continue;
    const sentences = sentencesOf(rules, "S", LONGEST);
    const parsed = sentences.filter(acceptor(before, false));
    for (const fix of offered) {
      fixes++;
      const story = `${text}${fix.diff}`;
      const after = compiled(name, applied(text, fix));
      expect(total(after), story).toBeLessThan(total(before));
      expect(dead(after), story).toBeLessThanOrEqual(dead(before));
      const [derives, parses] = [acceptor(after, true), acceptor(after, false)];
      expect(
        sentences.filter((sentence) => !derives(sentence)),
        story,
      ).toEqual([]);
      expect(
        parsed.filter((sentence) => !parses(sentence)),
        story,
      ).toEqual([]);
    }
  }
  if (process.env.FUZZ_RUNS) console.log(fixes);
  expect(fixes).toBeGreaterThan(RUNS / 4);
});

test("with precedence, recovery, useless rules and several start symbols, every fix leaves fewer conflicts", () => {
  const random = randomSource(SEED);
  const totalOf = ({ conflicts }) => conflicts.shiftReduce + conflicts.reduceReduce;
  let fixes = 0;
  for (let run = 0; run < RUNS; run++) {
    const text = randomProgram(random, randomOptions(random));
    const analysis = analyze({ name: "g.y", text });
    for (const fix of analysis.diagnostics.flatMap(({ conflict }) => conflict?.fixes ?? [])) {
      const after = compiled("g.y", applied(text, fix)).analysis;
      expect(totalOf(after), `${fix.title}\n${text}`).toBeLessThan(totalOf(analysis));
      fixes++;
    }
  }
  expect(fixes).toBeGreaterThan(RUNS / 8);
});
