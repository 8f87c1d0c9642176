// Bison's checks of a grammar that has been read. Those that are on by default cost a clean build next to nothing.

import type { Built } from "../../../analysis/contract";
import { reportCycles } from "../../../analysis/loops";
import type { Reporter } from "../../../diagnostics/reporter";
import type { YaccGrammar } from "../grammar";
import type { Warnings } from "../warnings";
import { checkDanglingAliases } from "./dangling-aliases";
import { checkDefaultActions } from "./default-actions";
import { checkEmptyRules } from "./empty-rules";
import { checkMovedValues } from "./moved-values";
import { checkPosix } from "./posix";
import { checkStartSymbols } from "./start-symbols";
import { checkUnusedValues } from "./unused-values";
import { checkUselessPrecedence } from "./useless-precedence";
import { checkUselessSymbolCode } from "./useless-symbol-code";

export function lint(
  { grammar, automaton, unresolved }: Built<YaccGrammar>,
  warnings: Warnings,
  reporter: Reporter,
): void {
  for (const { span, message } of grammar.tree.unknownVariables) reporter.error(span, "unsupported", message);
  checkStartSymbols(grammar, automaton, reporter);
  checkDefaultActions(grammar, reporter);
  checkUnusedValues(grammar, warnings.wants("midrule-values"), reporter);
  checkUselessSymbolCode(grammar, reporter);
  checkEmptyRules(grammar, warnings, reporter);
  if (grammar.tree.isEnabled("api.value.automove")) checkMovedValues(grammar, reporter);
  if (warnings.wants("precedence")) checkUselessPrecedence(grammar, automaton, reporter);
  if (warnings.wants("dangling-alias")) checkDanglingAliases(grammar, reporter);
  if (warnings.wants("yacc")) checkPosix(grammar, reporter);
  // A parser that can loop has conflicts, though precedence may have settled them.
  if (unresolved.length > 0 || automaton.losesShifts) reportCycles(automaton, reporter);
}
