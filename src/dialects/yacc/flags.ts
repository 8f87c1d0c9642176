// What the flags of a yacc command say. It is plain data, so that it can go to a worker.

/** The bison whose language and behaviour margana follows. */
export const BISON_VERSION = [3, 8, 2];

export type ReportItem = "states" | "itemsets" | "lookaheads" | "solved" | "counterexamples";

export interface OutputFlags {
  output?: string;
  filePrefix?: string;
  /** Each of these is a name, or true for the usual one. */
  header?: string | boolean;
  graph?: string | boolean;
  xml?: string | boolean;
  html?: string | boolean;
  /** With none, there is no report unless the grammar asks for one. */
  reportItems?: ReportItem[];
  reportFile?: string;
  /** The namings to write if neither a flag nor the grammar names the outputs. By default, bison's. */
  guess?: "both" | "yacc";
}

export interface YaccFlags {
  /** Each text is `name` or `name=value`. A forced one overrules the grammar. */
  definitions?: { text: string; isForced: boolean }[];
  namePrefix?: string;
  language?: string;
  skeleton?: string;
  yaccMode?: boolean;
  /** In yacc mode, the parser declares yylex and yyerror, as POSIX asks. */
  posix?: boolean;
  locations?: boolean;
  debug?: boolean;
  tokenTable?: boolean;
  noLines?: boolean;
  /** How paths are spelled inside the outputs. The first prefix that fits is replaced. */
  prefixMaps?: [prefix: string, replacement: string][];
  /** The words of the -W flags. */
  warnings?: string[];
  /** No file is written. */
  checksOnly?: boolean;
  /** Diagnostics show no source lines. */
  hidesExcerpts?: boolean;
  /** What bison refuses is an error, even where margana can make sense of it. */
  strict?: boolean;
  /** Without these, outputs are named as `margana build` names them. */
  outputs?: OutputFlags;
}
