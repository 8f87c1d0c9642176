// The page's data, and links into its views.

import { appendTo } from "../../collections/maps";
import { labelOf } from "../../grammar/describe";
import { headsOf, type RuleId, type StateId, type SymbolId } from "../../grammar/grammar";
import { readable } from "../../text/bytes";
import type { Machine, MachineGrammar } from "../../trace/machine";
import type { EncodedIntegers, PageData } from "../data";
import { element } from "./dom";

/** A tab. `show` is given what follows the tab's name in the address. */
export interface View {
  root: HTMLElement;
  show?(argument: string | undefined): void;
}

export class Model {
  readonly data: PageData;
  readonly machine: Machine;
  readonly grammar: MachineGrammar;
  private readonly rules = new Map<SymbolId, RuleId[]>();

  constructor(json: string) {
    this.data = JSON.parse(json, decodeIntegers);
    this.machine = this.data.machine;
    this.grammar = this.machine.grammar;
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

  /** The token that a wrapper stands for; any other is itself. */
  unwrapped(symbol: SymbolId): SymbolId {
    return this.grammar.symbols[symbol].kind === "wrapper"
      ? this.grammar.rules[this.rulesOf(symbol)[0]].rhs[0]
      : symbol;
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
