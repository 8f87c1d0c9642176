import fc from "fast-check";
import { expect, test } from "vitest";
import { sqlLike } from "../../bench/grammars";
import { countConflicts } from "../../src/analysis/conflicts";
import { accepts, actionOn } from "../../src/core/actions";
import { Automaton } from "../../src/core/automaton";
import { kernelItems, predecessors, successors } from "../../src/core/navigation";
import { coreInstance } from "../../src/core/runtime";
import { DefaultReductions, GrammarFlag, ruleOfItem } from "../../src/grammar/grammar";
import { compiled } from "../support/compiled";
import { grammarShapes, range } from "../support/random";
import { grammarOf } from "../support/shaped";
import { textbookAutomaton } from "../support/textbook";

function expectAgreement(grammar) {
  const automaton = new Automaton(grammar);
  const { states, reachable } = textbookAutomaton(grammar, { merges: true });
  const { structure } = automaton;
  const keys = range(automaton.stateLimit).map((state) =>
    kernelItems(structure, state)
      .map((item) => `${ruleOfItem(grammar, item)}.${item - grammar.ruleStart[ruleOfItem(grammar, item)]}`)
      .sort()
      .join(" "),
  );
  expect(keys.toSorted()).toEqual([...states.keys()].sort());
  expect(automaton.stateCount).toBe(reachable.size);

  const describe = (action) => (action.kind === "reduce" ? action.rule : action.kind);
  const actual = keys.map((_, state) => ({
    moves: successors(structure, state).map(([symbol, target]) => [symbol, keys[target]]),
    sources: predecessors(automaton.grammar, structure, state)
      .map((source) => keys[source])
      .sort(),
    actions: range(grammar.terminalCount).map((token) =>
      accepts(automaton, state, token) ? describe(actionOn(automaton, state, token)) : undefined,
    ),
  }));
  const expected = keys.map((key) => ({
    moves: [...states.get(key).moves].sort((a, b) => a[0] - b[0]),
    sources: [...states].flatMap(([source, { moves }]) => ([...moves.values()].includes(key) ? source : [])).sort(),
    actions: states.get(key).decisions.map(({ action }) => (action === "error" ? undefined : action)),
  }));
  expect(JSON.stringify(actual)).toBe(JSON.stringify(expected));

  const total = (kind) =>
    [...reachable].flatMap((key) => states.get(key).decisions).reduce((sum, decision) => sum + decision[kind], 0);
  expect(countConflicts(automaton.conflicts())).toEqual({
    shiftReduce: total("shiftReduce"),
    reduceReduce: total("reduceReduce"),
  });
}

test.each([
  ["yacc's", DefaultReductions.Most],
  ["AnaGram's", DefaultReductions.SoleRule],
])("the core agrees with the textbook on random grammars, with %s defaults", (_, defaults) => {
  fc.assert(
    fc.property(grammarShapes, (shape) => expectAgreement(grammarOf(shape, defaults, GrammarFlag.AllLookaheads))),
    { seed: 1, numRuns: 500 },
  );
});

test("leaving out the look-aheads that the tables do not need changes no table", () => {
  const tablesOf = (shape, flags) =>
    JSON.stringify(new Automaton(grammarOf(shape, DefaultReductions.Most, flags)).pack({ fold: true }));
  fc.assert(
    fc.property(grammarShapes, (shape) => tablesOf(shape, 0) === tablesOf(shape, GrammarFlag.AllLookaheads)),
    { seed: 2, numRuns: 500 },
  );
});

test.each([
  ["LALR(1) but not SLR(1)", "s: l '=' r | r; l: '*' r | 'i'; r: l;", 0, 0],
  ["LR(1) but not LALR(1)", "s: 'a' e 'c' | 'a' f 'd' | 'b' f 'c' | 'b' e 'd'; e: 'e'; f: 'e';", 0, 2],
  [
    "LALR(1) only if follow sets are kept per transition",
    "s: 'a' 'g' 'd' | 'a' a 'c' | 'b' a 'd' | 'b' 'g' 'c'; a: b; b: 'g';",
    0,
    0,
  ],
  ["a nullable cycle", "s: a 'x'; a: b | ; b: a c; c: ;", 1, 0],
  ["useless rules", "s: 'a' | u 'b'; u: u 'c'; v: 'd';", 0, 0],
  ["a state that precedence cuts off", "s: e; e: e '+' e | e '+' e '+' 'x' | 'n';", 0, 0],
])("%s", (_, rules, shiftReduce, reduceReduce) => {
  const { grammar, analysis } = compiled("g.y", `%left '+'\n%%\n${rules}`);
  expect(analysis.conflicts).toEqual({ shiftReduce, reduceReduce });
  expectAgreement(grammar);
});

test("automata are independent of each other", () => {
  const resultsOf = [
    (automaton) => automaton.conflicts(),
    (automaton) => automaton.decisions,
    (automaton) => automaton.sets,
    (automaton) => automaton.pack({ fold: true, denseLimit: 1000 }),
    (automaton) => automaton.structure,
    (automaton) => automaton.routes,
    (automaton) => [automaton.enteredOn, automaton.nullable, automaton.predicted],
  ];
  const grammars = fc
    .sample(grammarShapes, { seed: 4, numRuns: 20 })
    .map((shape) => grammarOf(shape, DefaultReductions.Most, GrammarFlag.AllLookaheads));
  const alone = resultsOf.map((result) => grammars.map((grammar) => result(new Automaton(grammar))));
  const automata = grammars.map((grammar) => new Automaton(grammar));
  expect(resultsOf.map((result) => automata.map(result))).toEqual(alone);
});

test("automata that are alive take no more of the core's memory than one does", () => {
  const { grammar } = compiled("g.y", sqlLike(30));
  const { byteLength } = coreInstance().memory.buffer;
  const automata = range(200).map(() => new Automaton(grammar));
  expect(automata[0].pack({ fold: true })).toEqual(automata[199].pack({ fold: true }));
  expect(coreInstance().memory.buffer.byteLength).toBeLessThanOrEqual(2 * byteLength);
});

test.each([
  ["s: s | 'a';", true],
  ["s: a 'x'; a: e b e | 'a'; b: a e; e: ;", true],
  ["s: s s | ;", true],
  ["s: s s | 'a';", false],
  ["s: a | s 'x'; a: e b | ; b: 'b' a; e: ;", false],
])("whether %s has a nonterminal that derives just itself", (rules, isCyclic) => {
  expect(compiled("g.y", `%%\n${rules}`).automaton.isCyclic).toBe(isCyclic);
});
