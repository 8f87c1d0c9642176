import fc from "fast-check";
import { expect, test } from "vitest";
import { sqlLike } from "../../bench/grammars";
import { graph, listing } from "../../src/analysis/listing";
import { reportState } from "../../src/analysis/state-report";
import { Automaton } from "../../src/core/automaton";
import { DefaultReductions, GrammarFlag, StateMerging } from "../../src/grammar/grammar";
import { compiled } from "../support/compiled";
import { contextualShapes, range } from "../support/random";
import { grammarOf } from "../support/shaped";

const textOf = (pieces) => Array.from(pieces, (piece) => Buffer.from(piece).toString()).join("");
const automatonOf = (text, name = "g.y") => compiled(name, text, { allLookaheads: false }).automaton;
const stateOf = (text, state) => text.split(/^State \d+\n\n/m)[state + 1].trimEnd();

const EXPRESSIONS = "%left '+'\n%nonassoc '<'\n%%\ne: e '+' e | e '<' e | e '*' e | 'n' | 'n';";

test("the listing opens with the conflicts of each state", () => {
  expect(textOf(listing(automatonOf(EXPRESSIONS))).split("\nRules\n")[0]).toBe(
    [
      "State 1 conflicts: 4 reduce/reduce",
      "State 7 conflicts: 1 shift/reduce",
      "State 8 conflicts: 1 shift/reduce",
      "State 9 conflicts: 3 shift/reduce\n",
    ].join("\n"),
  );
  expect(textOf(listing(automatonOf("%%\ns: ;")))).toMatch(
    /^Rules\n\n {5}0 {2}\$accept: s \$end\n {5}1 {2}s: %empty\n\nState 0\n/,
  );
});

test("closures, look-aheads and settled conflicts are listed if they are asked for", () => {
  const automaton = automatonOf(EXPRESSIONS);
  expect(textOf(listing(automaton))).not.toMatch(/resolved|e: •|• {2}\[/);
  const full = textOf(listing(automaton, { itemsets: true, lookaheads: true, solved: true }));
  expect(stateOf(full, 0).match(/ e: • /g)).toHaveLength(5);
  expect(stateOf(full, 8)).toBe(`     1  e: e • '+' e
     2  e: e • '<' e
     2  e: e '<' e •  [$end, '+', '<', '*']
     3  e: e • '*' e

        '<'       error
        '*'       shift, and go to state 6
        $default  reduce by rule 2
        '+'       [reduce by rule 2: resolved as reduce, since the rule binds tighter]
        '<'       [reduce by rule 2: resolved as an error, by nonassoc]
        '*'       [reduce by rule 2: lost a shift/reduce conflict]`);
});

test("the listing agrees with the states as JSON has them, under every policy", () => {
  const policy = fc.integer({ min: DefaultReductions.Most, max: DefaultReductions.AtEnd });
  const merging = fc.constantFrom(StateMerging.Lalr, StateMerging.Ielr, StateMerging.Canonical);
  const describe = ({ symbol, action, state, rule }) => {
    const texts = {
      shift: `shift, and go to state ${state}`,
      goto: `go to state ${state}`,
      reduce: `reduce by rule ${rule}`,
    };
    return `${symbol} ${texts[action] ?? action}`;
  };
  const property = fc.property(contextualShapes, policy, merging, (shape, defaults, stateMerging) => {
    const grammar = grammarOf(shape, defaults, GrammarFlag.AllLookaheads, stateMerging);
    grammar.notation = { arrow: " ->", separator: ", ", empty: "" };
    for (const [index, symbol] of grammar.symbols.entries()) symbol.label = `${"\xc3\xa9".repeat(index * 3)}s`;
    const automaton = new Automaton(grammar);
    const expected = range(automaton.stateLimit)
      .filter((state) => automaton.isReachable(state))
      .map((state) => reportState(grammar, automaton, state))
      .map(({ state, items, actions }) => [
        state,
        ...items.map(({ rule, text }) => `${rule} ${text}`),
        ...actions.map(describe).sort(),
      ]);
    const listed = textOf(listing(automaton))
      .split(/^State (?=\d+$)/m)
      .slice(1)
      .map((text) => {
        const [state, items, actions = ""] = text.split("\n\n");
        const lines = (part) =>
          part
            .split("\n")
            .flatMap((line) => (line === "" || line.includes("[") ? [] : line.trim().replace(/ +/g, " ")));
        const columns = new Set(actions.match(/^ +\S+ +/gm)?.map(({ length }) => length));
        expect(columns.size).toBeLessThan(2);
        return [state, ...lines(items), ...lines(actions).sort()];
      });
    expect(listed.join("\n")).toBe(expected.join("\n"));
  });
  fc.assert(property, { seed: 6, numRuns: 150 });
});

test("a long listing comes in small pieces, and other automata may be used between them", () => {
  const automaton = automatonOf(sqlLike(80));
  const whole = textOf(listing(automaton));
  const pieces = Array.from(listing(automaton), (piece) => {
    const text = Buffer.from(piece).toString();
    automatonOf(EXPRESSIONS);
    return text;
  });
  expect(pieces.length).toBeGreaterThan(5);
  expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(200_000);
  expect(pieces.join("") === whole).toBe(true);
});

test("the graph has an edge for each action, and keeps labels as text", () => {
  const text = textOf(graph(automatonOf(`%%\ns: '"' '\\\\' | "&lt;" | error;`)));
  expect(text).toMatch(/^digraph automaton \{\n.*\n\}\n$/s);
  expect(text.match(/(?<=^ {2}0 -> ).*/gm).sort()).toEqual([
    `1 [style=dotted label="error"]`,
    String.raw`2 [style=solid label="'\"'"]`,
    String.raw`3 [style=solid label="\"&amp;lt;\""]`,
    `4 [style=dashed label="s"]`,
  ]);
  expect(text).toContain(String.raw`2 [label="State 2\n     1  s: '\"' • '\\\\'\l"]`);
  expect(text).toContain(`  1 -> "1R3" [label="$default"]\n  "1R3" [shape=diamond label="R3"]\n`);
});
