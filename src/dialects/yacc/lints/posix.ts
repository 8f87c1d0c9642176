import type { Reporter } from "../../../diagnostics/reporter";
import type { YaccGrammar } from "../grammar";
import { MarkKind } from "../written-rules";

/** What POSIX lacks in names and rules. The reader reports the declarations. */
export function checkPosix({ declared, written }: YaccGrammar, reporter: Reporter): void {
  for (const { name, span } of declared) {
    if (/^[\w.]+-/.test(name)) reporter.warning(span, "not-posix", `POSIX yacc does not have dashes in names: ${name}`);
  }
  for (const { span } of written.marks(MarkKind.Empty))
    reporter.warning(span, "not-posix", "POSIX yacc does not have %empty");
}
