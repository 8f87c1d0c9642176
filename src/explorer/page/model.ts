// The page's data, and links into its views.

import { appendTo, remembered } from "../../collections/maps";
import { describeTokens, labelOf } from "../../grammar/describe";
import { headsOf, type RuleId, type StateId, type SymbolId } from "../../grammar/grammar";
import { SentenceGenerator } from "../../sentences/generator";
import { Speller } from "../../sentences/spelling";
import { run, type Step } from "../../stepper/run";
import { readable } from "../../text/bytes";
import { type Input, inputReader } from "../../trace/input";
import type { Machine, MachineGrammar } from "../../trace/machine";
import type { EncodedIntegers, PageData } from "../data";
import { element } from "./dom";

/** A tab. `show` is given what follows the tab's name in the address. */
export interface View {
  root: HTMLElement;
  show?(argument: string | undefined): void;
  /** Acts on a key wherever the focus is, and returns whether it did. */
  takesKey?(event: KeyboardEvent): boolean;
}

/** Every step is kept, for stepping back. */
export const MAX_STEPS = 200_000;

export class Model {
  readonly data: PageData;
  readonly machine: Machine;
  readonly grammar: MachineGrammar;
  readonly speller: Speller;
  private readonly open: (text: string) => Input;
  private readonly byLabel = new Map<string, SymbolId>();
  private readonly rules = new Map<SymbolId, RuleId[]>();

  constructor(json: string) {
    this.data = JSON.parse(json, decodeIntegers);
    this.machine = this.data.machine;
    this.grammar = this.machine.grammar;
    this.speller = new Speller(new SentenceGenerator(this.grammar, this.data.routes), this.machine.input);
    this.open = inputReader(this.machine);
    for (const [symbol, { kind }] of this.grammar.symbols.entries())
      if (kind !== "internal") remembered(this.byLabel, this.label(symbol), () => symbol);
    this.grammar.rules.forEach((rule, id) => {
      for (const head of headsOf(rule)) appendTo(this.rules, head, id);
    });
  }

  rulesOf(symbol: SymbolId): RuleId[] {
    return this.rules.get(symbol) ?? [];
  }

  label(symbol: SymbolId): string {
    return readable(labelOf(this.grammar, symbol));
  }

  symbolCalled(label: string): SymbolId | undefined {
    return this.byLabel.get(label);
  }

  /** Terminals' labels, with a set that the user wrote standing for all of its classes. */
  withSets(labels: string[]): string[] {
    const tokens = labels.flatMap((label) => this.symbolCalled(label) ?? []);
    return tokens.length < labels.length || labels.length === 1
      ? labels
      : describeTokens(this.grammar, tokens).map(readable);
  }

  parse(text: string): { input: Input; steps: Step[] } {
    const input = this.open(Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(""));
    const steps: Step[] = [];
    for (const step of run(this.machine, input, true)) if (steps.push(step) >= MAX_STEPS) break;
    return { input, steps };
  }

  /** The token that an internal symbol stands for; any other is itself. */
  unwrapped(symbol: SymbolId): SymbolId {
    return this.grammar.symbols[symbol].standsFor ?? symbol;
  }

  tokenLink(symbol: SymbolId): HTMLElement {
    return element("a", { href: `#tokens/${this.unwrapped(symbol)}`, class: "mono" }, this.label(symbol));
  }
}

export function stateLink(state: StateId, text = String(state)): HTMLElement {
  return element("a", { href: `#states/${state}` }, text);
}

export function lineLink(line: number): HTMLElement {
  return element("a", { href: `#source/${line}`, class: "unbroken" }, `line ${line}`);
}

function decodeIntegers(_key: string, value: unknown): unknown {
  const encoded = (value as Partial<EncodedIntegers> | null)?.int32;
  if (encoded === undefined) return value;
  const text = atob(encoded);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Int32Array(bytes.buffer);
}
