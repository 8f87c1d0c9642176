// Rule counts beside the rules.

import { writtenRules } from "../analysis/identity";
import { appendTo } from "../collections/maps";
import { describeRule } from "../grammar/describe";
import type { Grammar, RuleId } from "../grammar/grammar";
import { readable } from "../text/bytes";

export interface RuleCount {
  rule: RuleId;
  line: number;
  text: string;
  count: number;
}

/** `counts` has one for each written rule. */
export function ruleCounts(grammar: Grammar, counts: number[]): RuleCount[] {
  return writtenRules(grammar).map((rule, index) => {
    const { span } = grammar.rules[rule];
    const text = readable(describeRule(grammar, rule));
    return { rule, line: span.source.lineAt(span.start), text, count: counts[index] };
  });
}

/** Each rule is a branch of its line, so that an unused one shows even where rules share a line. */
export function lcovReport(path: string, rules: RuleCount[]): string {
  const byLine = new Map<number, number[]>();
  for (const { line, count } of rules.toSorted((a, b) => a.line - b.line)) appendTo(byLine, line, count);
  const totals = [...byLine].map(([line, counts]) => ({ line, total: counts.reduce((sum, count) => sum + count, 0) }));
  return [
    "TN:",
    `SF:${path.replace(/[\r\n]/g, " ")}`,
    ...[...byLine].flatMap(([line, counts]) => counts.map((count, branch) => `BRDA:${line},0,${branch},${count}`)),
    `BRF:${rules.length}`,
    `BRH:${rules.filter(({ count }) => count > 0).length}`,
    ...totals.map(({ line, total }) => `DA:${line},${total}`),
    `LF:${totals.length}`,
    `LH:${totals.filter(({ total }) => total > 0).length}`,
    "end_of_record\n",
  ].join("\n");
}
