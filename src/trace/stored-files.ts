// Reads the count (.nrc) and error trace (.etr) files that compiled parsers write. docs/tools.md has
// the formats. Users keep these files, so every version that was ever written must stay readable.

import { boundariesOf, fingerprint, traceNames, writtenRules } from "../analysis/identity";
import { successors } from "../core/navigation";
import { InputFault } from "../diagnostics/reporter";
import { type Grammar, NONE, type StateId, type SymbolId } from "../grammar/grammar";
import { push, START, type Stack } from "../stepper/stack";
import type { Position, Source, Span } from "../text/source";
import type { Machine } from "./machine";

const NEWEST_VERSION = 1;

export interface ErrorTrace {
  stack: Stack;
  /** Absent if the parser kept no lines and columns. */
  position?: Position;
  code: number;
  token: number;
}

class Lines {
  private start = 0;
  private last: Span;

  constructor(private readonly source: Source) {
    this.last = source.span(0, 0);
  }

  /** Takes the next line, if it matches. */
  accept(pattern: RegExp): RegExpExecArray | null {
    const end = this.source.lineEnd(this.start);
    const match = pattern.exec(this.source.text.slice(this.start, end));
    this.last = this.source.span(Math.min(this.start, end), end);
    if (match) this.start = end + 1;
    return match;
  }

  expect(pattern: RegExp, what: string): RegExpExecArray {
    return this.accept(pattern) ?? this.refuse(`the file is damaged or cut short: expected ${what}`);
  }

  refuse(message: string, code = "bad-stored-file"): never {
    throw new InputFault(this.last, message, code);
  }

  expectHeading(kind: "counts" | "trace", grammar: Grammar): void {
    const version = this.accept(new RegExp(`^margana-${kind} (\\d+)$`))?.[1];
    if (version === undefined)
      this.refuse(`this is not a ${kind === "counts" ? "count" : "trace"} file from a margana parser`);
    if (Number(version) > NEWEST_VERSION) this.refuse(`this file has format ${version}, and needs a newer margana`);
    if (this.expect(/^grammar (\w+)$/, "the grammar's hash")[1] !== fingerprint(grammar)) this.refuseGrammar();
  }

  refuseGrammar(): never {
    this.refuse("this file is from another grammar, or from another version of this one", "wrong-grammar");
  }
}

/** A count for each written rule. */
export function readCounts(source: Source, grammar: Grammar): number[] {
  const lines = new Lines(source);
  const rules = writtenRules(grammar);
  lines.expectHeading("counts", grammar);
  if (Number(lines.expect(/^rules (\d+)$/, "the number of rules")[1]) !== rules.length) lines.refuseGrammar();
  return rules.map(() => Number(lines.expect(/^\d+$/, "a count")[0]));
}

/** The file names the stack's tokens, and not its states, so it does not depend on how they are numbered. */
export function readErrorTrace(source: Source, grammar: Grammar, machine: Machine): ErrorTrace {
  const lines = new Lines(source);
  const names = traceNames(grammar);
  lines.expectHeading("trace", grammar);
  const place = lines.accept(/^position (-?\d+) (-?\d+)$/);
  // Release 1.0 had no boundaries, so where its files name a token, the entry may now be that token's boundary.
  const boundaries = boundariesOf(grammar);
  const isNamed = (symbol: SymbolId, name: string): boolean =>
    names[symbol] === name || names[boundaries.get(symbol) ?? NONE] === name;
  let stacks = [START];
  for (let entry = lines.accept(/^stack (.*)$/); entry; entry = lines.accept(/^stack (.*)$/)) {
    const byState = new Map<StateId, Stack>();
    for (const stack of stacks) {
      for (const [symbol, state] of successors(machine.structure, stack.state)) {
        if (!isNamed(symbol, entry[1]) || byState.has(state)) continue;
        byState.set(state, push(stack, state, { symbol, rule: NONE, children: [], start: 0, end: 0 }));
      }
    }
    if (byState.size === 0) lines.refuseGrammar();
    stacks = [...byState.values()];
  }
  const [, code, name] = lines.expect(/^input (-?\d+) (.*)$/, "the input");
  if (!names.includes(name)) lines.refuseGrammar();
  lines.expect(/^end$/, "the end");
  return {
    stack: stacks[0],
    position: place ? { line: Number(place[1]), column: Number(place[2]) } : undefined,
    code: Number(code),
    token: names.indexOf(name),
  };
}
