// What a conflict means for a GLR parser, which takes both readings: either more input ends one, or both reach the end.
import { describeRule } from "../../grammar/describe";
import { decideBetween, disambiguatorsOf } from "../../grammar/disambiguation";
import type { Grammar } from "../../grammar/grammar";
import type { Tree } from "../../sentences/tree";
import { plural } from "../../text/wording";
import type { Listed } from "../contract";
import { type Finding, MOST_TOKENS_COUNTED } from "./causes";

/** The outermost nodes at which two trees of one input differ. A GLR parser chooses between these. */
function partingOf(first: Tree, second: Tree): [Tree, Tree] | undefined {
  if (first === second) return undefined;
  const isCutAlike = ({ terminals }: Tree, at: number): boolean => terminals === second.children[at].terminals;
  if (first.rule !== second.rule || !first.children.every(isCutAlike)) return [first, second];
  for (const [at, child] of first.children.entries()) {
    const parting = partingOf(child, second.children[at]);
    if (parting) return parting;
  }
  return undefined;
}

/** `cause` finishes "shift/reduce conflict on X: ...". Only an ambiguity that nothing decides gets advice. */
export function judgeForGlr(
  grammar: Grammar,
  { cause, parses, tokens = 0 }: Finding,
): { cause: string; advice?: string } {
  if (cause === "merged-states") return { cause: "the next token settles it, though LALR(1) merged the states" };
  if (cause === "look-ahead") {
    const reach = Number.isFinite(tokens)
      ? `within ${tokens}`
      : `though that can take more than ${MOST_TOKENS_COUNTED}`;
    return { cause: `more input settles it, ${reach} tokens` };
  }
  const parting = cause === "ambiguity" && partingOf(parses[0].root, parses[1].root);
  if (!parting) return { cause: "the search stopped without showing whether more input always settles it" };

  const rules = parting.map(({ rule }) => rule);
  const decision = decideBetween(disambiguatorsOf(grammar), rules[0], rules[1]);
  const ambiguous = "the grammar is ambiguous, and in this example";
  if (decision.kind === "merge") return { cause: `${ambiguous} ${decision.merger} merges the readings` };
  if (decision.kind === "prefer")
    return { cause: `${ambiguous} %dprec chooses reading ${rules.indexOf(decision.rule) + 1}` };
  const [first, second] = rules.map((rule) => `"${describeRule(grammar, rule)}"`);
  return {
    cause: `${ambiguous} no %dprec or %merge decides`,
    advice:
      rules[0] === rules[1]
        ? `give ${first} a %merge to keep both readings; %dprec cannot choose between two uses of one rule`
        : `give ${first} and ${second} each its own %dprec to choose a reading, or the same %merge to keep both`,
  };
}

export function summaryForGlr(cases: Listed[]): string {
  const causes = cases.map(({ diagnostic }) => diagnostic.conflict?.cause);
  const count = (...wanted: typeof causes): number => causes.filter((cause) => wanted.includes(cause)).length;
  return `of the ${plural(cases.length, "kind")} of conflict listed, ${count("ambiguity")} truly ambiguous, ${count("look-ahead", "merged-states")} settled by more input, ${count("unknown", undefined)} undecided`;
}
