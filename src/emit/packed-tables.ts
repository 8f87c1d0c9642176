import type { PackedTables } from "../core/tables";
import type { Grammar } from "../grammar/grammar";
import type { CWriter } from "./c-writer";

/** More than most parsers take for their tables, names and actions. */
export function expectedBytesOf({ source }: Grammar, { entry, keptStates }: PackedTables): number {
  return 4 * source.text.length + 16 * entry.length + 48 * keptStates.length;
}

/** Writes the tables that both engines share. `declare` gives each its name and qualifiers. */
export function writePackedTables(
  out: CWriter,
  tables: PackedTables,
  declare: (name: string) => (type: string) => string,
): void {
  out.table(
    "Where each state's own actions start in the entry table; 0 if it has none.",
    declare("action_base"),
    tables.actionBase,
  );
  out.table(
    "Where the actions that each state shares with others start.",
    declare("template_base"),
    tables.templateBase,
  );
  out.table("Each state's action where it has no entry.", declare("default_action"), tables.defaultAction);
  out.table("Where each state's gotos start.", declare("goto_base"), tables.gotoBase);
  out.table("Each column's goto where a state has no entry.", declare("default_goto"), tables.defaultGoto);
  out.table(
    "Interleaved rows of actions and gotos. A row's entry for a symbol is at its base plus the symbol.",
    declare("entry"),
    tables.entry,
  );
  out.table(
    "The symbol of each entry, which tells whether it belongs to the row being searched.",
    declare("check"),
    tables.check,
  );
}

/** The tables by which an engine finds the columns that lead past unit rules. */
export function writeShortCuts(
  out: CWriter,
  { columnOf, choices, classOf }: PackedTables,
  declare: (name: string) => (type: string) => string,
): void {
  out.table(
    "For each nonterminal, a column of gotos that lead past unit rules; or after the last column, a row of choices.",
    declare("column_of"),
    columnOf,
  );
  out.table(
    "In each row: whether a token may be read first, the column if none is known, and the column for each class.",
    declare("choices"),
    choices,
  );
  out.table("Each token's class. Tokens of a class end every chain of unit rules alike.", declare("class_of"), classOf);
}
