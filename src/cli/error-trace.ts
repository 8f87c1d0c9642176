// `margana trace --error-trace`: where a compiled parser stood at its last syntax error.

import { printable, Reporter } from "../diagnostics/reporter";
import { readWhole } from "../files/access";
import { describeSet, rangeSet } from "../grammar/character-set";
import { labelOf } from "../grammar/describe";
import { END, SymbolFlag } from "../grammar/grammar";
import type { Compiled } from "../pipeline";
import { describeLoneCode } from "../stepper/characters";
import { entriesOf } from "../stepper/stack";
import { Source } from "../text/source";
import type { Machine } from "../trace/machine";
import { type ErrorTrace, readErrorTrace } from "../trace/stored-files";
import { describeSituation, situationAt } from "../trace/verdict";
import { type CommonOptions, EXIT } from "./conventions";
import { failWith } from "./failure";
import { print, printJson } from "./terminal";

export function showErrorTrace({ grammar }: Compiled, machine: Machine, path: string, flags: CommonOptions): number {
  const source = new Source({ name: path, text: readWhole(path) });
  const reporter = new Reporter();
  reporter.attempt(() => {
    const trace = readErrorTrace(source, grammar, machine);
    const { stack, position } = trace;
    const entries = entriesOf(stack).map(({ state, node }) => ({
      state,
      symbol: printable(labelOf(grammar, node.symbol)),
    }));
    const unexpected = printable(describeUnexpected(machine, trace));
    const situation = situationAt(machine, stack);
    if (flags.format === "json")
      return printJson({ ...position, unexpected, stack: entries, ...situation, diagnostics: [] });
    const lines = [
      `${path}: the parser stopped${position ? ` at line ${position.line}, column ${position.column}` : ""} on ${unexpected}`,
      ...describeSituation(grammar.source.name, situation).map((line) => `  ${line}`),
      "  stack:",
      ...[{ state: 0, symbol: "(start)" }, ...entries].map(
        ({ state, symbol }) => `    state ${String(state).padEnd(6)} ${symbol}`,
      ),
    ];
    print(`${lines.join("\n")}\n`);
  });
  return reporter.failed ? failWith(reporter.diagnostics, flags) : EXIT.done;
}

function describeUnexpected({ grammar, input }: Machine, { position, code, token }: ErrorTrace): string {
  const isCharacter = code > 0 && !(grammar.symbols[token].flags & SymbolFlag.Keyword);
  if (input.kind === "text" && (isCharacter || token === END))
    return describeLoneCode(code, position?.line === 1 && position.column === 1, input.lexicon);
  return token === END ? describeSet(rangeSet(code, code)) : labelOf(grammar, token);
}
