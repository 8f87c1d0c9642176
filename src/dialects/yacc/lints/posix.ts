import type { Reporter } from "../../../diagnostics/reporter";
import type { YaccGrammar } from "../grammar";
import { isMidRule } from "../read/symbols";
import { MarkKind } from "../written-rules";

/** What POSIX lacks in names and rules. The reader reports the declarations. */
export function checkPosix({ declared, written, tree }: YaccGrammar, reporter: Reporter): void {
  for (const symbol of declared) {
    const { name, span } = symbol;
    if (isMidRule(symbol) && symbol.type !== undefined)
      reporter.warning(span, "not-posix", "POSIX yacc does not have typed mid-rule actions");
    if (/^[\w.]+-/.test(name)) reporter.warning(span, "not-posix", `POSIX yacc does not have dashes in names: ${name}`);
  }
  for (const { value, span } of tree.typeDeclarations) {
    if (value.role !== "nonterminal" && value.role !== "unknown")
      reporter.warning(span, "not-posix", "POSIX yacc does not have %type for tokens");
  }
  for (const { span } of written.marks(MarkKind.Empty))
    reporter.warning(span, "not-posix", "POSIX yacc does not have %empty");
}
