// The one driver: from a grammar's text to its automaton, and on to C. Nothing here touches files.
import type { AnalysisOptions } from "./analysis/contract";
import { diagnose, type Findings } from "./analysis/diagnose";
import type { Counts } from "./analysis/summary";
import type { Settings } from "./config/settings";
import { Automaton } from "./core/automaton";
import { Stopwatch, type Timings } from "./core/stopwatch";
import { type Diagnostic, fileError } from "./diagnostics/diagnostic";
import { guarded } from "./diagnostics/guard";
import { Reporter } from "./diagnostics/reporter";
import { dialectFor } from "./dialects/choose";
import type { Dialect, Purpose } from "./dialects/dialect";
import { reportIgnoredOverrides } from "./dialects/overrides";
import type { YaccFlags } from "./dialects/yacc/flags";
import type { Output, TableSize } from "./emit/output";
import { type Grammar, GrammarFlag, ruleCountOf, symbolCountOf } from "./grammar/grammar";
import { configurationSources, type Request } from "./request";
import { Source } from "./text/source";

export interface Compiled extends Findings {
  dialect: Dialect;
  grammar: Grammar;
  settings: Settings;
  automaton: Automaton;
  options: AnalysisOptions;
}

export interface Statistics extends Counts {
  tableBytes: number;
  timings: Timings;
}

export interface Generated {
  /** None if there is an error. */
  files: Output[];
  diagnostics: Diagnostic[];
  statistics?: Statistics;
  tableSizes?: TableSize[];
  /**
   * Listings such as NAME.output, which are given even if conflicts fail the grammar. They can be too large to hold, so
   * the caller streams them: each piece must be written or copied before the next is asked for.
   */
  reports: { name: string; pieces(): Iterable<string | Uint8Array> }[];
}

/** A plain build does not load the search for conflicts' causes. A caller that wants it passes `investigate`. */
export function generate(request: Request, investigate?: (compiled: Compiled) => void): Generated {
  const reporter = new Reporter();
  const clock = new Stopwatch();
  const generated: Generated = { files: [], diagnostics: reporter.diagnostics, reports: [] };
  const { linePath = request.file.name, lineFolder = "" } = request;
  const linePathOf = (name: string): string => (/^(?:[A-Za-z]:)?[\\/]/.test(name) ? name : lineFolder + name);
  const build = (): void => {
    const compiled = compile(request, "build", reporter, clock);
    if (!compiled) return;
    if (request.conflictDepth === "search") investigate?.(compiled);
    const { dialect, grammar, automaton, uselessRules } = compiled;
    const skeleton = dialect.skeleton(grammar, request.existingHeader);
    generated.reports = skeleton.reports.map(({ name, write }) => ({ name, pieces: () => write(automaton, linePath) }));
    if (reporter.failed) return;
    const tables = clock.time("pack", () => automaton.pack(skeleton.packing));
    const emission = { automaton, tables, uselessRules, linePath, linePathOf, reporter };
    const { files, tableSizes } = clock.time("emit", () => skeleton.write(emission));
    generated.files = files;
    if (!request.wantsStatistics) return;
    const tableBytes = tableSizes.reduce((sum, { bytes }) => sum + bytes, 0);
    generated.statistics = { ...countsOf(compiled), tableBytes, timings: clock.timings };
    generated.tableSizes = tableSizes;
  };
  guarded(request, reporter, () => {
    reporter.attempt(build);
    if (request.yacc) applyYaccFlags(request, request.yacc, generated);
  });
  return reporter.failed ? { ...generated, files: [] } : generated;
}

/** What the flags of a yacc command make of a build's files and diagnostics. The diagnostics are changed in place. */
function applyYaccFlags({ file }: Request, flags: YaccFlags, generated: Generated): void {
  const { files, diagnostics } = generated;
  // Bison lets a build go on without a report that has another output's name. For margana-yacc, it is a clash.
  generated.reports = generated.reports.filter(({ name }) => {
    if (!flags.strict || files.every((output) => output.name !== name)) return true;
    const message = `${name} is another output, so this report is not written`;
    diagnostics.push({ ...fileError(file.name, "output-clash", message), severity: "warning" });
    return false;
  });
  const found = diagnostics.splice(0);
  for (const diagnostic of dialectFor(file.name, flags).applyWarningFlags?.(found) ?? found)
    diagnostics.push(flags.hidesExcerpts ? { ...diagnostic, excerpt: "" } : diagnostic);
  if (flags.checksOnly) Object.assign(generated, { files: [], reports: [] });
}

/** Reads a grammar, builds its automaton and reports on both. Call it within `guarded`. */
export function compile(
  request: Request,
  purpose: Purpose,
  reporter: Reporter,
  clock = new Stopwatch(),
): Compiled | undefined {
  const dialect = dialectFor(request.file.name, request.yacc, request.define);
  const readGrammar = (source: Source, purpose: Purpose, reporter: Reporter): ReturnType<Dialect["read"]> => {
    const configuration = configurationSources(request.configuration);
    const read = dialect.read({ source, configuration, purpose }, reporter);
    if (!read || reporter.failed) return undefined;
    if (request.listResolved) read.grammar.policies.flags |= GrammarFlag.RecordResolved;
    if (request.allLookaheads) read.grammar.policies.flags |= GrammarFlag.AllLookaheads;
    return read;
  };
  const read = clock.time("read", () => readGrammar(new Source(request.file), purpose, reporter));
  if (!read) return undefined;
  const { grammar, settings } = read;
  reportIgnoredOverrides(request, dialect, settings, reporter);
  const automaton = new Automaton(grammar, clock);
  const reread = (text: string): Grammar | undefined => {
    const silent = new Reporter();
    let edited: Grammar | undefined;
    silent.attempt(() => {
      edited = readGrammar(grammar.source.edited(text), "inspect", silent)?.grammar;
    });
    return edited;
  };
  const options: AnalysisOptions = {
    checks: dialect,
    settings,
    file: request.file,
    depth: request.conflictDepth ?? "examples",
    listsResolved: request.listResolved === true,
    reread,
  };
  const findings = clock.time("diagnose", () => diagnose(automaton, options, reporter));
  return { dialect, grammar, settings, automaton, options, ...findings };
}

export function countsOf({ grammar, automaton, conflicts, uselessRules }: Compiled): Counts {
  return {
    rules: ruleCountOf(grammar) - uselessRules.size,
    states: automaton.stateCount,
    terminals: grammar.terminalCount,
    nonterminals: symbolCountOf(grammar) - grammar.terminalCount,
    conflicts,
  };
}
