// Says in words what a conflict's cause is, and how to rewrite the grammar by hand where no fix has passed its checks.

import { describeRule, labelOf } from "../../grammar/describe";
import { NONE } from "../../grammar/grammar";
import type { Parse } from "../../sentences/completion";
import type { Culprit } from "../culprits";
import { isPlumbing } from "../examples";
import { lhsOf } from "../items";
import { type Finding, MOST_TOKENS_COUNTED } from "../search/causes";
import { walk } from "../search/describe-parse";
import type { Problem } from "./fixer";

/** Finishes "shift/reduce conflict on X: ...". */
export function describeCause({ cause, tokens = 0, skipsBlanks, obstacle }: Finding): string {
  const lookAhead = `tokens of look-ahead to choose${skipsBlanks ? ", besides what is skipped" : ""}, and the parser has one`;
  if (obstacle === "before") return "no input gets here, since precedence or the like takes away a shift on the way";
  if (obstacle === "after")
    return "the rules allow both readings, but precedence or the like stops at least one further on";
  switch (cause) {
    case "ambiguity":
      return "the grammar is ambiguous";
    case "look-ahead":
      return Number.isFinite(tokens)
        ? `it takes ${tokens} ${lookAhead}`
        : `it can take more than ${MOST_TOKENS_COUNTED} ${lookAhead}`;
    case "merged-states":
      return "LALR(1) merged states whose contexts would tell the rules apart";
    case "mid-rule-action":
      return "an action or empty marker forces the choice too early";
    case "unknown":
      return "the search for its cause stopped without an answer";
  }
}

export function describeRewrite({ grammar, shown, finding, chains }: Problem): string {
  const nameAt = (side: number): string => {
    const symbols = chains[side].map((item) => lhsOf(grammar, item));
    const symbol = symbols.find((candidate) => !isPlumbing(grammar, candidate)) ?? symbols[0];
    return grammar.symbols[symbol].kind === "named" ? `"${labelOf(grammar, symbol)}"` : labelOf(grammar, symbol);
  };
  const [first, second] = [nameAt(0), nameAt(1)];
  const token = labelOf(grammar, shown.token);
  const { rhs } = grammar.rules[shown.rule];
  const isTwin =
    shown.winner !== NONE &&
    ![shown.winner, shown.rule].some((rule) => isPlumbing(grammar, grammar.ruleLhs[rule])) &&
    `${grammar.rules[shown.winner].rhs}` === `${rhs}`;
  const postpone = isTwin
    ? `use one rule for both ${first} and ${second}, and tell them apart in the rules that use it`
    : `put the choice off, with rules that read ${token} whether or not ${second} ends before it`;

  const precedence =
    shown.winner === NONE ? ". Precedence would only hide the conflict, by always choosing one reading" : "";

  if (finding.obstacle) return `check the precedence of the rules and tokens ${finding.obstacle} the dot`;
  switch (finding.cause) {
    case "ambiguity":
      if (isTwin && first === second) return `delete one of the two rules ${describeRule(grammar, shown.rule)}`;
      if (isTwin && groupAlike(finding.parses))
        return `${first} and ${second} match the same input here, and both trees group it alike: keep one here, and tell them apart in an action or by different tokens`;
      if (rhs.length === 0)
        return `${second} can be empty where that gives a second tree: make it non-empty here, or let only one rule allow for its absence`;
      return `decide which tree is meant, and narrow the other's rules so that they cannot derive this input, or add a token that marks where ${second} ends`;
    case "look-ahead":
      return `${postpone}; or join the tokens that decide into one; or end ${second} with a token of its own${precedence}`;
    case "merged-states":
      return `give each context its own copy of ${first} or ${second}, so that their states are not merged`;
    case "mid-rule-action":
      return `move the action to where the rules have parted, or give both rules one shared marker at this place${precedence}`;
    case "unknown":
      return `if the inputs can be told apart further on, ${postpone}; if they cannot, the grammar is ambiguous, and one reading has to go`;
  }
}

/** Whether two trees of one input bracket the same runs of it. */
function groupAlike(parses: Parse[]): boolean {
  const [first, second] = parses.map(({ root }) => {
    const runs = new Set<string>();
    walk(root, 0, ({ terminals }, start) => terminals > 1 && runs.add(`${start} ${terminals}`));
    return runs;
  });
  return first.size === second.size && [...first].every((run) => second.has(run));
}

export function describeRemoval({ grammar }: Problem, { rule }: Culprit): string {
  return `remove the rule "${describeRule(grammar, rule)}", if the input that only it derives is not needed; or else give it a token that sets it apart`;
}
