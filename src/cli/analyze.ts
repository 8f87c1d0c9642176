import { describeCounts } from "../analysis/conflicts";
import { listing } from "../analysis/listing";
import { summaryForGlr } from "../analysis/search/generalized";
import { reportState } from "../analysis/state-report";
import type { Analysis } from "../analysis/summary";
import { requestFor } from "../batch/requests";
import type { Automaton } from "../core/automaton";
import { fileError, hasErrors } from "../diagnostics/diagnostic";
import { isGeneralized } from "../grammar/grammar";
import { inspect, lostSentences } from "../inspect";
import type { Request } from "../request";
import { plural } from "../text/wording";
import { printAnnotations } from "./annotations";
import { type Command, type CommonOptions, EXIT, positiveInteger } from "./conventions";
import { SearchProgress } from "./search-progress";
import { print, printAll, printJson } from "./terminal";

interface Flags extends CommonOptions {
  states?: boolean;
  resolved?: boolean;
  searchTime?: number;
  werror?: boolean;
}

export const analyzeCommand: Command = {
  usage: "analyze <file>",
  description: "show a grammar's diagnostics and counts, and write nothing",
  examples: ["margana analyze calc.syn", "margana analyze sql.y --states | less"],
  flags: [
    { usage: "--states", help: "list the rules, and every state's items and actions" },
    // It does nothing, since threads would not help here, but scripts may pass it.
    { usage: "-j, --jobs <count>", parse: positiveInteger },
    { usage: "--resolved", help: "also explain conflicts that precedence and the like settle" },
    {
      usage: "--search-time <seconds>",
      help: "stop searching for causes and fixes after this long; 0 skips it",
      parse: seconds,
    },
    { usage: "--werror", help: "treat warnings as errors" },
  ],
  formats: ["sarif", "github"],
  run: analyze,
};

function analyze(file: string, flags: Flags): number {
  const { searchTime = Number.POSITIVE_INFINITY } = flags;
  const isText = flags.format === "text";
  const request: Request = {
    ...requestFor(file, flags),
    conflictDepth: "search",
    allLookaheads: flags.states,
    listResolved: flags.resolved,
    warningsAreErrors: flags.werror,
  };
  const progress = new SearchProgress(flags.werror);
  const { analysis, compiled } = inspect(request, (found, { rules, states, conflicts, diagnostics }) => {
    if (isText) print(`${file}: ${plural(rules, "rule")}, ${plural(states, "state")}, ${describeCounts(conflicts)}\n`);
    const left = progress.search(found, diagnostics, searchTime);
    if (searchTime > 0 && left === 0) diagnostics.push(...lostSentences(found));
    const message = `--search-time left ${plural(left, "listed conflict")} without a cause or fixes`;
    if (left > 0) diagnostics.push({ ...fileError(request.file.name, "search-stopped", message), severity: "note" });
  });
  progress.print(analysis.diagnostics);
  printAnnotations(flags.format, analysis.diagnostics);
  const listed = flags.states ? compiled?.automaton : undefined;
  if (flags.format === "json") {
    if (listed) printAll(jsonWithStates(analysis, listed));
    else printJson(analysis);
  } else if (compiled && isText) {
    const open = compiled.listed.filter((conflict) => conflict.open);
    if (isGeneralized(compiled.grammar) && open.length > 0) print(`${file}: ${summaryForGlr(open)}\n`);
    if (listed) printAll(listing(listed, { solved: flags.resolved }));
  }
  return hasErrors(analysis.diagnostics) ? EXIT.fault : EXIT.done;
}

function seconds(text: string): number {
  if (!/^\d+(?:\.\d+)?$/.test(text)) throw new Error("It must be a number of seconds, 0 or more.");
  return Number(text);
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
