// Which of a yacc grammar's unit rules do nothing that a program can observe, so that a goto may lead past them.
import { RuleFlag, type RuleId } from "../../../grammar/grammar";
import type { YaccGrammar } from "../grammar";
import type { YaccSymbol } from "../read/symbols";

const ONLY_COPIES = /\{\s*\$\$\s*=\s*\$1\s*;\s*\}/y;

/** Whether a skeleton leaves the value as it is in `left: only`, which has no action, or just `$$ = $1` in one type. */
export type KeepsValue = (left: YaccSymbol, only: YaccSymbol, hasAction: boolean) => boolean;

/** For each rule, Silent if it only gives its one symbol another kind, and otherwise 0. */
export function renamingRules(grammar: YaccGrammar, keepsValue: KeepsValue): Int32Array {
  const { declared, written, items, ruleStart, ruleLhs, source } = grammar;
  const renames = (rule: RuleId): boolean => {
    const left = declared[ruleLhs[rule]];
    const only = declared[items[ruleStart[rule]]];
    const action = written.actionOf(rule);
    if (!action) return keepsValue(left, only, false);
    ONLY_COPIES.lastIndex = action.start;
    return left.type === only.type && ONLY_COPIES.test(source.text) && keepsValue(left, only, true);
  };
  const flags = new Int32Array(ruleLhs.length);
  for (let rule = 1; rule < flags.length; rule++)
    if (ruleStart[rule + 1] === ruleStart[rule] + 2 && renames(rule)) flags[rule] = RuleFlag.Silent;
  return flags;
}

/**
 * The flags for a Packing's short cuts. A reduction copies only the usual members of a location, so with the program's
 * own type there are none. Macros can do the same, and the engines test for those when they are compiled.
 */
export function shortCutFlags(grammar: YaccGrammar, keepsValue: KeepsValue = () => true): Int32Array | undefined {
  const hasOwnLocations = grammar.tree.variables.has("api.location.type") && grammar.usesLocations;
  return hasOwnLocations ? undefined : renamingRules(grammar, keepsValue);
}
