// Input that a GLR parser derives in several ways, as data and as a diagnostic.
import type { Diagnostic } from "../diagnostics/diagnostic";
import { printable } from "../diagnostics/reporter";
import { describeRule, labelOf } from "../grammar/describe";
import type { Forest } from "../stepper/forest";
import type { Position } from "../text/source";
import { shortened } from "../text/wording";
import type { Ambiguity } from "./glr";
import { type Input, positionIn } from "./input";
import type { Machine } from "./machine";
import { placeIn } from "./verdict";

const MAX_LISTED = 20;
const MAX_PART_LENGTH = 60;

export interface AmbiguityReport extends Position {
  symbol: string;
  /** Two of them. `grouping` is the input, with brackets round each nonterminal of the rule. */
  readings: { rule: string; line: number; grouping: string }[];
  settledBy?: "%dprec" | "%merge";
}

/** The first few, with those that nothing settles before the others, and a warning of the first of those. */
export function reportAmbiguities(
  machine: Machine,
  file: string,
  grammarName: string,
  input: Input,
  all: Ambiguity[],
): { reports: AmbiguityReport[]; warning?: Diagnostic } {
  const isOpen = ({ decision }: Ambiguity): boolean => decision.kind === "ambiguous";
  const listed = [...all.filter(isOpen), ...all.filter((ambiguity) => !isOpen(ambiguity))].slice(0, MAX_LISTED);
  const reports = listed.map((ambiguity) => reportOf(machine, input, ambiguity));
  if (!listed.some(isOpen)) return { reports };
  const [{ symbol, readings }] = reports;
  const warning: Diagnostic = {
    severity: "warning",
    code: "ambiguous-input",
    message: `this ${symbol} can be read in several ways, and no %dprec or %merge decides, so the parser reports "syntax is ambiguous"`,
    ...placeIn(machine, file, input, startOf(input, listed[0].forest)),
    notes: readings.map(({ rule, line, grouping }) => ({
      message: `as ${grouping}, by ${rule}  (${grammarName}:${line})`,
    })),
  };
  return { reports, warning };
}

function reportOf(machine: Machine, input: Input, { forest, alternatives, decision }: Ambiguity): AmbiguityReport {
  const { grammar } = machine;
  const partOf = ({ symbol, start, end }: Forest): string => {
    // `\s` would match the last byte of à, which is a space in Latin-1.
    const words = input.text.slice(start, end).match(/[^ \t-\r]+/g) ?? [];
    const text = shortened(words.join(" "), MAX_PART_LENGTH);
    return symbol < grammar.terminalCount ? text : `[${text}]`;
  };
  return {
    ...positionIn(input.text, startOf(input, forest), machine),
    symbol: printable(labelOf(grammar, forest.symbol)),
    readings: alternatives.map(({ rule, children }) => ({
      rule: printable(describeRule(grammar, rule)),
      line: grammar.rules[rule].line,
      grouping: printable(children.map(partOf).join(" ") || "nothing"),
    })),
    settledBy: ({ prefer: "%dprec", merge: "%merge", ambiguous: undefined } as const)[decision.kind],
  };
}

/** A nonterminal's forest starts where the token before it ends. */
function startOf({ text }: Input, { start, end }: Forest): number {
  return start + Math.max(0, text.slice(start, end).search(/\S/));
}
