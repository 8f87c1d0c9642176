// The one place that asks which dialect a grammar is in.
import { anagramDialect } from "./anagram/dialect";
import type { Dialect } from "./dialect";
import { yaccDialect } from "./yacc/dialect";
import type { YaccFlags } from "./yacc/flags";

function isYaccName(name: string): boolean {
  return [".y", ".yy", ".ypp"].some((extension) => name.toLowerCase().endsWith(extension));
}

export function isGrammarName(name: string): boolean {
  return name.toLowerCase().endsWith(".syn") || isYaccName(name);
}

/** A yacc command gives its flags, and its file is yacc whatever it is called. */
export function dialectFor(name: string, flags?: YaccFlags, define: readonly string[] = []): Dialect {
  if (!flags && !isYaccName(name)) return anagramDialect;
  const definitions = [...(flags?.definitions ?? []), ...define.map((text) => ({ text, isForced: false }))];
  return yaccDialect({ ...flags, definitions });
}
