// A grammar's counts and diagnostics, without writing a parser.
import type { Analysis } from "./analysis/summary";
import { guarded } from "./diagnostics/guard";
import { Reporter } from "./diagnostics/reporter";
import { type Compiled, compile, countsOf } from "./pipeline";
import type { Request } from "./request";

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
