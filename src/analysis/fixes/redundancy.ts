// Plans the deletion of a rule that makes a grammar ambiguous because another already derives all that it does. In
// `s: a b | a;  b: 'x' | %empty;` that is `s: a`.

import { describeRule } from "../../grammar/describe";
import { rulesOf } from "../../grammar/flat";
import { type RuleId, ruleOfItem, type SymbolId } from "../../grammar/grammar";
import type { Problem } from "./fixer";
import type { Rewrite } from "./rewrites";

/** How far out from the conflict a rule is looked for, and how long it may be. */
const RULES_OUT = 3;
const LONGEST_RULE = 50;

export function* planDeletions(problem: Problem): Generator<Rewrite> {
  const { grammar, chains, finding } = problem;
  if (finding.cause !== "ambiguity") return;
  const near = new Set(chains.flatMap((chain) => chain.slice(0, RULES_OUT).map((item) => ruleOfItem(grammar, item))));
  for (const rule of [...near].reverse()) {
    const { lhs, rhs, written, alternates } = grammar.rules[rule];
    if (!written || alternates || rhs.length > LONGEST_RULE) continue;
    const wider = rulesOf(grammar, lhs).find(
      (other) => near.has(other) && other !== rule && covers(problem, other, rule),
    );
    if (wider === undefined) continue;
    const title = `delete the rule "${describeRule(grammar, rule)}", since "${describeRule(grammar, wider)}" derives all that it does`;
    yield { title, family: "delete", changes: new Map([[rule, []]]), disturbed: [rule], dropped: [] };
  }
}

/** Whether `wider` gives the symbols of `rule` if some of its own are left empty, and others go through unit rules. */
function covers({ grammar, contexts }: Problem, wider: RuleId, rule: RuleId): boolean {
  const wanted = grammar.rules[rule].rhs;
  const unitsOf = (symbol: SymbolId): Set<SymbolId> => {
    const units = new Set([symbol]);
    for (const unit of units) {
      if (units.size > LONGEST_RULE) break;
      for (const other of rulesOf(grammar, unit)) {
        const { rhs } = grammar.rules[other];
        if (other !== rule && rhs.length === 1) units.add(rhs[0]);
      }
    }
    return units;
  };
  // How many of the wanted symbols the wider rule's can have given so far.
  let counts = [0];
  for (const symbol of grammar.rules[wider].rhs) {
    if (counts.length === 0) break;
    const units = unitsOf(symbol);
    const advanced = counts.flatMap((count) => (units.has(wanted[count]) ? count + 1 : []));
    counts = [...new Set([...(contexts.nullable[symbol] ? counts : []), ...advanced])];
  }
  return counts.includes(wanted.length);
}
