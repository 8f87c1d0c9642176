// What the flags of a yacc command say.

export interface OutputFlags {
  output?: string;
  filePrefix?: string;
  /** A name, or true for the usual one. */
  header?: string | boolean;
  report?: string | boolean;
  /** The namings to write if neither a flag nor the grammar names the outputs. By default, bison's. */
  guess?: "both" | "yacc";
}

export interface YaccFlags {
  /** Each is `name` or `name=value`. */
  define?: string[];
  forceDefine?: string[];
  namePrefix?: string;
  yaccMode?: boolean;
  locations?: boolean;
  debug?: boolean;
  tokenTable?: boolean;
  noLines?: boolean;
  /** Without these, outputs are named as `margana build` names them. */
  outputs?: OutputFlags;
}
