// The gotos that lead past unit rules, against the reductions that the automaton would make.
import { expect, test } from "vitest";
import { actionOn, defaultRule, readsInput } from "../../src/core/actions";
import { successor, successors } from "../../src/core/navigation";
import { shortCutFlags } from "../../src/dialects/yacc/skeletons/unit-rules";
import { compiled } from "../support/compiled";
import { randomSource, range } from "../support/random";
import { Workspace } from "../support/workspace";
import { impure } from "../support/yacc-driver";
import { randomRung } from "../support/yacc-random";

/** The states through which silent unit rules take a goto, on a look-ahead that may be undefined. */
function chainOf({ grammar, automaton }, flags, state, symbol, token) {
  const chain = [successor(automaton.structure, state, symbol)];
  while (token !== undefined || !readsInput(automaton, chain.at(-1))) {
    const { kind, rule } = actionOn(automaton, chain.at(-1), token ?? 0);
    if (kind !== "reduce" || !flags[rule] || chain.length > 40) break;
    chain.push(successor(automaton.structure, state, grammar.ruleLhs[rule]));
  }
  return chain;
}

/** Checks every short cut against the automaton. Returns how many stop short of their chain's end, and how many skip. */
function checkShortCuts(text, fold) {
  const built = compiled("g.y", text, { conflictDepth: "count" });
  const { grammar, automaton } = built;
  const flags = shortCutFlags(grammar);
  const tables = automaton.pack({ fold, shortCutFlags: flags });
  const { check, entry, choices, defaultGoto, codes, keptStates } = tables;
  const codeOf = (state) =>
    keptStates.includes(state) ? keptStates.indexOf(state) : codes.firstFolded + defaultRule(automaton, state);
  const counts = { short: 0, skipping: 0 };
  for (const [kept, state] of keptStates.entries()) {
    for (const [symbol] of successors(automaton.structure, state).filter(([one]) => one >= grammar.terminalCount)) {
      const own = symbol - grammar.terminalCount;
      const row = (tables.columnOf[own] ?? own) - defaultGoto.length;
      for (const token of [undefined, ...range(grammar.terminalCount)]) {
        const choice = token === undefined ? 1 : 2 + tables.classOf[token];
        const column = row < 0 ? row + defaultGoto.length : choices[row + choice];
        const slot = tables.gotoBase[kept] + column;
        const chain = chainOf(built, flags, state, symbol, token);
        const reached = chain.map(codeOf).lastIndexOf(check[slot] === column ? entry[slot] : defaultGoto[column]);
        if (reached < 0) expect.fail(`state ${state}, symbol ${symbol}, token ${token} in\n${text}`);
        if (token === undefined && row >= 0 && choices[row]) expect(readsInput(automaton, chain[reached])).toBe(true);
        counts.short += Number(reached < chain.length - 1);
        counts.skipping += Number(reached > 0);
      }
    }
  }
  return counts;
}

test("a short cut ends at a state that the reductions would reach, on random ladders", () => {
  const names = range(7).map((index) => `n${index}`);
  const skipping = range(40).map((seed) => {
    const random = randomSource(seed);
    const token = () => `'${random.pick([..."abcdefgh"])}'`;
    const rungs = names.map((name, at) => `${name}: ${randomRung(random, names, at, token, () => "{}").join(" | ")};`);
    const type = random.pick(["lalr", "ielr", "canonical-lr\n%define lr.default-reduction most"]);
    return checkShortCuts(`%define lr.type ${type}\n%%\n${rungs.join("\n")}\nn6: 'x';`, seed % 2 === 0).skipping;
  });
  expect(skipping.filter(Boolean).length).toBeGreaterThan(30);
});

const LADDER = `sum: product | sum '+' product { $$ = $1 + $3; };
product: factor { $$ = $1; } | product '*' factor { $$ = $1 * $3; };
factor: 'n' { $$ = 2; } | '(' sum ')' { $$ = $2; };`;

test("in a ladder of operators, every short cut goes all the way", () => {
  expect(checkShortCuts(`%%\n${LADDER}`, true).short).toBe(0);
});

test("a ladder that is longer than any chain is cut up rightly, in whichever order it is written", () => {
  const rungs = range(40).map((at) => `e${at}: e${at + 1} | e${at} "${at}" e${at + 1};`);
  for (const order of [rungs, rungs.toReversed()]) {
    const { short, skipping } = checkShortCuts(`%start e0\n%%\n${order.join("\n")}\ne40: 'x' | '(' e0 ')';`, true);
    expect(short).toBeGreaterThan(0);
    expect(skipping).toBeGreaterThan(short);
  }
});

test.each([
  ["", "", "6=0,0"],
  ["%locations", '#define YYLLOC_DEFAULT(result, rhs, count) ((result) = (rhs)[count], printf("."))', ".........6=0,0"],
])(
  "a ladder gives its value with %j, and the program's YYLLOC_DEFAULT sees each rule",
  (declared, prologue, output) => {
    const workspace = new Workspace();
    const grammar = impure(declared, `all: sum { printf("%d", $1); };\n${LADDER}`, { prologue });
    const parse = workspace.compile(workspace.generate("g.y", grammar).source, { sanitize: false });
    expect(parse("n+n*n")).toBe(output);
  },
);
