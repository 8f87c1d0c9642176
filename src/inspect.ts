// A grammar's counts and diagnostics, without writing a parser.

import { investigation } from "./analysis/search/investigation";
import type { Analysis } from "./analysis/summary";
import type { Diagnostic } from "./diagnostics/diagnostic";
import { guarded } from "./diagnostics/guard";
import { Reporter } from "./diagnostics/reporter";
import { fixerFor, toolsFor } from "./dialects/choose-tools";
import { type Compiled, compile, countsOf } from "./pipeline";
import type { Request } from "./request";

/** If the request's `conflictDepth` is "search", `search` is called once the counts are known. */
export function inspect(
  request: Request,
  search: (compiled: Compiled, analysis: Analysis) => void = searchAll,
): { analysis: Analysis; compiled?: Compiled } {
  const reporter = new Reporter();
  const counts = { rules: 0, states: 0, terminals: 0, nonterminals: 0, conflicts: { shiftReduce: 0, reduceReduce: 0 } };
  const analysis: Analysis = { ...counts, diagnostics: reporter.diagnostics };
  let compiled: Compiled | undefined;
  guarded(request, reporter, () => {
    compiled = compile(request, "inspect", reporter);
    if (!compiled) return;
    Object.assign(analysis, countsOf(compiled));
    if (request.conflictDepth === "search") search(compiled, analysis);
  });
  return { analysis, compiled };
}

/** Gives each listed conflict its cause and checked fixes, in place. Each step does one, with bounded work. */
export function investigateEach(compiled: Compiled): Generator<Diagnostic> {
  return investigation(compiled, fixerFor(compiled.dialect));
}

export function investigate(compiled: Compiled): void {
  Array.from(investigateEach(compiled));
}

export function lostSentences({ dialect, automaton, grammar }: Compiled): Diagnostic[] {
  const tools = toolsFor(dialect);
  return tools.lostSentences?.(automaton, grammar, tools.inputForm(grammar)) ?? [];
}

function searchAll(compiled: Compiled, { diagnostics }: Analysis): void {
  investigate(compiled);
  diagnostics.push(...lostSentences(compiled));
}
