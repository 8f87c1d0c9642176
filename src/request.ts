// What the driver is asked to do. It is plain data, so that it can go to a worker.
import type { AnalysisOptions } from "./analysis/contract";
import type { Level } from "./config/settings";
import type { ConfigurationSource } from "./config/statements";
import type { YaccFlags } from "./dialects/yacc/flags";
import { Source, type SourceFile } from "./text/source";

export interface ConfigurationFile extends SourceFile {
  level: Level;
}

/** What a command line or a caller says about every grammar that it names. */
export interface Overrides {
  /** The values of `--set`. */
  set?: readonly string[];
  /** The values of `-D`. */
  define?: readonly string[];
}

/** Everything that decides what is made of a grammar. */
export interface Request {
  file: SourceFile;
  configuration: ConfigurationFile[];
  /** The grammar's path in `#line` directives, if that is not its name. */
  linePath?: string;
  /** What comes before an output's relative name in `#line` directives: nothing, or a folder and a slash. */
  lineFolder?: string;
  /** A generator's header that is already there. If it is named after the parser, it is written even unasked. */
  existingHeader?: string;
  /** Read the file as yacc, with these flags, whatever it is called. */
  yacc?: YaccFlags;
  /** The values of `-D`. They come after those in `yacc`. */
  define?: readonly string[];
  warningsAreErrors?: boolean;
  /** By default, "examples". */
  conflictDepth?: AnalysisOptions["depth"];
  listResolved?: boolean;
  /** Find every state's look-aheads, as listings and the interpreter need. */
  allLookaheads?: boolean;
  /** Counting the states that input can reach takes a walk that a plain build does not need. */
  wantsStatistics?: boolean;
}

export function configurationSources(files: ConfigurationFile[]): ConfigurationSource[] {
  return files.map((file) => ({ source: new Source(file), level: file.level }));
}

/** Each `--set` is read as a configuration file of its own. */
export function overrideFiles(assignments: readonly string[], name = "--set"): ConfigurationFile[] {
  return assignments.map((text) => ({ name, text, level: "command-line" }));
}
