// The contract between the generator and whatever writes a parser.
//
// The generator promises a grammar without errors, and tables in the form that `packing` asks for;
// src/core/tables.ts says how they are read. A skeleton alone knows the engine, the names in it, and
// what a reference such as `$1` becomes. It promises that:
// - the same grammar and paths give the same bytes on every machine;
// - the user's code is copied whole, and the user's text stays text in strings, comments and `#line`;
// - every file starts with CWriter's banner, by which a later build knows that it may replace it;
// - it touches no file, and reports what it cannot write instead of writing something else.
import type { Automaton } from "../core/automaton";
import type { PackedTables, Packing } from "../core/tables";
import type { Reporter } from "../diagnostics/reporter";
import type { RuleId } from "../grammar/grammar";
import type { Output, TableSize } from "./output";

export interface Emission {
  automaton: Automaton;
  tables: PackedTables;
  /** These are never reduced, so their actions can be left out. */
  uselessRules: Set<RuleId>;
  /** The grammar's path as `#line` gives it. */
  linePath: string;
  /** The path of one of the outputs as `#line` gives it, from its name. */
  linePathOf(name: string): string;
  reporter: Reporter;
}

export interface Emitted {
  /** The parser comes first, and then its header. */
  files: Output[];
  tableSizes: TableSize[];
}

/** A file that describes the automaton. It is written even if conflicts fail the build, since it explains them. */
export interface Report {
  name: string;
  write(automaton: Automaton, grammarPath: string): Iterable<string | Uint8Array>;
}

/** The writer of one grammar's parser. */
export interface Skeleton {
  packing: Packing;
  reports: Report[];
  write(emission: Emission): Emitted;
}
