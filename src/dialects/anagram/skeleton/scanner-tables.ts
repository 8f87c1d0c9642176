// The tables of a generated scanner.
import { flattened, listAt } from "../../../collections/lists";
import { remembered } from "../../../collections/maps";
import { rangeOf } from "../../../core/text-services";
import type { Dfa } from "../../../core/token-automaton";
import { narrowestType } from "../../../emit/c-writer";
import { NONE } from "../../../grammar/grammar";
import { classOf, type Scanner } from "../../../grammar/scanner";
import type { ScannerSource } from "../scanner/patterns";
import { type StateScanner, stateScannerOf } from "../scanner/start-states";
import { begunPatterns, StopCodes } from "../scanner/stop-codes";
import { ScannerRows } from "./scanner-rows";
import type { TableWriter } from "./table-writer";
import { valueKinds } from "./token-values";
import { writeWordTable } from "./word-table";

const FIRST_WIDE_CODE = 0x80;

export function writeScannerTables(writer: TableWriter, source: ScannerSource): void {
  const { grammar, automaton, features } = writer;
  const { scanner } = source;
  const stateScanner = stateScannerOf(automaton, source);
  const { dfa } = stateScanner;
  const stopCodes = new StopCodes(grammar.terminalCount, source);
  const rows = new ScannerRows(dfa, source, stopCodes, features.LINES_AND_COLUMNS);
  writeRows(writer, rows, stopCodes);
  writer.define({ AG_ANY_ROW: rows.rowOf[dfa.starts[0]], AG_END_TOKEN: scanner.endToken });
  writeClasses(writer, scanner);
  writeStarts(writer, rows, stateScanner);
  writeMatches(writer, rows, dfa, source, stopCodes);
  if (features.EMPTY_TOKENS) writeEmptyPatterns(writer, source);
  if (features.ADJACENT_TOKENS)
    writer.table("ag_adjacent", "The terminals before which nothing is skipped.", scanner.adjacent);
  if (features.WORDS) writeWordTable(writer, scanner, stopCodes);
  if (features.TOKEN_VALUES)
    writer.table("ag_value_kind", "Which kind of value each terminal has.", valueKinds(grammar));
  if (features.EXPECTED_MESSAGE) writeBegunTokens(writer, rows, dfa, source);
}

function writeRows(writer: TableWriter, rows: ScannerRows, stopCodes: StopCodes): void {
  writer.out.line(`/* The scanner's automaton has a row of AG_COLUMNS entries for each state. An entry below AG_STOP is the next state's
   row, with AG_NOTE added if the character matters to lines and columns. No token goes on from AG_FIRST_FINAL or a later
   row. Any other entry is AG_STOP plus what the text so far is: a terminal, AG_SKIP for disregarded text, AG_WORD for a
   word to look up, AG_FIRST_RUN plus a pattern that has a procedure, or AG_ASK if it takes more work to tell. */`);
  writer.define({
    AG_COLUMNS: rows.columns,
    AG_FIRST_FINAL: rows.firstFinal,
    AG_STOP: rows.stop,
    AG_NOTE: rows.note,
    AG_SKIP: stopCodes.skip,
    AG_WORD: stopCodes.word,
    AG_ASK: stopCodes.ask,
    AG_FIRST_RUN: stopCodes.firstRun,
    AG_BLANKS_ARE_SKIPPED: Number(rows.skipsBlanks),
  });
  const { name } = narrowestType(0, rangeOf(rows.entries).greatest);
  writer.out.line(`typedef ${name === "int" ? "AG_INT32" : name} ag_entry_type;\n`);
  writer.table("ag_transition", "The rows. Row 0 and column 0 are all AG_ASK.", rows.entries);
}

function writeStarts(writer: TableWriter, rows: ScannerRows, { dfa, startOf, hasSpecialTokens }: StateScanner): void {
  const { features } = writer;
  const startRow = (state: number): number => rows.rowOf[dfa.starts[startOf[state]]];
  const quickRows = (): Int32Array =>
    writer.byState((state) => (hasSpecialTokens[startOf[state]] ? 0 : startRow(state)));
  writer.table("ag_start_row", "The row for the candidates of each of the parser's states.", writer.byState(startRow));
  if (features.FIRST_STEPS) {
    const starts = quickRows();
    const steps = Array.from({ length: rows.columns }, (_, column) =>
      Array.from(starts, (row) => rows.entries[row + column]),
    );
    writer.define({ AG_STATES: starts.length });
    writer.table(
      "ag_first_step",
      "For each column, its entry in those rows, or AG_ASK where an empty or adjacent token may come.",
      steps.flat(),
    );
  } else if (features.EMPTY_TOKENS || features.ADJACENT_TOKENS) {
    writer.table("ag_quick_row", "The same, but 0 where an empty or adjacent token may come.", quickRows());
  }
}

function writeMatches(
  writer: TableWriter,
  { states }: ScannerRows,
  dfa: Dfa,
  { patterns }: ScannerSource,
  stopCodes: StopCodes,
): void {
  const matches = flattened([[], ...states.map((state) => [...listAt(dfa.matches, state)])]);
  const tokens = patterns.map((pattern) => stopCodes.tokenOf(pattern));
  const procedures = patterns.map(({ rule }) => (rule?.procedure ? 1 : 0));
  writer.table("ag_first_match", "Where the matches of each row's state start in ag_matches.", matches.starts);
  writer.table("ag_matches", "The patterns that have matched, best first.", matches.values);
  writer.table("ag_pattern_token", "Each pattern's terminal, or AG_SKIP or AG_WORD.", tokens);
  if (writer.features.TOKEN_PROCEDURES) writer.table("ag_has_procedure", "Whether each has a procedure.", procedures);
}

function writeBegunTokens(writer: TableWriter, { states }: ScannerRows, dfa: Dfa, source: ScannerSource): void {
  const labels = new Map([["", 0]]);
  const patternOf = begunPatterns(dfa, source);
  const begun = states.map((state) => {
    const owner = patternOf[state] === NONE ? undefined : source.patterns[patternOf[state]].owner;
    return owner && !owner.hidden ? remembered(labels, owner.label, () => labels.size) : 0;
  });
  writer.table("ag_begun", "The token that each row's state is on the way to, in the next table, or 0.", [0, ...begun]);
  writer.out.strings("Those tokens' names.", `static ${writer.style.strings("ag_begun_names")}`, [...labels.keys()]);
}

function writeClasses(writer: TableWriter, { characters }: Scanner): void {
  const columnOf = (code: number): number => classOf(characters, code) + 1;
  const plainCodes = writer.features.UTF8 ? FIRST_WIDE_CODE : 256;
  writer.define({ AG_CLASS_OF_ZERO: columnOf(0) });
  const bytes = new Int32Array(256).map((_, code) => (code > 0 && code < plainCodes ? columnOf(code) : 0));
  writer.table("ag_class", "Each byte's column, or 0 if it is not simply a character.", bytes);
  if (!writer.features.UTF8) return;
  const starts = [FIRST_WIDE_CODE, ...characters.starts.filter((start) => start > FIRST_WIDE_CODE)];
  writer.table("ag_range_start", "The first character of each range beyond ASCII.", starts);
  writer.table("ag_range_class", "Each range's column.", starts.map(columnOf));
}

function writeEmptyPatterns(writer: TableWriter, { patterns, scanner }: ScannerSource): void {
  const listed = [...patterns.keys()].filter((at) => patterns[at].kind === "listed");
  const empty = listed.filter((at) => patterns[at].isNullable);
  const firstSolid = listed.find((at) => !scanner.emptyTokens.includes(patterns[at].token)) ?? patterns.length;
  writer.define({ AG_LEADING_EMPTIES: empty.filter((at) => at < firstSolid).length, AG_EMPTIES: empty.length });
  writer.table(
    "ag_empty_patterns",
    "The patterns that match the empty text. The leading ones head the list of tokens.",
    empty,
  );
}
