// `[0-9]` is valid, and means at most one of the code 0 without the code 9.
import type { Lowering } from "../read/lowering";

export function warnOfCharacterClasses({ draft, reporter }: Lowering): void {
  const reported = new Set<number>();
  for (const { kind, span } of draft.tokens) {
    const { source, start } = span;
    if (kind !== "virtual" || source.text[start + 2] !== "-" || reported.has(start)) continue;
    const range = /^\[(\d-\d)\]/.exec(source.text.slice(start, start + 5))?.[1];
    if (range === undefined) continue;
    reported.add(start);
    const message = `[${range}] is not a class of digits: brackets mean optional, and these are codes; write '${range}'`;
    reporter.warning(source.span(start, start + 5), "character-class", message);
  }
}
