import { describeCounts } from "../analysis/conflicts";
import { listing } from "../analysis/listing";
import { reportState } from "../analysis/state-report";
import type { Analysis } from "../analysis/summary";
import { requestFor } from "../batch/requests";
import type { Automaton } from "../core/automaton";
import { hasErrors } from "../diagnostics/diagnostic";
import { inspect } from "../inspect";
import { plural } from "../text/wording";
import { type Command, type CommonOptions, EXIT, positiveInteger } from "./conventions";
import { print, printAll, printDiagnostics, printJson } from "./terminal";

interface Flags extends CommonOptions {
  states?: boolean;
  resolved?: boolean;
  werror?: boolean;
}

export const analyzeCommand: Command = {
  usage: "analyze <file>",
  description: "show a grammar's diagnostics and counts, and write nothing",
  examples: ["margana analyze calc.syn", "margana analyze sql.y --states | less"],
  flags: [
    { usage: "--states", help: "list the rules, and every state's items and actions" },
    // The list is made too quickly for threads to help, but scripts may pass this.
    { usage: "-j, --jobs <count>", parse: positiveInteger },
    { usage: "--resolved", help: "also explain conflicts that precedence and the like settle" },
    { usage: "--werror", help: "treat warnings as errors" },
  ],
  run: analyze,
};

function analyze(file: string, flags: Flags): number {
  const request = requestFor(file, flags);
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
