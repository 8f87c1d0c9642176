// The hash table in which a scanner looks up what the word token has matched. It has open addressing. Words are spelled
// in the columns of the scanner's automaton, so the cases of a letter are alike wherever the grammar takes them so.
import type { Scanner } from "../../../grammar/scanner";
import type { StopCodes } from "../scanner/stop-codes";
import type { TableWriter } from "./table-writer";

/** Odd, so that every character counts in the lowest bits. */
const MULTIPLIER = 37;
/** So many that most names meet an empty slot at once. */
const SLOTS_PER_WORD = 16;
/** The share of words that may have the same ends and length as another, if only those are to be hashed. */
const MOST_ALIKE = 1 / 4;

export function writeWordTable(writer: TableWriter, { keywords, wordToken }: Scanner, stopCodes: StopCodes): void {
  const words = keywords
    .filter(({ role }) => role !== "plain")
    .map(({ token, classes }) => ({ token, columns: classes.map((column) => column + 1) }));
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(SLOTS_PER_WORD * words.length)));
  const hash = (numbers: number[]): number =>
    numbers.reduce((sum, next) => (sum * MULTIPLIER + next) % slots.length, 0);
  const hashOfEnds = (columns: number[]): number => hash([columns[0], columns[columns.length - 1], columns.length]);
  // In UTF-8 neither the last character nor the length is at hand.
  const hashesEnds =
    !writer.features.UTF8 &&
    new Set(words.map(({ columns }) => hashOfEnds(columns))).size >= (1 - MOST_ALIKE) * words.length;

  const spellings = [0];
  for (const { token, columns } of words) {
    let slot = hashesEnds ? hashOfEnds(columns) : hash(columns);
    while (slots[slot] !== 0) slot = (slot + 1) % slots.length;
    slots[slot] = spellings.push(token) - 1;
    for (const column of columns) spellings.push(column);
    spellings.push(0);
  }
  const isReserved = new Int32Array(writer.grammar.terminalCount);
  for (const { token, role } of keywords) isReserved[token] = Number(role === "reserved word");

  writer.define({
    AG_WORD_TOKEN: wordToken,
    AG_NO_KEYWORD: stopCodes.plainWord,
    AG_WORD_HASH: MULTIPLIER,
    AG_HASHES_ENDS: Number(hashesEnds),
    AG_WORD_SLOTS: slots.length,
  });
  writer.table("ag_word_slot", "By a word's hash, where it starts in ag_words, or 0.", slots);
  writer.table("ag_words", "Each word's terminal, the columns of its characters, and a 0.", spellings);
  writer.table("ag_is_reserved", "Whether each terminal is a word that is never read as the word token.", isReserved);
}
