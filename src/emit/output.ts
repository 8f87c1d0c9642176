import type { OutputFile } from "../text/source";

/** A generated file, with what decides whether it may take the place of another. */
export interface Output extends OutputFile {
  /** The grammar or a parameter spells the name out. Otherwise margana chose it, and a file there may be someone's work. */
  isNamedByUser?: boolean;
  /** Several grammars may write it, as they do location.hh, provided that they agree on its contents. */
  isShared?: boolean;
}

/** One numeric table of a parser, and its size once compiled. */
export interface TableSize {
  name: string;
  bytes: number;
}
