// IELR and canonical LR(1).
import fc from "fast-check";
import { expect, test } from "vitest";
import { countConflicts } from "../../src/analysis/conflicts";
import { accepts, actionOn } from "../../src/core/actions";
import { Automaton } from "../../src/core/automaton";
import { kernelItems, predecessors, successor, successors } from "../../src/core/navigation";
import { DefaultReductions, GrammarFlag, NONE, ruleOfItem, StateMerging } from "../../src/grammar/grammar";
import { compiled } from "../support/compiled";
import { contextualShapes, range } from "../support/random";
import { grammarOf } from "../support/shaped";
import { textbookAutomaton } from "../support/textbook";

const numRuns = Number(process.env.FUZZ_RUNS ?? 150);
const seed = Number(process.env.FUZZ_SEED ?? 5);
const DIALECTS = [
  ["yacc's", DefaultReductions.Most],
  ["AnaGram's", DefaultReductions.SoleRule],
];

const under = (stateMerging, grammar) => new Automaton(grammar, undefined, { ...grammar.policies, stateMerging });

/** Pairs each textbook state that input reaches with the automaton's. Returns the pairs on which they differ. */
function differences(automaton, { states }, isExact) {
  const { grammar, structure } = automaton;
  const found = [];
  const [start] = states.keys();
  const pairs = new Map([["", [start, 0]]]);
  for (const [key, state] of pairs.values()) {
    const { core, moves, decisions } = states.get(key);
    const items = kernelItems(structure, state).map((item) => {
      const rule = ruleOfItem(grammar, item);
      return `${rule}.${item - grammar.ruleStart[rule]}`;
    });
    if (items.sort().join(" ") !== core) found.push({ key, state });
    for (const [token, { action: expected }] of decisions.entries()) {
      if (expected === undefined && !isExact) continue;
      const action = actionOn(automaton, state, token);
      const isOwn = accepts(automaton, state, token) || expected === "error";
      if ((isOwn ? (action.rule ?? action.kind) : undefined) !== expected) found.push({ key, state, token });
    }
    for (const [symbol, target] of moves) {
      if (symbol < grammar.terminalCount && decisions[symbol].action !== "shift") continue;
      const next = successor(structure, state, symbol);
      pairs.set(`${next} ${target}`, [target, next]);
    }
  }
  return found;
}

function expectNavigable(automaton) {
  const { grammar, structure, routes } = automaton;
  const states = range(automaton.stateLimit);
  const sources = states.map(() => []);
  for (const state of states) for (const [, target] of successors(structure, state)) sources[target].push(state);
  expect(
    String(
      states.map((state) =>
        predecessors(grammar, structure, state)
          .sort((a, b) => a - b)
          .join(" "),
      ),
    ),
  ).toBe(String(sources.map((list) => list.join(" "))));
  const isRouted = (state) => sources[state].includes(routes.previous[state]);
  expect(
    states.slice(1).filter((state) => sources[state].length === 0 || isRouted(state) !== automaton.isReachable(state)),
  ).toEqual([]);
}

test.each(DIALECTS)("canonical LR(1) is the textbook's, and IELR acts as it does, with %s defaults", (_, defaults) => {
  let lalrWasWrong = 0;
  const property = fc.property(contextualShapes, (shape) => {
    const grammar = grammarOf(shape, defaults, GrammarFlag.AllLookaheads);
    const canonical = under(StateMerging.Canonical, grammar);
    fc.pre(canonical.stateLimit < 300);
    const textbook = textbookAutomaton(grammar, { merges: false });
    const decisions = [...textbook.reachable].flatMap((key) => textbook.states.get(key).decisions);
    const total = (kind) => decisions.reduce((sum, decision) => sum + decision[kind], 0);
    expect([canonical.stateLimit, canonical.stateCount, countConflicts(canonical.conflicts())]).toEqual([
      textbook.states.size,
      textbook.reachable.size,
      { shiftReduce: total("shiftReduce"), reduceReduce: total("reduceReduce") },
    ]);
    expect(differences(canonical, textbook, true)).toEqual([]);
    expectNavigable(canonical);

    const ielr = under(StateMerging.Ielr, grammar);
    expect(differences(ielr, textbook, false)).toEqual([]);
    expectNavigable(ielr);
    if (differences(new Automaton(grammar), textbook, false).length > 0) lalrWasWrong++;
  });
  fc.assert(property, { seed, numRuns });
  expect(lalrWasWrong).toBeGreaterThan(5);
});

test.each([
  ["an LALR(1) grammar", "s: l '=' r | r; l: '*' r | 'i'; r: l;", 11, 11, 15],
  ["an LR(1) grammar", "s: 'a' e 'c' | 'a' f 'd' | 'b' f 'c' | 'b' e 'd'; e: 'e'; f: 'e';", 14, 15, 15],
  ["precedence that is wrong in one context", "s: 'a' x 'a' | 'b' x 'b'; x: 'a' | 'a' 'a';", 10, 12, 12],
])("the states of %s", (_, rules, ...counts) => {
  const { grammar } = compiled("g.y", `%left 'a'\n%%\n${rules}`);
  const automata = [StateMerging.Lalr, StateMerging.Ielr, StateMerging.Canonical].map((merging) =>
    under(merging, grammar),
  );
  expect(automata.map(({ stateCount }) => stateCount)).toEqual(counts);
  expect(automata.slice(1).flatMap((automaton) => automaton.conflicts())).toEqual([]);
});

test("states that precedence cuts off can be kept, with their conflicts and routes", () => {
  const { grammar } = compiled("g.y", "%left '+'\n%%\ne: e '+' e | e '+' e '+' x | 'n'; x: 'x' | 'x';");
  const kept = new Automaton(grammar, undefined, { ...grammar.policies, flags: GrammarFlag.KeepUnreachableStates });
  const dropped = new Automaton(grammar);
  expect([kept.stateCount, kept.conflicts().length > 0, kept.routes.distance.includes(NONE)]).toEqual([9, true, false]);
  expect([dropped.stateCount, dropped.conflicts(), [...dropped.unreducedRules]]).toEqual([6, [], [2, 4, 5]]);
});

test("IELR splits states at a tie of %precedence, as bison does, so that its %expect holds", () => {
  const { automaton } = compiled(
    "g.y",
    "%define lr.type ielr\n%precedence 'a'\n%%\ns: 'b' x 'a' | 'c' x; x: 'a' | 'a' 'a';",
  );
  expect([automaton.stateCount, automaton.conflicts().length]).toEqual([11, 1]);
});
