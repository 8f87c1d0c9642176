// Test input as the interpreter sees it: text, or the names of tokens.

import type { Input } from "../stepper/input";
import { readerFor } from "../stepper/readers";
import { readable } from "../text/bytes";
import type { Position } from "../text/source";
import type { Machine } from "./machine";

export type { Input };

/** Returns a function that makes an Input of each byte string. */
export function inputReader(machine: Machine): (text: string) => Input {
  const open = readerFor(machine, machine.input);
  return (text) => open(machine.keepsCarriageReturns ? text : text.replaceAll("\r", ""));
}

/** The line and column that a compiled parser would give. */
export function positionIn(
  text: string,
  offset: number,
  { tabSpacing, input }: Pick<Machine, "tabSpacing" | "input">,
): Position {
  const lineStart = offset > 0 ? text.lastIndexOf("\n", offset - 1) + 1 : 0;
  let line = 1;
  for (let at = text.indexOf("\n"); at >= 0 && at < lineStart; at = text.indexOf("\n", at + 1)) line++;
  const bytes = text.slice(lineStart, offset);
  let column = 1;
  for (const character of input.kind === "text" && input.lexicon.isWide ? readable(bytes) : bytes) {
    if (character === "\t") column += tabSpacing - ((column - 1) % tabSpacing);
    else if (character !== "\r" && character !== "\f") column++;
  }
  return { line, column: column + Math.max(0, offset - text.length) };
}
