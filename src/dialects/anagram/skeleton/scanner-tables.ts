// The tables of a generated scanner.
//
// ag_transition has a row for each state of the automaton, and a column for each class of characters. An entry below
// AG_STOP is where the next state's row starts. Any other ends the token, and says what to do: see StopCodes. Row 0
// and column 0 always say to ask the full scanner, so that the quick loop needs no test for the rare cases: states
// with empty or adjacent candidates start in that row, and a zero byte or a byte of UTF-8 is in that column.
import { flattened, listAt } from "../../../collections/lists";
import type { Dfa } from "../../../core/token-automaton";
import { narrowestType } from "../../../emit/c-writer";
import { NONE } from "../../../grammar/grammar";
import { classOf, type Scanner } from "../../../grammar/scanner";
import { CONTROL_CODES, type ScannerSource } from "../scanner/patterns";
import { stateScannerOf } from "../scanner/start-states";
import { begunPatterns, StopCodes } from "../scanner/stop-codes";
import type { TableWriter } from "./tables";
import { valueKinds } from "./token-values";
import { writeWordTable } from "./word-table";

const BLANK = 0x20;
const FIRST_WIDE_CODE = 0x80;

export function writeScannerTables(writer: TableWriter, source: ScannerSource): void {
  const { grammar, automaton, features, style, out } = writer;
  const { scanner, patterns } = source;
  const { dfa, startOf, hasSpecialTokens } = stateScannerOf(automaton, source);
  const stopCodes = new StopCodes(grammar.terminalCount, source);
  const classCount = scanner.characters.count;
  const columns = classCount + 1;
  const { states, firstFinal } = finalStatesLast(dfa, classCount);
  const rows = new Int32Array(states.length);
  for (const [index, state] of states.entries()) rows[state] = (index + 1) * columns;
  const rowOf = (state: number): number => rows[state];
  const stop = (states.length + 1) * columns;
  const note = stop + stopCodes.firstRun + patterns.length;
  const isNoted = new Set(
    features.LINES_AND_COLUMNS ? CONTROL_CODES.map((code) => classOf(scanner.characters, code)) : [],
  );

  const transitions = new Int32Array(stop).fill(stop + stopCodes.ask);
  const stopCodeOf = stopCodes.of(dfa);
  stopCodeOf.forEach((code, state) => {
    for (let column = 0; column < classCount; column++) {
      const next = dfa.next[state * classCount + column];
      transitions[rowOf(state) + column + 1] =
        next === NONE ? stop + code : rowOf(next) + (isNoted.has(column) ? note : 0);
    }
  });
  // Blanks are so common that it pays to pass them by a loop of their own, if no token ever starts with one.
  const skipsBlank = (start: number): boolean => {
    const state = dfa.next[start * classCount + classOf(scanner.characters, BLANK)];
    return state !== NONE && states.indexOf(state) >= firstFinal && stopCodeOf[state] === stopCodes.skip;
  };
  out.line(`/* The scanner's automaton has a row of AG_COLUMNS entries for each state. An entry below AG_STOP is the next state's
   row; no token goes on from those from AG_FIRST_FINAL up. Any other is AG_STOP plus what the text so far is: a terminal, AG_SKIP for disregarded text, AG_WORD for a word
   to look up, AG_FIRST_RUN plus a pattern that has a procedure, or AG_ASK if it takes more work to tell. A row has
   AG_NOTE added where the character matters to lines and columns. */`);
  writer.define({
    AG_COLUMNS: columns,
    AG_FIRST_FINAL: (firstFinal + 1) * columns,
    AG_STOP: stop,
    AG_SKIP: stopCodes.skip,
    AG_WORD: stopCodes.word,
    AG_ASK: stopCodes.ask,
    AG_FIRST_RUN: stopCodes.firstRun,
    AG_NOTE: note,
    AG_BLANKS_ARE_SKIPPED: Number(scanner.adjacent.length === 0 && dfa.starts.subarray(1).every(skipsBlank)),
    AG_ANY_ROW: rowOf(dfa.starts[0]),
    AG_END_TOKEN: scanner.endToken,
  });
  const entryType = narrowestType(
    0,
    transitions.reduce((most, entry) => Math.max(most, entry)),
  ).name;
  out.line(`#define AG_HELD AG_STACK_SIZE\ntypedef ${entryType === "int" ? "AG_INT32" : entryType} ag_entry_type;\n`);
  writer.table("ag_transition", "The rows. Row 0 and column 0 are all AG_ASK.", transitions);
  writeClasses(writer, scanner);
  const startRow = (state: number): number => rowOf(dfa.starts[startOf[state]]);
  writer.table("ag_start_row", "The row for the candidates of each of the parser's states.", writer.byState(startRow));
  if (features.EMPTY_TOKENS || features.ADJACENT_TOKENS) {
    const quickRows = writer.byState((state) => (hasSpecialTokens[startOf[state]] ? 0 : startRow(state)));
    writer.table("ag_quick_row", "The same, but 0 where an empty or adjacent token may be one of them.", quickRows);
  }
  const matches = flattened([[], ...states.map((state) => [...listAt(dfa.matches, state)])]);
  writer.table("ag_first_match", "Where the matches of each row's state start in ag_matches.", matches.starts);
  writer.table("ag_matches", "The patterns that have matched, best first.", matches.values);
  writer.table(
    "ag_pattern_token",
    "Each pattern's terminal, or AG_SKIP or AG_WORD.",
    patterns.map((pattern) => stopCodes.tokenOf(pattern)),
  );
  if (features.TOKEN_PROCEDURES)
    writer.table(
      "ag_has_procedure",
      "Whether each has a procedure.",
      patterns.map(({ rule }) => (rule?.procedure ? 1 : 0)),
    );
  if (features.EMPTY_TOKENS) writeEmptyPatterns(writer, source);
  if (features.ADJACENT_TOKENS)
    writer.table("ag_adjacent", "The terminals before which nothing is skipped.", scanner.adjacent);
  if (features.WORDS) writeWordTable(writer, scanner, stopCodes);
  if (features.TOKEN_VALUES)
    writer.table("ag_value_kind", "Which kind of value each terminal has.", valueKinds(grammar));
  if (!features.EXPECTED_MESSAGE) return;

  const labels = new Map([["", 0]]);
  const patternOf = begunPatterns(dfa, source);
  const begun = states.map((state) => {
    const pattern = patternOf[state];
    const label = pattern === NONE || patterns[pattern].owner.hidden ? "" : patterns[pattern].label;
    return labels.get(label) ?? labels.set(label, labels.size).size - 1;
  });
  writer.table("ag_begun", "The token that each row's state is on the way to, in the next table, or 0.", [0, ...begun]);
  out.strings("Those tokens' names.", `static ${style.strings("ag_begun_names")}`, [...labels.keys()]);
}

/** The order of the rows. A final state has no transitions, so the scanner need not look at the character after it. */
function finalStatesLast({ next }: Dfa, classCount: number): { states: number[]; firstFinal: number } {
  const inner: number[] = [];
  const final: number[] = [];
  for (let state = 0; state * classCount < next.length; state++) {
    const row = next.subarray(state * classCount, (state + 1) * classCount);
    (row.every((target) => target === NONE) ? final : inner).push(state);
  }
  return { states: [...inner, ...final], firstFinal: inner.length };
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
