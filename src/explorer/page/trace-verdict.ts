// What the trace says of its input as a whole. Input that is still being typed has not gone wrong.
import { readable } from "../../text/bytes";
import { shortened } from "../../text/wording";
import { describeStep } from "../../trace/explain";
import { positionIn } from "../../trace/input";
import type { Model } from "./model";
import type { NextTokens } from "./next-tokens";
import { MAX_STEPS, type Trace } from "./parse";

interface TraceSummary {
  tone: "success" | "warning" | "note" | "error";
  text: string;
  /** How many of the steps to show. */
  stepCount: number;
}

export function verdictOf(model: Model, { input, steps, glr }: Trace, next: NextTokens): TraceSummary {
  const { machine } = model;
  const last = steps[steps.length - 1];
  const stepCount = steps.length;
  if (glr === "undecided")
    return { tone: "warning", text: "Undecided: there are too many readings to follow.", stepCount };
  const open = glr?.ambiguities.find(({ decision }) => decision.kind === "ambiguous");
  if (open) {
    const text = `Ambiguous: one ${model.label(open.forest.symbol)} has several readings, and no %dprec or %merge decides.`;
    return { tone: "warning", text, stepCount };
  }
  if (last.kind === "accept") return { tone: "success", text: "Accepted.", stepCount };
  if (last.kind !== "error")
    return { tone: "error", text: `Stopped after ${MAX_STEPS} steps. Use margana trace for long input.`, stepCount };
  if (next.halfTyped !== undefined) {
    const text = `Correct so far, but “${shortened(next.halfTyped, 40)}” is unfinished.`;
    return { tone: "note", text, stepCount: next.stepCount };
  }
  if (last.lookAhead.start >= input.text.length && !last.problem)
    return { tone: "note", text: "Correct so far, but more input is needed.", stepCount: stepCount - 1 };
  const { line, column } = positionIn(input.text, last.lookAhead.start, machine);
  const doubt = [...(input.doubts?.keys() ?? [])].at(-1);
  const caveat = doubt ? ` But ${readable(doubt)}.` : "";
  const text = `Rejected at line ${line}, column ${column}: ${describeStep(machine, input, last)}.${caveat}`;
  return { tone: "error", text, stepCount };
}
