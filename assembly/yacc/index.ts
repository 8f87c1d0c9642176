// What the host calls. The module holds one file at a time, and the host copies out what it keeps.
import { File } from "./file";
import { NONE } from "./protocol";
import { RecordTable } from "./record-table";
import { Text } from "./text";

export { tableOf } from "./file";
export { listTokens } from "./lexer";
export { addName, appendName, lowerRules, writeRule } from "./lower";
export { newPrinter, printPiece } from "./print-actions";
export { resolveReferences } from "./references";
export { readRules } from "./rules";

/** Frees the last file. The host then writes the bytes. */
export function openFile(length: i32): File {
  heap.reset();
  const file = new File(length);
  // The start rule is written last.
  file.rules.add(NONE);
  return file;
}

export function listLineStarts(file: File): void {
  file.text.listLineStarts(file.lineStarts);
}

export function newText(length: i32): Text {
  return new Text(length);
}

export function resize(records: RecordTable, count: i32): void {
  records.resize(count);
}
