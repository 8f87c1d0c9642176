// The live trace: input is parsed as it is typed, and any step of the parse can be looked at.
import type { Action } from "../../core/actions";
import { END } from "../../grammar/grammar";
import { START } from "../../stepper/stack";
import { readable } from "../../text/bytes";
import { shortened } from "../../text/wording";
import { describeStep } from "../../trace/explain";
import { bold, button, type Child, chips, code, div, element, h3, replaceContents, span } from "./dom";
import { shownInput } from "./inputs";
import type { Model, View } from "./model";
import { type NextTokens, nextTokens } from "./next-tokens";
import { contendingActions, type Detours, parseText, type Trace } from "./parse";
import { replaceAddress } from "./places";
import { conflictPane } from "./trace-conflict";
import { TraceField } from "./trace-field";
import { progressPane, stackPane, treePane } from "./trace-panes";
import { verdictOf } from "./trace-verdict";

const CONTEXT_CHARACTERS = 60;
const MAX_CHOICE_LENGTH = 28;

export class TraceView implements View {
  readonly root: HTMLElement;
  private readonly field: TraceField;
  private readonly slider = element("input", { type: "range", min: 0, "aria-label": "Step" });
  private readonly nextConflict = button("Next conflict", () => this.showNextConflict());
  private readonly verdict = element("p", { role: "status" });
  private readonly choices = div("choices");
  private readonly current = element("div", { "aria-live": "polite" });
  private readonly panes = div("panes");
  private parse: Trace;
  private detours: Detours = new Map();
  /** The numbers of the steps after which the parser is at a conflict. */
  private conflictSteps: number[] = [];

  constructor(private readonly model: Model) {
    const placeholder =
      model.machine.input.kind === "names" ? "Type token names, separated by spaces" : "Type some input";
    this.field = new TraceField(placeholder, () => this.run(new Map()));
    this.parse = parseText(model, "");
    this.slider.addEventListener("input", () => this.showStep(this.slider.valueAsNumber));
    const move = (label: string, target: () => number): Child => button(label, () => this.showStep(target()));
    const { area, undoButton, redoButton } = this.field;
    const head = div("field-head", element("label", { for: "trace-input" }, h3("Input")), undoButton, redoButton);
    const controls = div(
      "controls",
      move("Start", () => 0),
      move("Back", () => this.slider.valueAsNumber - 1),
      move("Forward", () => this.slider.valueAsNumber + 1),
      move("End", () => Number.POSITIVE_INFINITY),
      this.nextConflict,
      this.slider,
    );
    this.root = div("sheet wide", head, area, this.verdict, this.choices, controls, this.current, this.panes);
    this.run(new Map());
  }

  /** The argument is a step's number, a slash, and the input. */
  show(argument: string | undefined): void {
    if (argument === undefined) return;
    const [step, text = ""] = argument.split("/");
    this.field.write(new URLSearchParams(`text=${text}`).get("text") ?? "");
    this.showStep(Number(step) || 0);
    this.slider.focus();
    this.current.scrollIntoView({ block: "nearest" });
    // A reload must bring back what is typed from now on, and not this.
    replaceAddress("#trace");
  }

  takesShortcut(event: KeyboardEvent): boolean {
    return this.field.takesKey(event);
  }

  private run(detours: Detours): void {
    const parse = parseText(this.model, this.field.text, detours);
    const next = nextTokens(this.model, parse);
    const { tone, text, stepCount } = verdictOf(this.model, parse, next);
    this.parse = parse;
    this.detours = detours;
    this.conflictSteps = parse.moments.flatMap((moment, at) =>
      at <= stepCount && contendingActions(this.model, moment).length > 0 ? at : [],
    );
    this.nextConflict.hidden = this.conflictSteps.length === 0;
    this.slider.max = String(stepCount);
    this.verdict.className = `callout ${tone}`;
    this.verdict.textContent =
      detours.size > 0 ? `${text} That is with your choice at a conflict, not the parser's.` : text;
    this.showChoices(next);
    this.showStep(stepCount);
  }

  private showChoices({ tokens, textWith }: NextTokens): void {
    const { model } = this;
    const labels = model.withSets(tokens.map((token) => model.label(token)));
    const choose = (label: string): void => {
      this.field.write(textWith(model.symbolCalled(label) ?? END));
      const buttons = this.choices.querySelectorAll("button");
      (buttons[labels.indexOf(label)] ?? buttons[0] ?? this.field.area).focus();
    };
    const chip = (label: string): Child =>
      button(shortened(label, MAX_CHOICE_LENGTH), () => choose(label), { class: "mono", title: label });
    const lead = span("hint", this.verdict.matches(".error") ? "Allowed there:" : "Allowed next:");
    replaceContents(this.choices, labels.length > 0 && chips(labels, chip, lead));
  }

  private showNextConflict(): void {
    this.showStep(this.conflictSteps.find((step) => step > this.slider.valueAsNumber) ?? this.conflictSteps[0]);
  }

  /** Step 0 is before anything has happened. */
  private showStep(wanted: number): void {
    const { model } = this;
    const { input, steps } = this.parse;
    const number = Math.max(0, Math.min(Number(this.slider.max), wanted));
    const step = number > 0 ? steps[number - 1] : undefined;
    const stack = step?.stack ?? START;
    const offset = Math.min(step?.offset ?? 0, input.text.length);
    const excerpt = (start: number, end: number): string => readable(input.text.slice(Math.max(0, start), end));
    this.slider.value = String(number);
    const move = step && [span("badge", step.kind), code(describeStep(model.machine, input, step))];
    replaceContents(
      this.current,
      element("p", { class: "step" }, bold(`Step ${number} of ${this.slider.max}`), move),
      shownInput(
        excerpt(offset - CONTEXT_CHARACTERS, offset),
        excerpt(offset, offset + CONTEXT_CHARACTERS),
        "progress",
      ),
      this.conflictSteps.includes(number) && this.conflictAt(number),
    );
    const left = [h3("Stack"), stackPane(model, input, stack), h3("Rules in progress"), progressPane(model, stack)];
    const right = [h3("Tree"), treePane(model, input, stack)];
    replaceContents(this.panes, element("section", {}, left), element("section", {}, right));
  }

  /** Later choices belong to the side that is being left, so only the earlier ones are kept. */
  private conflictAt(number: number): Child {
    const moment = this.parse.moments[number];
    const earlier = [...this.detours].filter(([step]) => step < number);
    const sides = contendingActions(this.model, moment).map((action, order) => {
      const detours = new Map<number, Action>(order === 0 ? earlier : [...earlier, [number, action]]);
      const follow = (): void => {
        this.run(detours);
        this.showStep(number + 1);
        this.slider.focus();
      };
      return { action, parse: parseText(this.model, this.field.text, detours), follow };
    });
    return conflictPane(this.model, moment, sides);
  }
}
