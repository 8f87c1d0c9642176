// From a grammar's text to its automaton, and on to C. Nothing here touches files.
import { diagnose, type Findings } from "./analysis/diagnose";
import type { Counts } from "./analysis/summary";
import type { Level, Settings } from "./config/settings";
import { Automaton } from "./core/automaton";
import { Stopwatch, type Timings } from "./core/stopwatch";
import { type Diagnostic, fileError } from "./diagnostics/diagnostic";
import { Reporter } from "./diagnostics/reporter";
import { emitAnagram, packForAnagram } from "./emit/anagram/emit";
import type { Emitted } from "./emit/c-writer";
import { emitYacc } from "./emit/yacc/emit";
import { foldsStates } from "./emit/yacc/features";
import { buildPaths, type YaccPaths } from "./emit/yacc/paths";
import { GrammarFlag } from "./grammar/grammar";
import type { SynGrammar } from "./syn/numbering";
import { type ConfigurationSource, parseWithConfiguration, readSyntaxFile } from "./syn/read";
import { MAX_CORE_BYTES, MAX_FILE_BYTES } from "./text/limits";
import { type OutputFile, Source, type SourceFile } from "./text/source";
import { readYaccFile, type YaccFlags, type YaccGrammar } from "./yacc/read";

export interface ConfigurationFile extends SourceFile {
  level: Level;
}

/** Everything that decides what is made of a grammar. It is plain data, so that it can go to a worker. */
export interface Request {
  file: SourceFile;
  configuration: ConfigurationFile[];
  /** The grammar's path in `#line` directives, if that is not its name. */
  linePath?: string;
  /** Read the file as yacc, with these flags, whatever it is called. */
  yacc?: YaccFlags;
  warningsAreErrors?: boolean;
  listResolved?: boolean;
  /** Find every state's look-aheads, as listings and the interpreter need. */
  allLookaheads?: boolean;
  /** Counting the states that input can reach takes a walk that a plain build does not need. */
  wantsStatistics?: boolean;
}

export interface Compiled extends Findings {
  grammar: SynGrammar | YaccGrammar;
  settings: Settings;
  automaton: Automaton;
}

export interface Statistics extends Counts {
  tableBytes: number;
  timings: Timings;
}

export interface Outcome {
  /** None if there is an error. */
  files: OutputFile[];
  diagnostics: Diagnostic[];
  statistics?: Statistics;
}

export function isYaccName(name: string): boolean {
  return [".y", ".yy", ".ypp"].some((extension) => name.toLowerCase().endsWith(extension));
}

export function generate(request: Request): Outcome {
  const reporter = new Reporter();
  const clock = new Stopwatch();
  const outcome: Outcome = { files: [], diagnostics: reporter.diagnostics };
  guarded(request, reporter, () => {
    const compiled = compile(request, "build", reporter, clock);
    if (!compiled || reporter.failed) return;
    const { files, tableBytes } = emit(compiled, request, reporter, clock);
    outcome.files = files;
    if (request.wantsStatistics) outcome.statistics = { ...countsOf(compiled), tableBytes, timings: clock.timings };
  });
  return reporter.failed ? { ...outcome, files: [] } : outcome;
}

/** Reads a grammar, builds its automaton and reports on both. Call it within `guarded`. */
export function compile(
  request: Request,
  purpose: "build" | "inspect",
  reporter: Reporter,
  clock = new Stopwatch(),
): Compiled | undefined {
  const read = clock.time("read", () => readGrammar(request, reporter));
  if (!read) return undefined;
  const { grammar, settings } = read;
  // What cannot be built can still be analysed, as the LALR(1) grammar that it is.
  for (const { span, message } of grammar.dialect === "yacc" ? grammar.tree.unsupported : []) {
    reporter[purpose === "build" ? "error" : "warning"](span, "unsupported", message);
  }
  if (reporter.failed) return undefined;
  if (request.listResolved) grammar.flags |= GrammarFlag.RecordResolved;
  if (request.allLookaheads || (grammar.dialect === "yacc" && request.yacc && grammar.tree.verbose))
    grammar.flags |= GrammarFlag.AllLookaheads;

  const automaton = new Automaton(grammar, clock);
  return {
    grammar,
    settings,
    automaton,
    ...clock.time("diagnose", () => diagnose(grammar, automaton, settings, reporter)),
  };
}

export function emit(
  compiled: Compiled,
  request: Request,
  reporter: Reporter,
  clock = new Stopwatch(),
  paths?: YaccPaths,
): Emitted {
  const { grammar, automaton, uselessRules } = compiled;
  const linePath = request.linePath ?? request.file.name;
  if (grammar.dialect === "anagram") {
    const tables = clock.time("pack", () => packForAnagram(grammar, automaton));
    return clock.time("emit", () => emitAnagram(grammar, automaton, tables, linePath, reporter));
  }
  const tables = clock.time("pack", () => automaton.pack(foldsStates(grammar)));
  const allPaths = { ...(paths ?? buildPaths(request.file.name, grammar.tree)), grammar: linePath };
  return clock.time("emit", () => emitYacc(grammar, automaton, tables, allPaths, uselessRules));
}

export function countsOf({ grammar, automaton, conflicts, uselessRules }: Compiled): Counts {
  const { rules, symbols, terminalCount } = grammar;
  return {
    rules: rules.length - uselessRules.size,
    states: automaton.stateCount,
    terminals: terminalCount,
    nonterminals: symbols.length - terminalCount,
    conflicts,
  };
}

/** Runs `work`, turning faults in the input and exhausted memory into diagnostics. */
export function guarded(request: Request, reporter: Reporter, work: () => void): void {
  const refuse = (message: string): number => reporter.diagnostics.push(fileError(request.file.name, "limit", message));
  try {
    if (request.file.text.length > MAX_FILE_BYTES)
      refuse(`the file is larger than the limit of ${MAX_FILE_BYTES >> 20} MiB`);
    else reporter.attempt(work);
  } catch (error) {
    const isOutOfMemory =
      error instanceof WebAssembly.RuntimeError ? /unreachable/.test(error.message) : error instanceof RangeError;
    if (!isOutOfMemory) throw error;
    refuse(`out of memory: the grammar needs more than there is, or than the limit of ${MAX_CORE_BYTES / 2 ** 30} GiB`);
  }
  for (const diagnostic of request.warningsAreErrors ? reporter.diagnostics : []) {
    if (diagnostic.severity === "warning") diagnostic.severity = "error";
  }
}

export function configurationSources(files: ConfigurationFile[]): ConfigurationSource[] {
  return files.map((file) => ({ source: new Source(file), level: file.level }));
}

function readGrammar(request: Request, reporter: Reporter): Pick<Compiled, "grammar" | "settings"> | undefined {
  const source = new Source(request.file);
  const configuration = configurationSources(request.configuration);
  if (!request.yacc && !isYaccName(source.name)) {
    const grammar = readSyntaxFile(source, configuration, reporter);
    return grammar && { grammar, settings: grammar.settings };
  }
  const { settings } = parseWithConfiguration(undefined, configuration, reporter);
  const grammar = readYaccFile(source, request.yacc ?? {}, reporter);
  return grammar && { grammar, settings };
}

/** Each `--set` is read as a configuration file of its own. */
export function overrideFiles(assignments: readonly string[]): ConfigurationFile[] {
  return assignments.map((text) => ({ name: "--set", text, level: "command-line" }));
}
