import type { Action } from "../../core/actions";
import { successor } from "../../core/navigation";
import { NONE } from "../../grammar/grammar";
import { rivalsOn } from "../../stepper/all-readings";
import type { Input, LookAhead } from "../../stepper/input";
import { run, type Steering, type Step } from "../../stepper/run";
import { START, type Stack } from "../../stepper/stack";
import { nextAction } from "../../stepper/step";
import { type GlrParse, parseAsGlr } from "../../trace/glr";
import type { Model } from "./model";

export const MAX_STEPS = 200_000;

/** The actions to take in place of the parser's own, by the number of steps before each. */
export type Detours = ReadonlyMap<number, Action>;

/** Where the parser stands after some steps, and what it sees next. */
export interface Moment {
  stack: Stack;
  offset: number;
  lookAhead: LookAhead;
  /** What it would do there by itself. */
  own: Action;
}

export interface Trace {
  input: Input;
  steps: Step[];
  /** One before each step. */
  moments: Moment[];
  /** For a GLR parser, unless there are detours. The steps are those of one reading. */
  glr?: GlrParse | "undecided";
}

/** As `utf8`, but a browser has no Buffer. */
function byteStringOf(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");
}

/** A shift is always a step of its own, so that the parser is seen in every state that it enters. */
export function parseText(model: Model, text: string, detours: Detours = new Map()): Trace {
  const { machine } = model;
  const input = model.open(byteStringOf(text));
  const steps: Step[] = [];
  const moments: Moment[] = [];
  const glr = machine.disambiguators && parseAsGlr(machine, input);
  const firstDetour = Math.min(...detours.keys());
  const steer: Steering = (stack, lookAhead, action) => {
    const own = (steps.length <= firstDetour && glr?.steer(stack, lookAhead, action)) || action;
    moments.push({ stack, offset: steps.at(-1)?.offset ?? 0, lookAhead, own });
    return detours.get(steps.length) ?? own;
  };
  for (const step of run({ ...machine, shortCuts: false }, input, true, steer))
    if (steps.push(step) >= MAX_STEPS) break;
  const isGlr = machine.disambiguators && detours.size === 0;
  return { input, steps, moments, glr: isGlr ? (glr ?? "undecided") : undefined };
}

/** Where a token that was shifted starts and ends, and the parser after it. */
interface TokenEnd {
  stack: Stack;
  start: number;
  offset: number;
  stepCount: number;
}

/** The places after which a token can begin. The first is the start of the input. */
export function tokenEnds(steps: Step[], length: number): TokenEnd[] {
  const ends = steps.flatMap((step, at) =>
    step.kind === "shift" && step.offset <= length
      ? { stack: step.stack, start: step.lookAhead.start, offset: step.offset, stepCount: at + 1 }
      : [],
  );
  return [{ stack: START, start: 0, offset: 0, stepCount: 0 }, ...ends];
}

/** The actions that contend at a moment, with the parser's own first. There are none if it is at no conflict. */
export function contendingActions(
  { machine, contenders }: Model,
  { stack: { state }, lookAhead, own }: Moment,
): Action[] {
  const rules = rivalsOn(contenders, state, lookAhead.token);
  if (rules.length === 0 || lookAhead.problem) return [];
  const target = successor(machine.structure, state, lookAhead.token);
  const actions: Action[] = [own, nextAction(machine, state, lookAhead.token)];
  if (target !== NONE) actions.push({ kind: "shift", state: target });
  for (const rule of rules) actions.push({ kind: "reduce", rule });
  return [...new Map(actions.map((action) => [JSON.stringify(action), action])).values()];
}
