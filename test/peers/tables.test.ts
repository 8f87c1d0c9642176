// The automaton under each policy, against the one in bison's report.
import fc from "fast-check";
import { expect, test } from "vitest";
import { countConflicts } from "../../src/analysis/conflicts";
import { actionOn, readsInput } from "../../src/core/actions";
import { Automaton } from "../../src/core/automaton";
import { successor } from "../../src/core/navigation";
import { DefaultReductions, GrammarFlag, StateMerging } from "../../src/grammar/grammar";
import { compiled } from "../support/compiled";
import { contextualShapes } from "../support/random";
import { yaccTextOf } from "../support/shaped-yacc";
import { Workspace } from "../support/workspace";

const runs = Number(process.env.DIFFERENTIAL_GRAMMARS ?? 30);

/** Each state's actions by label, and the conflicts. */
function bisonsAutomaton(workspace, text, definitions) {
  workspace.write({ "g.y": text });
  workspace.must("bison", ["-Wnone", "-v", ...definitions.map((definition) => `-D${definition}`), "g.y"]);
  const [heading, ...states] = workspace.read("g.output").split(/^State \d+$/m);
  const total = (kind) =>
    [...heading.matchAll(new RegExp(`(\\d+) ${kind}/reduce`, "g"))].reduce((sum, [, count]) => sum + +count, 0);
  const actionsOf = (state) =>
    new Map(
      [...state.matchAll(/^ {4}(\S+) +(shift|go to|reduce|accept|error)\D*?(?:(\d+).*)?$/gm)]
        .reverse()
        .map(([, label, kind, number]) => [label, { kind, number: Number(number ?? 0) }]),
    );
  return { states: states.map(actionsOf), conflicts: { shiftReduce: total("shift"), reduceReduce: total("reduce") } };
}

/** Walks the two automata side by side. */
function expectSameActions(automaton, theirs) {
  const { symbols, terminalCount } = automaton.grammar;
  const pairs = new Map([["0 0", [0, 0]]]);
  for (const [state, other] of pairs.values()) {
    const actions = theirs.states[other];
    const follow = (...pair) => pairs.set(pair.join(" "), pair);
    for (const [symbol, { label }] of symbols.entries()) {
      const explicit = actions.get(symbol === 0 ? "$end" : label);
      if (symbol >= terminalCount) {
        if (explicit) follow(successor(automaton.structure, state, symbol), explicit.number);
        continue;
      }
      const { kind, number } = explicit ?? actions.get("$default") ?? { kind: "error" };
      const action = actionOn(automaton, state, symbol);
      if (action.kind !== kind.replace("accept", "reduce") || (action.kind === "reduce" && action.rule !== number))
        expect.fail(`state ${state} on ${label}: ${JSON.stringify(action)}, and not ${kind} ${number}`);
      if (kind === "shift") follow(action.state, number);
    }
    const fallback = actions.get("$default") ?? { kind: "error", number: 0 };
    const differs = ({ kind, number }) => kind !== "go to" && (kind !== fallback.kind || number !== fallback.number);
    const reads = [...actions.values()].some(differs);
    expect(readsInput(automaton, state)).toBe(reads);
  }
}

test.each([
  ["lalr", "consistent", false],
  ["lalr", "accepting", true],
  ["ielr", "most", false],
  ["ielr", "consistent", false],
  ["canonical-lr", "accepting", false],
  ["canonical-lr", "most", true],
])("lr.type %s, lr.default-reduction %s, lr.keep-unreachable-state %s", (type, defaults, keeps) => {
  const workspace = new Workspace();
  const policies = {
    stateMerging: { lalr: StateMerging.Lalr, ielr: StateMerging.Ielr, "canonical-lr": StateMerging.Canonical }[type],
    defaultReductions: DefaultReductions[defaults[0].toUpperCase() + defaults.slice(1)],
    flags: keeps ? GrammarFlag.KeepUnreachableStates : 0,
  };
  const definitions = [`lr.type=${type}`, `lr.default-reduction=${defaults}`, `lr.keep-unreachable-state=${keeps}`];
  const property = fc.property(
    contextualShapes.map((shape) => yaccTextOf(shape, "%token")),
    (text) => {
      const automaton = new Automaton(compiled("g.y", text, { conflictDepth: "count" }).grammar, undefined, policies);
      const theirs = bisonsAutomaton(workspace, text, definitions);
      expect([automaton.stateCount, countConflicts(automaton.conflicts())]).toEqual([
        theirs.states.length,
        theirs.conflicts,
      ]);
      expectSameActions(automaton, theirs);
    },
  );
  fc.assert(property, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: runs, endOnFailure: true });
});
