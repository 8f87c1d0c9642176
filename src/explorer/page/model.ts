// The page's data, and links into its views.

import { appendTo, remembered } from "../../collections/maps";
import { describeTokens, labelOf } from "../../grammar/describe";
import { headsOf, type RuleId, type StateId, type SymbolId } from "../../grammar/grammar";
import type { Scanner } from "../../grammar/scanner";
import { SentenceGenerator } from "../../sentences/generator";
import { Speller } from "../../sentences/spelling";
import type { Rival } from "../../stepper/all-readings";
import { scannerOf } from "../../stepper/readers";
import { readable } from "../../text/bytes";
import { type Input, inputReader } from "../../trace/input";
import type { Machine, MachineGrammar } from "../../trace/machine";
import type { EncodedIntegers, OtherName, PageData } from "../data";
import { CONFLICT_FIELDS } from "../data";
import { element } from "./dom";

/** A tab. `show` is given what follows the tab's name in the address. */
export interface View {
  root: HTMLElement;
  show?(argument: string | undefined): void;
  /** Gives a function that puts the view back as it is now, if `show` changes what it holds. */
  remember?(): () => void;
  /** These act on a key wherever the focus is, and return whether they did. A shortcut has Ctrl or the like. */
  takesKey?(event: KeyboardEvent): boolean;
  takesShortcut?(event: KeyboardEvent): boolean;
}

export class Model {
  readonly data: PageData;
  readonly machine: Machine;
  readonly grammar: MachineGrammar;
  readonly speller: Speller;
  readonly open: (text: string) => Input;
  /** Those that input can reach. */
  readonly states: StateId[];
  readonly unreachable: Set<StateId>;
  /** The reductions that are in a conflict, whether or not precedence has settled it. */
  readonly contenders: Rival[] = [];
  readonly scanner?: Scanner;
  /** The names that need a page besides the symbols'. Among tokens, they are numbered after the symbols. */
  readonly extraNames: OtherName[];
  private readonly spellings = new Map<SymbolId, string[]>();
  private readonly aliased = new Map<string, SymbolId>();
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
    this.unreachable = new Set(this.data.unreachableStates);
    this.states = [...this.machine.structure.kernelOf.keys()].filter((state) => !this.unreachable.has(state));
    const { conflicts } = this.data;
    for (let at = 0; at < conflicts.length; at += CONFLICT_FIELDS)
      this.contenders.push({ state: conflicts[at], token: conflicts[at + 1], rule: conflicts[at + 2] });
    this.extraNames = this.data.otherNames.filter(
      ({ symbol, characters }) => symbol === undefined || characters !== undefined,
    );
    this.scanner = scannerOf(this.machine.input);
    for (const { name, symbol, characters } of this.data.otherNames)
      if (symbol !== undefined && characters === undefined) this.aliased.set(name, symbol);
    const { input } = this.machine;
    if (input.kind === "names")
      for (const [spelling, token] of input.spellings) appendTo(this.spellings, token, spelling);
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
    return this.byLabel.get(label) ?? this.aliased.get(label);
  }

  /** Each symbol under its label, and some under another name too. */
  names(): [name: string, symbol: SymbolId][] {
    const { input } = this.machine;
    return [...this.byLabel, ...this.aliased, ...(input.kind === "names" ? input.spellings : [])];
  }

  /** The ways to type a terminal, as byte strings. */
  spellingsOf(token: SymbolId): string[] {
    return this.spellings.get(token) ?? [this.speller.inputFor([token]) ?? ""];
  }

  /** The terminals on which a diagnostic's conflict arises. */
  conflictTokens(index: number): SymbolId[] {
    const labels = this.data.analysis.diagnostics[index].conflict?.tokens ?? [];
    const named = labels.flatMap((label) => this.symbolCalled(label) ?? []);
    const terminals = named.flatMap((symbol) => this.grammar.symbols[symbol].classes ?? symbol);
    return [...new Set([...this.data.examples[index].example.after.slice(0, 1), ...terminals])];
  }

  /** Terminals' labels, with a set that the user wrote standing for all of its classes. */
  withSets(labels: string[]): string[] {
    const tokens = labels.flatMap((label) => this.symbolCalled(label) ?? []);
    if (tokens.length < labels.length || labels.length === 1) return labels;
    return describeTokens(this.grammar, tokens).map(readable);
  }

  /** The token that an internal symbol stands for; any other is itself. */
  unwrapped(symbol: SymbolId): SymbolId {
    return this.grammar.symbols[symbol].standsFor ?? symbol;
  }

  /** Where a name's page is, if it has one. */
  addressOf(name: string): string | undefined {
    const extra = this.extraNames.findIndex((candidate) => candidate.name === name);
    const id = this.symbolCalled(name) ?? (extra < 0 ? undefined : this.grammar.symbols.length + extra);
    return id === undefined ? undefined : `#tokens/${id}`;
  }

  link(name: string): HTMLElement {
    const href = this.addressOf(name);
    return element(href ? "a" : "span", { href, class: "mono" }, name);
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
