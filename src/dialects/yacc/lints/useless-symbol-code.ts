import type { Reporter } from "../../../diagnostics/reporter";
import type { YaccGrammar } from "../grammar";

/** A destructor or printer for a type that no symbol has, or whose symbols all have their own. */
export function checkUselessSymbolCode({ tree }: YaccGrammar, reporter: Reporter): void {
  for (const [field, byTag] of [
    ["destructor", tree.destructors],
    ["printer", tree.printers],
  ] as const) {
    for (const [tag, { span, isUsed }] of byTag) {
      if (!isUsed)
        reporter.warning(span, "useless-symbol-code", `the %${field} for <${tag}> is never run: no symbol needs it`);
    }
  }
}
