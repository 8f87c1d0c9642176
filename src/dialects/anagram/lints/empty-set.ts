import type { Lowering } from "../read/lowering";

export function warnOfEmptySets({ draft, reporter }: Lowering): void {
  for (const { set, span } of draft.tokens) {
    if (set?.length === 0) reporter.warning(span, "empty-set", "this set is empty, so it can never match");
  }
}
