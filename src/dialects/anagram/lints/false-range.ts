// `'a'-'z'` and `[0-9]` look like ranges, but each is one code minus another.
import type { Reporter } from "../../../diagnostics/reporter";
import type { Range, SetExpression, SyntaxTree } from "../read/tree";

/** Both ends of a range that was meant lie in one of these: the numbers 0 to 9, digits, capitals or small letters. */
const RUNS = [
  [0, 9],
  [48, 57],
  [65, 90],
  [97, 122],
];

export function warnOfFalseRanges({ sums }: SyntaxTree, reporter: Reporter): void {
  for (const { first, rest } of sums) {
    rest.forEach(({ operator, operand: right }, index) => {
      const left = rest[index - 1]?.operand ?? first;
      if (operator !== "-" || rest[index - 1]?.operator === "-" || !isOneCode(left) || !isOneCode(right)) return;
      if (!RUNS.some(([low, high]) => low <= left.low && left.low < right.low && right.low <= high)) return;
      const { source, start } = left.span;
      const range = `'${characterFor(left.low)}-${characterFor(right.low)}'`;
      const message = `${source.text.slice(start, right.span.end)} is a difference of two codes, and not a range; write ${range}`;
      reporter.warning(source.span(start, right.span.end), "false-range", message);
    });
  }
}

function isOneCode(term: SetExpression): term is Range {
  return term.kind === "range" && term.low === term.high;
}

function characterFor(code: number): string {
  return code <= 9 ? String(code) : String.fromCharCode(code);
}
