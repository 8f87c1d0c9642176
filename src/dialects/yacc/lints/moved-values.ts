import type { Reporter } from "../../../diagnostics/reporter";
import type { YaccGrammar } from "../grammar";

/** With `api.value.automove`, each mention of a value moves it, so a second one finds it gone. */
export function checkMovedValues({ written, ruleLhs }: YaccGrammar, reporter: Reporter): void {
  for (let rule = 1; rule < ruleLhs.length; rule++) {
    const moved = new Set<number>();
    for (const { kind, position, span } of written.referencesOf(rule)) {
      if (kind !== "value" || position === undefined || position < 1) continue;
      if (moved.has(position))
        reporter.warning(span, "moved-value", `api.value.automove has moved $${position} away already`);
      moved.add(position);
    }
  }
}
