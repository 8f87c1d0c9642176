import fc from "fast-check";
import { expect, test } from "vitest";
import { sqlLike } from "../../bench/grammars";
import { actionOn, defaultRule, readsInput } from "../../src/core/actions";
import { successors } from "../../src/core/navigation";
import { compiled } from "../support/compiled";
import { grammarShapes, range } from "../support/random";
import { Workspace } from "../support/workspace";

/** Every look-up in the packed tables, against the automaton's own answer. `stride` samples the terminals. */
function expectFaithful({ grammar, automaton }, fold, stride = 1) {
  const tables = automaton.pack({ fold });
  const { codes, check, entry } = tables;
  const rowOf = new Map([...tables.keptStates].map((state, row) => [state, row]));
  const codeOf = (state) => rowOf.get(state) ?? codes.firstFolded + defaultRule(automaton, state);
  const probe = (base, column) => {
    if (base + column >= check.length) throw new Error("a look-up runs past the tables");
    return check[base + column] === column ? entry[base + column] : undefined;
  };
  const wrong = [];
  for (let state = 0; state < automaton.stateLimit; state++) {
    const row = rowOf.get(state);
    if (readsInput(automaton, state) !== (row !== undefined && tables.actionBase[row] !== 0)) wrong.push({ state });
    if (row === undefined) continue;
    const moves = successors(automaton.structure, state);
    const sampled = range(Math.ceil(grammar.terminalCount / stride)).map(
      (index) => (index * stride + state) % grammar.terminalCount,
    );
    for (const token of stride === 1
      ? sampled
      : [...sampled, ...moves.flatMap(([symbol]) => (symbol < grammar.terminalCount ? symbol : []))]) {
      const action = actionOn(automaton, state, token);
      const expected =
        action.kind === "shift"
          ? codeOf(action.state)
          : action.kind === "error"
            ? codes.error
            : codes.firstReduce + action.rule;
      const found =
        (probe(tables.actionBase[row], token) ?? probe(tables.templateBase[row], token)) || tables.defaultAction[row];
      if (found !== expected) wrong.push({ state, token, found, expected });
    }
    for (const [symbol, target] of moves.filter(([symbol]) => symbol >= grammar.terminalCount)) {
      const column = symbol - grammar.terminalCount;
      if ((probe(tables.gotoBase[row], column) ?? tables.defaultGoto[column]) !== codeOf(target))
        wrong.push({ state, symbol });
    }
  }
  expect(wrong.slice(0, 5)).toEqual([]);
  return tables;
}

test("packed look-up equals the automaton's on random grammars, under every policy", () => {
  // Each terminal stands for a family, so that rows are large enough to become templates.
  const policies = fc.tuple(
    fc.constantFrom("lalr", "ielr", "canonical-lr").map((type) => `%define lr.type ${type}`),
    fc.constantFrom("most", "consistent", "accepting").map((where) => `%define lr.default-reduction ${where}`),
  );
  const property = fc.property(
    grammarShapes,
    fc.boolean(),
    policies,
    ({ levels, nonterminals, rules }, fold, defines) => {
      const families = levels.map((_, token) => range(5).map((member) => `T${token}_${member}`));
      const declarations = levels.map(
        ({ flags }, token) =>
          `%${{ 0: "token", 1: "left", 2: "right", 4: "nonassoc" }[flags]} ${families[token].join(" ")}`,
      );
      const bodies = rules.flatMap(({ lhs, rhs, precedence }) =>
        range(rhs.some((symbol) => symbol >= 0) ? 2 + precedence : 1).map(
          (member) =>
            `n${-lhs}: ${rhs.map((symbol) => (symbol < 0 ? `n${-symbol}` : families[symbol][member])).join(" ")};`,
        ),
      );
      const exits = range(nonterminals).map((index) => `n${index + 1}: '${index}' ${index === 2 ? "| error" : ""};`);
      expectFaithful(
        compiled("g.y", [...defines, ...declarations, "%%", ...exits, ...bodies].join("\n"), {
          conflictDepth: "count",
        }),
        fold,
      );
    },
  );
  fc.assert(property, { seed: 3, numRuns: 250 });
});

test("similar rows share templates, and stay faithful", () => {
  const tables = expectFaithful(compiled("g.y", sqlLike(60)), true);
  expect(new Set(tables.templateBase).size).toBeGreaterThan(1);
});

/** Sentences are `T<i> T<i>`, so tokens, rules, states, codes and entries all grow with `count`. */
function pairsGrammar(count) {
  return `%{
#include <stdio.h>
static int sentence[3], next;
static int yylex(void) { return sentence[next++]; }
static void yyerror(const char *message) { (void) message; }
%}
%token ${range(count)
    .map((i) => `T${i}`)
    .join(" ")}
%%
s: ${range(count)
    .map((i) => `T${i} T${i}`)
    .join("\n | ")};
%%
int main(void) {
  int i, accepted = 0, rejected = 0;
  for (i = T0; i <= T${count - 1}; i++) {
    sentence[0] = sentence[1] = i, next = 0;
    accepted += yyparse() == 0;
    sentence[1] = i + 1, next = 0;
    rejected += yyparse() == 1;
  }
  printf("%d %d", accepted, rejected);
  return 0;
}`;
}

// The largest code is 3 * count + 6, and the largest column count + 3.
test.each([82, 83, 84, 85, 124, 125, 126, 252, 253, 254, 21843, 21844, 32765, 32766, 65532, 65533, 65534])(
  "tables are right with %i tokens, near a change of width",
  (count) => {
    const grammar = pairsGrammar(count);
    expectFaithful(compiled("g.y", grammar), true, count > 1000 ? count >> 1 : 1);
    const workspace = new Workspace();
    expect(
      workspace.compile(workspace.generate("g.y", grammar).source, { sanitize: count < 1000, standard: "c99" })(),
    ).toBe(`${count} ${count}`);
  },
);

test("each table gets the narrowest type", () => {
  const workspace = new Workspace();
  const typeOfCheck = (count) =>
    /static const ([\w ]+) yym_check/.exec(workspace.read(workspace.generate("g.y", pairsGrammar(count)).source))[1];
  expect([252, 253, 65532, 65533].map(typeOfCheck)).toEqual([
    "unsigned char",
    "unsigned short",
    "unsigned short",
    "int",
  ]);
});
