// The end of a parse, as data and as a diagnostic.

import { type Diagnostic, fileError, type Location } from "../diagnostics/diagnostic";
import { printable, Reporter } from "../diagnostics/reporter";
import type { Step } from "../stepper/run";
import type { Stack } from "../stepper/stack";
import { expectedTokens } from "../stepper/step";
import { type Position, Source } from "../text/source";
import { listOf } from "../text/wording";
import { describeExpected, describeStep } from "./explain";
import { type Input, positionIn } from "./input";
import type { Machine } from "./machine";
import { type RuleInProgress, rulesInProgress } from "./progress";

const MAX_EXPECTED_SHOWN = 12;
const EXCERPT_REACH = 200;

/** Where a parser stands, and what it would take. */
interface Situation {
  expected: string[];
  rulesInProgress: RuleInProgress[];
}

export interface Rejection extends Position, Situation {
  message: string;
}

export function situationAt(machine: Machine, stack: Stack, expected = expectedTokens(machine, stack)): Situation {
  return { expected: describeExpected(machine, expected), rulesInProgress: rulesInProgress(machine, stack) };
}

export function rejectionAt(
  machine: Machine,
  input: Input,
  step: Step & { kind: "error" },
  expected = expectedTokens(machine, step.shifted),
): Rejection {
  return {
    ...positionIn(input.text, step.lookAhead.start, machine),
    message: describeStep(machine, input, step),
    ...situationAt(machine, step.stack, expected),
  };
}

export function describeSituation(grammarName: string, { expected, rulesInProgress: rules }: Situation): string[] {
  const lines = rules.map(({ text, line }) => `in ${text}  (${grammarName}:${line})`);
  if (expected.length > 0) lines.unshift(`expected ${listOf(expected, "or", MAX_EXPECTED_SHOWN)}`);
  return lines.map(printable);
}

export function rejectionDiagnostic(
  machine: Machine,
  file: string,
  grammarName: string,
  input: Input,
  offset: number,
  rejection: Rejection,
): Diagnostic {
  const notes = describeSituation(grammarName, rejection).map((message) => ({ message }));
  const place = placeIn(machine, file, input, offset);
  return { severity: "error", code: "rejected-input", message: printable(rejection.message), ...place, notes };
}

export function undecidedDiagnostic(file: string): Diagnostic {
  return fileError(file, "limit", "this input has too many readings to follow, so it is neither accepted nor rejected");
}

export function placeIn(machine: Machine, file: string, input: Input, offset: number): Location {
  const at = Math.min(offset, input.text.length);
  const lineStart = Math.max(at - EXCERPT_REACH, input.text.slice(0, at).lastIndexOf("\n") + 1);
  // The input is not decoded as a grammar is, so the excerpt is made from its one line.
  const line = (end: number): string => printable(input.text.slice(lineStart, end).split("\n")[0]);
  const source = new Source({ name: file, text: line(at + EXCERPT_REACH) });
  const start = new Source({ name: file, text: line(at) }).text.length;
  const reporter = new Reporter();
  reporter.tabSpacing = machine.tabSpacing;
  const { excerpt } = reporter.locate(source.span(start, start));
  const position = positionIn(input.text, offset, machine);
  return { file, range: { start: position, end: position }, excerpt };
}

export function doubtDiagnostics(machine: Machine, file: string, input: Input): Diagnostic[] {
  return Array.from(input.doubts ?? [], ([message, offset]) => ({
    severity: "note",
    code: "procedure-not-run",
    message: printable(message),
    ...placeIn(machine, file, input, offset),
    notes: [],
  }));
}
