// `dialectFor` where every grammar is yacc.
import type { Dialect } from "./dialect";
import { yaccDialect } from "./yacc/dialect";
import type { YaccFlags } from "./yacc/flags";

export function dialectFor(_name: string, flags?: YaccFlags, define: readonly string[] = []): Dialect {
  const definitions = [...(flags?.definitions ?? []), ...define.map((text) => ({ text, isForced: false }))];
  return yaccDialect({ ...flags, definitions });
}
