// The live trace: input is parsed as it is typed, and any step of the parse can be looked at.

import { END } from "../../grammar/grammar";
import type { Step } from "../../stepper/run";
import { START, type Stack } from "../../stepper/stack";
import { expectedTokens } from "../../stepper/step";
import { readable } from "../../text/bytes";
import { shortened } from "../../text/wording";
import { describeStep } from "../../trace/explain";
import { type Input, positionIn } from "../../trace/input";
import { rulesInProgress } from "../../trace/progress";
import { button, type Child, code, element, hint, paged, replaceContents } from "./dom";
import { visible } from "./examples";
import { lineLink, MAX_STEPS, type Model, type View } from "./model";
import { stackPane, treePane } from "./trace-panes";

const CONTEXT_CHARACTERS = 60;
const MAX_CHOICE_LENGTH = 28;
/** Pages that are files may all share one store. */
const STORE_KEY = `margana trace ${location.pathname}`;

export class TraceView implements View {
  readonly root: HTMLElement;
  private readonly field: HTMLTextAreaElement;
  private readonly slider = element("input", { type: "range", min: 0, "aria-label": "Step" });
  private readonly verdict = element("p", { role: "status" });
  private readonly choices = element("div", { class: "choices" });
  private readonly current = element("div", { "aria-live": "polite" });
  private readonly panes = element("div", { class: "panes" });
  private input: Input;
  private steps: Step[] = [];

  constructor(private readonly model: Model) {
    const placeholder =
      model.machine.input.kind === "text" ? "Type some input" : "Type token names, separated by spaces";
    this.input = model.parse("").input;
    this.field = element("textarea", { id: "trace-input", rows: 2, spellcheck: "false", placeholder });
    this.field.value = usingStore((store) => store.getItem(STORE_KEY)) ?? "";
    this.field.addEventListener("input", () => this.parse());
    this.slider.addEventListener("input", () => this.showStep(this.slider.valueAsNumber));
    const move = (label: string, target: () => number): Child => button(label, () => this.showStep(target()));
    this.root = element(
      "div",
      { class: "sheet wide" },
      element("label", { for: "trace-input" }, element("h3", {}, "Input")),
      this.field,
      this.verdict,
      this.choices,
      element(
        "div",
        { class: "controls" },
        move("Start", () => 0),
        move("Back", () => this.slider.valueAsNumber - 1),
        move("Forward", () => this.slider.valueAsNumber + 1),
        move("End", () => this.steps.length),
        this.slider,
      ),
      this.current,
      this.panes,
    );
    this.parse();
  }

  /** The argument is a step's number, a slash, and the input. */
  show(argument: string | undefined): void {
    if (argument === undefined) return;
    const [step, text = ""] = argument.split("/");
    this.field.value = new URLSearchParams(`text=${text}`).get("text") ?? "";
    this.parse();
    this.showStep(Number(step) || 0);
    this.slider.focus();
    // A reload must bring back what is typed from now on, and not this.
    history.replaceState(null, "", "#trace");
  }

  private parse(): void {
    usingStore((store) => store.setItem(STORE_KEY, this.field.value));
    ({ input: this.input, steps: this.steps } = this.model.parse(this.field.value));
    const last = this.steps[this.steps.length - 1];
    // Input that is still being typed has not gone wrong.
    const isUnfinished = last.kind === "error" && last.lookAhead.start >= this.input.text.length && !last.problem;
    if (isUnfinished) this.steps.pop();
    this.slider.max = String(this.steps.length);
    this.showVerdict(last, isUnfinished);
    this.showChoices();
    this.showStep(this.steps.length);
  }

  private showVerdict(last: Step, isUnfinished: boolean): void {
    const { machine } = this.model;
    this.verdict.className = `callout ${last.kind === "accept" ? "success" : isUnfinished ? "note" : "error"}`;
    if (last.kind === "accept") this.verdict.textContent = "Accepted.";
    else if (last.kind !== "error")
      this.verdict.textContent = `Stopped after ${MAX_STEPS} steps. Use margana trace for long input.`;
    else if (isUnfinished) this.verdict.textContent = "Correct so far, but more input is needed.";
    else {
      const { line, column } = positionIn(this.input.text, last.lookAhead.start, machine);
      this.verdict.textContent = `Rejected at line ${line}, column ${column}: ${describeStep(machine, this.input, last)}.`;
    }
  }

  /** Offers what may follow the part of the input that is correct. */
  private showChoices(): void {
    const { model, input } = this;
    const shift = this.steps.findLast((step) => step.kind.startsWith("shift") && step.offset <= input.text.length);
    const expected = expectedTokens(model.machine, shift?.stack ?? START).filter((token) =>
      model.speller.inputFor([token]),
    );
    const labels = model.withSets(expected.map((token) => model.label(token)));
    const choose = (label: string): void => {
      const kept = input.text.slice(0, shift?.offset ?? 0);
      const spelling = model.speller.inputFor([model.symbolCalled(label) ?? END]) ?? "";
      this.field.value = readable(`${kept}${model.machine.input.kind === "names" && kept ? " " : ""}${spelling}`);
      this.parse();
      const buttons = this.choices.querySelectorAll("button");
      (buttons[labels.indexOf(label)] ?? buttons[0] ?? this.field).focus();
    };
    const chip = (label: string): Child =>
      button(shortened(label, MAX_CHOICE_LENGTH), () => choose(label), { class: "mono", title: label });
    replaceContents(
      this.choices,
      labels.length > 0 &&
        paged(element("p", { class: "chips" }, element("span", { class: "hint" }, "Allowed next:")), labels, chip),
    );
  }

  /** Step 0 is before anything has happened. */
  private showStep(wanted: number): void {
    const { model, input } = this;
    const number = Math.max(0, Math.min(this.steps.length, wanted));
    const step: Step | undefined = this.steps[number - 1];
    const stack = step?.stack ?? START;
    const offset = Math.min(step?.offset ?? 0, input.text.length);
    const excerpt = (start: number, end: number): string =>
      visible(readable(input.text.slice(Math.max(0, start), end)));
    this.slider.value = String(number);
    replaceContents(
      this.current,
      element(
        "p",
        { class: "step" },
        element("b", {}, `Step ${number} of ${this.steps.length}`),
        step && [element("span", { class: "badge" }, step.kind), code(describeStep(model.machine, input, step))],
      ),
      element(
        "pre",
        { class: "progress" },
        element("span", { class: "consumed" }, excerpt(offset - CONTEXT_CHARACTERS, offset)),
        excerpt(offset, offset + CONTEXT_CHARACTERS),
      ),
    );
    replaceContents(
      this.panes,
      element(
        "section",
        {},
        element("h3", {}, "Stack"),
        stackPane(model, input, stack),
        element("h3", {}, "Rules in progress"),
        this.progress(stack),
      ),
      element("section", {}, element("h3", {}, "Tree"), treePane(model, input, stack)),
    );
  }

  private progress(stack: Stack): Child {
    const rules = rulesInProgress(this.model.machine, stack);
    return rules.length > 0
      ? element(
          "ul",
          { class: "plain" },
          rules.map(({ text, line }) => element("li", {}, code(text), " ", lineLink(line))),
        )
      : hint("None.");
  }
}

/** A browser may refuse a page its store, or find it full. The trace works all the same. */
function usingStore<Result>(use: (store: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
