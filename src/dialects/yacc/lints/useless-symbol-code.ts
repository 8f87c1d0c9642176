import type { Reporter } from "../../../diagnostics/reporter";
import type { YaccGrammar } from "../grammar";

/** A destructor or printer for a type that no symbol has, or whose symbols all have their own. */
export function checkUselessSymbolCode({ tree, declared }: YaccGrammar, reporter: Reporter): void {
  for (const [field, byTag] of [
    ["destructor", tree.destructors],
    ["printer", tree.printers],
  ] as const) {
    if (byTag.size === 0) continue;
    const types = new Set(declared.map(({ type }) => type));
    const served = new Set(
      declared.map((symbol) => symbol[field] === byTag.get(symbol.type ?? "")?.value && symbol.type),
    );
    for (const [tag, { span }] of byTag) {
      if (tag === "" || tag === "*" || served.has(tag)) continue;
      const why = types.has(tag) ? "each symbol of that type has its own" : "no symbol has that type";
      reporter.warning(span, "useless-symbol-code", `the %${field} for <${tag}> is never run: ${why}`);
    }
  }
}
