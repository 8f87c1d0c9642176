// The two ways to go on from a conflict, as the user is shown them.

import type { Conflict } from "../core/automaton";
import { kernelItems, successor } from "../core/navigation";
import type { Reading } from "../diagnostics/diagnostic";
import { printable, type Reporter } from "../diagnostics/reporter";
import { describeRule } from "../grammar/describe";
import { lengthOf } from "../grammar/flat";
import { type Grammar, type ItemId, NONE, type RuleId, ruleOfItem, type StateId } from "../grammar/grammar";
import type { Contexts } from "./contexts";
import { depthOf, enclose, reductionContext } from "./derivations";
import { wordsOfChain } from "./examples";
import { outlineOf } from "./outline";

export interface Sides {
  /** A stack on which the conflict's rule can be reduced, with its token next. */
  stack: StateId[];
  /** Chains of items, as in a Derivation: of the shift or the earlier rule, and of the conflict's own rule. */
  rival: ItemId[];
  reduced: ItemId[];
}

export function sidesOf(contexts: Contexts, { state, token, rule, winner }: Conflict): Sides {
  const { chain, stack } = reductionContext(contexts, state, rule, token);
  const reduced = enclose(contexts, chain, stack, 0);
  if (winner !== NONE) {
    const other = reductionContext(contexts, state, winner, token);
    return { stack, reduced, rival: enclose(contexts, other.chain, other.stack, 0) };
  }
  // The shift is shown within as much of the same stack as the reduction needed.
  const { structure } = contexts.automaton;
  const own = kernelItems(structure, state).find((item) => contexts.grammar.items[item] === token);
  const item = own ?? kernelItems(structure, successor(structure, state, token))[0] - 1;
  return { stack, reduced, rival: enclose(contexts, [item], stack, depthOf(contexts, reduced)) };
}

/** The innermost item of a rule that the user wrote. */
export function writtenItem(grammar: Grammar, chain: ItemId[]): ItemId {
  return chain.find((item) => grammar.ruleAt(ruleOfItem(grammar, item)).written) ?? chain[0];
}

export function readingOf(
  contexts: Contexts,
  action: Reading["action"],
  chain: ItemId[],
  taken: boolean,
  reporter: Pick<Reporter, "locate">,
): Reading {
  const { grammar } = contexts;
  const item = writtenItem(grammar, chain);
  const written = ruleOfItem(grammar, item);
  const rule = action === "reduce" ? finishedRule(contexts, chain, item) : written;
  const dot = action === "reduce" ? lengthOf(grammar, rule) : item - grammar.ruleStart[rule];
  return {
    action,
    rule: printable(describeRule(grammar, rule, dot)),
    location: reporter.locate(grammar.ruleAt(grammar.ruleAt(rule).written ? rule : written).span),
    ...outlineOf(wordsOfChain(grammar, chain)),
    taken,
  };
}

/** What a reduction finishes, in the user's terms: the written rule if that ends here too, or else its element. */
function finishedRule({ grammar, automaton }: Contexts, chain: ItemId[], written: ItemId): RuleId {
  const { items, symbols } = grammar;
  // An enclosing item's dot is before the element in progress.
  const enclosing = chain.slice(1, chain.indexOf(written) + 1);
  if (enclosing.every((item) => items[item + 1] < 0)) return ruleOfItem(grammar, written);
  const own = ruleOfItem(grammar, chain[0]);
  const outer = grammar.ruleAt(ruleOfItem(grammar, chain[1]));
  const isAfterLexeme = symbols[outer.lhs].kind === "internal" && outer.rhs[0] >= grammar.terminalCount;
  const lexemeRule = isAfterLexeme ? automaton.routes.yieldRule[outer.rhs[0]] : NONE;
  return lexemeRule === NONE ? own : lexemeRule;
}
