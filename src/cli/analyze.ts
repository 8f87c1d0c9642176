import { describeCounts } from "../analysis/conflicts";
import { listing } from "../analysis/listing";
import { reportState } from "../analysis/state-report";
import type { Analysis } from "../analysis/summary";
import type { Automaton } from "../core/automaton";
import { hasErrors } from "../diagnostics/diagnostic";
import { Configuration } from "../files/configuration";
import { inspect } from "../inspect";
import { plural } from "../text/wording";
import { type CommonOptions, EXIT } from "./conventions";
import { print, printAll, printDiagnostics, printJson } from "./terminal";

interface Flags extends CommonOptions {
  states?: boolean;
  resolved?: boolean;
  werror?: boolean;
}

export function analyze(file: string, flags: Flags): number {
  const request = new Configuration(flags.set).requestFor(file);
  const { analysis, compiled } = inspect({
    ...request,
    conflictDepth: "search",
    allLookaheads: flags.states,
    listResolved: flags.resolved,
    warningsAreErrors: flags.werror,
  });
  const listed = flags.states ? compiled?.automaton : undefined;
  printDiagnostics(analysis.diagnostics);
  if (flags.format === "json") {
    if (listed) printAll(jsonWithStates(analysis, listed));
    else printJson(analysis);
  } else if (compiled) {
    const { rules, states, conflicts } = analysis;
    print(`${file}: ${plural(rules, "rule")}, ${plural(states, "state")}, ${describeCounts(conflicts)}\n`);
    if (listed) printAll(listing(listed, { solved: flags.resolved }));
  }
  return hasErrors(analysis.diagnostics) ? EXIT.fault : EXIT.done;
}

/** A large grammar's states are too many to hold as one string. */
function* jsonWithStates(analysis: Analysis, automaton: Automaton): Generator<string> {
  let separator = `${JSON.stringify(analysis, undefined, 2).slice(0, -2)},\n  "automaton": [\n`;
  for (let state = 0; state < automaton.stateLimit; state++) {
    if (!automaton.isReachable(state)) continue;
    yield `${separator}    ${JSON.stringify(reportState(automaton.grammar, automaton, state))}`;
    separator = ",\n";
  }
  yield "\n  ]\n}\n";
}
