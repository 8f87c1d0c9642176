// The tables that every skeleton's engine reads. `declare` gives each its name and qualifiers.
import type { PackedTables } from "../../../core/tables";
import type { CWriter } from "../../../emit/c-writer";
import { writePackedTables } from "../../../emit/packed-tables";
import { INVALID_SYMBOL, type YaccGrammar } from "../grammar";

export type Declarer = (name: string) => (type: string) => string;

/** Beyond this, token codes are searched for, and not looked up in a table. */
const MAX_CODE_TABLE = 1 << 17;

/** A parser that traces keeps every state, so that its trace matches the report's numbers. */
export function foldsStates({ tree }: YaccGrammar): boolean {
  return !tree.isEnabled("parse.trace");
}

export function hasSparseCodes(grammar: YaccGrammar): boolean {
  return grammar.highestCode > Math.max(MAX_CODE_TABLE, 2 * grammar.terminalCount);
}

/** `translate` is indexed by a token's code, or if codes are sparse, by the code's place in `token_code`. */
export function writeCodeTables(out: CWriter, grammar: YaccGrammar, declare: Declarer): void {
  const { declared, terminalCount } = grammar;
  if (hasSparseCodes(grammar)) {
    const tokens = declared.slice(0, terminalCount).sort((a, b) => (a.code ?? 0) - (b.code ?? 0));
    const codes = tokens.map(({ code }) => code ?? 0);
    const symbols = tokens.map(({ id }) => id);
    out.table("The token codes, ascending.", declare("token_code"), codes);
    out.table("The symbol for each of those codes.", declare("translate"), symbols);
    return;
  }
  const symbols = new Int32Array(grammar.highestCode + 1).fill(INVALID_SYMBOL);
  for (let id = 0; id < terminalCount; id++) symbols[declared[id].code ?? 0] = id;
  out.table("The symbol for each token code.", declare("translate"), symbols);
}

/** The packed tables, `rule_column` and `rule_length`. */
export function writeParseTables(out: CWriter, tables: PackedTables, declare: Declarer): void {
  // If every rule has a case, gcc sees the switch's default read past the last rule, and warns. So there is a spare entry.
  const columns = new Int32Array(tables.ruleColumn.length + 1);
  columns.set(tables.ruleColumn);
  writePackedTables(out, tables, declare);
  out.table("Each rule's left side, counting nonterminals from 0.", declare("rule_column"), columns);
  out.table("The number of symbols in each rule.", declare("rule_length"), tables.ruleLength);
}

export function writeStateSymbols(out: CWriter, { stateSymbol }: PackedTables, declare: Declarer): void {
  out.table("The symbol on which each state is entered.", declare("state_symbol"), stateSymbol);
}

/** `literals` come from symbol-names.ts. A null pointer follows them. */
export function writeNameTable(out: CWriter, comment: string, declared: string, literals: readonly string[]): void {
  out.write(`/* ${comment} */\n${declared}[] = {\n  ${literals.join(",\n  ")},\n  YY_NULLPTR\n};\n\n`);
}
