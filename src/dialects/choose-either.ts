// `dialectFor` where a grammar may be in either dialect.
import { anagramDialect } from "./anagram/dialect";
import { dialectFor as yaccDialectFor } from "./choose-yacc";
import type { Dialect } from "./dialect";
import { isYaccName } from "./file-names";
import type { YaccFlags } from "./yacc/flags";

/** A yacc command gives its flags, and its file is yacc whatever it is called. */
export function dialectFor(name: string, flags?: YaccFlags, define?: readonly string[]): Dialect {
  return flags || isYaccName(name) ? yaccDialectFor(name, flags, define) : anagramDialect;
}
