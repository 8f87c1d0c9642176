// The names that rules give to their elements' values.
import type { DraftRule } from "../read/draft";
import type { Lowering } from "../read/lowering";

export function checkParameters({ draft, reporter }: Lowering): void {
  const lastUser = new Map<string, DraftRule>();
  for (const rule of draft.rules) {
    for (const { token, parameter } of rule.written ? rule.elements : []) {
      if (!parameter) continue;
      const { text, span } = parameter;
      if (lastUser.get(text) === rule)
        reporter.error(span, "redefinition", `this rule already has a parameter "${text}"`);
      lastUser.set(text, rule);
      if (token.type === "void")
        reporter.warning(span, "void-parameter", `"${text}" has type void, because ${token.label} has no value type`);
    }
  }
}
