// What ties count and trace files to a grammar. Users keep those files, so nothing here may change
// without a new format version, and nothing may depend on how states or tokens are numbered.

import { digestOf } from "../core/digest";
import { type Grammar, headsOf, type RuleId, type SymbolId } from "../grammar/grammar";

export interface Identified extends Grammar {
  /** Each symbol's label in stored files, where that is not the one that users see. */
  storedLabels?: string[];
}

function storedLabelsOf({ storedLabels, symbols }: Identified): string[] {
  return storedLabels ?? symbols.map(({ label }) => label);
}

/** The rules that have a coverage counter, in the order of their counters. */
export function writtenRules(grammar: Grammar): RuleId[] {
  return grammar.rules.flatMap((rule, id) => (rule.written ? id : []));
}

/** A hash of the written rules. Procedures, settings and layout do not count. */
export function fingerprint(grammar: Identified): string {
  const stored = storedLabelsOf(grammar);
  const texts = writtenRules(grammar).map((id) => {
    const rule = grammar.rules[id];
    const labels = (symbols: number[]): string => symbols.map((symbol) => stored[symbol]).join("\0");
    return `${labels(headsOf(rule))}\n${labels(rule.rhs)}\n`;
  });
  return digestOf(Buffer.from(texts.join(""), "latin1"));
}

/** A name for each symbol that no other has, in printable ASCII. */
export function traceNames(grammar: Identified): string[] {
  const stored = storedLabelsOf(grammar);
  const uses = new Map<string, number>();
  const boundaries = boundariesOf(grammar);
  return grammar.symbols.map(({ kind }, symbol) => {
    const role = boundaries.has(symbol) ? " (whole)" : kind === "internal" ? " (with skipped input)" : "";
    const name = stored[symbol].slice(0, 200).replace(/[^ -~]/g, "?") + role;
    const count = (uses.get(name) ?? 0) + 1;
    uses.set(name, count);
    return count === 1 ? name : `${name} #${count}`;
  });
}

/** Each internal symbol that adds nothing to its token, with that token. */
export function boundariesOf({ symbols, rules }: Grammar): Map<SymbolId, SymbolId> {
  return new Map(
    rules
      .filter(({ lhs, rhs }) => symbols[lhs].kind === "internal" && rhs.length === 1)
      .map(({ lhs, rhs }) => [lhs, rhs[0]]),
  );
}
