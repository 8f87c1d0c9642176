// A parse that is kept whole, so that any step of it can be looked at, and the choices that it had.
import { appendTo } from "../../collections/maps";
import type { Action } from "../../core/actions";
import { successor } from "../../core/navigation";
import { NONE, type RuleId, type StateId, type SymbolId } from "../../grammar/grammar";
import type { Input, LookAhead } from "../../stepper/input";
import { run, type Steering, type Step } from "../../stepper/run";
import { START, type Stack } from "../../stepper/stack";
import { nextAction } from "../../stepper/step";
import { type GlrParse, parseAsGlr } from "../../trace/glr";
import { CONFLICT_FIELDS } from "../data";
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

export interface Parse {
  input: Input;
  steps: Step[];
  /** One before each step. */
  moments: Moment[];
  /** For a GLR parser, unless there are detours. The steps are those of one reading. */
  glr?: GlrParse | "undecided";
}

export function byteStringOf(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");
}

/** A shift is always a step of its own, so that the parser is seen in every state that it enters. */
export function parseText(model: Model, text: string, detours: Detours = new Map()): Parse {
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
  return {
    input,
    steps,
    moments,
    glr: machine.disambiguators && detours.size === 0 ? (glr ?? "undecided") : undefined,
  };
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

/** The actions that contend in each conflict, whether or not precedence has settled it. */
export class ConflictSides {
  private readonly rules = new Map<number, RuleId[]>();

  constructor(private readonly model: Model) {
    const { conflicts } = model.data;
    for (let at = 0; at < conflicts.length; at += CONFLICT_FIELDS)
      appendTo(this.rules, this.keyOf(conflicts[at], conflicts[at + 1]), conflicts[at + 2]);
  }

  /** The parser's own action comes first. Where there is no conflict, there are none. */
  at({ stack: { state }, lookAhead: { token, problem }, own }: Moment): Action[] {
    const rules = this.rules.get(this.keyOf(state, token));
    if (!rules || problem) return [];
    const { machine } = this.model;
    const target = successor(machine.structure, state, token);
    const sides: Action[] = [
      own,
      nextAction(machine, state, token),
      ...(target === NONE ? [] : [{ kind: "shift", state: target } as const]),
      ...rules.map((rule) => ({ kind: "reduce", rule }) as const),
    ];
    return [...new Map(sides.map((side) => [JSON.stringify(side), side])).values()];
  }

  private keyOf(state: StateId, token: SymbolId): number {
    return state * this.model.grammar.terminalCount + token;
  }
}
