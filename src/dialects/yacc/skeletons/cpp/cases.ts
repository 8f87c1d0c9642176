import { appendTo } from "../../../../collections/maps";
import type { CWriter } from "../../../../emit/c-writer";

const CASES_PER_LINE = 10;

/** Writes the cases of a switch over the numbers below `count`. Equal code is shared, and empty code left out. */
export function writeCases(out: CWriter, indent: string, count: number, codeOf: (value: number) => string): void {
  const groups = new Map<string, string[]>();
  for (let value = 0; value < count; value++) {
    const code = codeOf(value);
    if (code) appendTo(groups, code, `case ${value}:`);
  }
  for (const [code, labels] of groups) {
    for (let at = 0; at < labels.length; at += CASES_PER_LINE)
      out.line(indent + labels.slice(at, at + CASES_PER_LINE).join(" "));
    out.line(`${indent}  ${code.replaceAll("\n", `\n${indent}  `)}`);
  }
}
