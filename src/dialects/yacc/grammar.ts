import type { Grammar } from "../../grammar/grammar";
import type { Code } from "../../text/source";
import type { YaccSymbol } from "./read/symbols";
import type { YaccTree } from "./read/tree";

/** A Grammar with all that only a yacc file has. Its code has had its references rewritten. */
export interface YaccGrammar extends Grammar {
  tree: YaccTree;
  /** These two run parallel to `symbols` and `rules`. */
  declared: YaccSymbol[];
  actions: (Code | undefined)[];
  initialAction: Code | undefined;
}

export function highestCode({ declared, terminalCount }: YaccGrammar): number {
  return declared.slice(0, terminalCount).reduce((highest, { code = 0 }) => Math.max(highest, code), 0);
}
