// A grammar's counts and diagnostics, without writing a parser.
import type { Diagnostic } from "./diagnostics/diagnostic";
import { Reporter } from "./diagnostics/reporter";
import { type Compiled, type Counts, compile, countsOf, guarded, type Request } from "./pipeline";

/** The counts are zero if the grammar could not be read. */
export interface Analysis extends Counts {
  diagnostics: Diagnostic[];
}

export function inspect(request: Request): { analysis: Analysis; compiled?: Compiled } {
  const reporter = new Reporter();
  const conflicts = { shiftReduce: 0, reduceReduce: 0 };
  const analysis: Analysis = {
    rules: 0,
    states: 0,
    terminals: 0,
    nonterminals: 0,
    conflicts,
    diagnostics: reporter.diagnostics,
  };
  let compiled: Compiled | undefined;
  guarded(request, reporter, () => {
    compiled = compile(request, "inspect", reporter);
    if (compiled) Object.assign(analysis, countsOf(compiled));
  });
  return { analysis, compiled };
}
