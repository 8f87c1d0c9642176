// Standard output and error. Writing to the descriptors avoids loading Node's streams, which takes
// a tenth of a small build's time.
import { fstatSync } from "node:fs";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { formatDiagnostic } from "../diagnostics/format";
import { AccessError, errorCode, ifPossible, statusOf } from "../files/access";
import { writeAll } from "../files/descriptors";

const OUT = 1;
const ERROR = 2;

export const STANDARD_OUTPUT = "standard output";

/** Returns false if nobody is reading any more. */
function write(descriptor: number, text: string | Uint8Array): boolean {
  try {
    writeAll(descriptor, text);
    return true;
  } catch (error) {
    if (errorCode(error) === "EPIPE" || descriptor === ERROR) return false;
    throw new AccessError(STANDARD_OUTPUT, `cannot write: ${(error as Error).message}`);
  }
}

/** File names come from anywhere, and a terminal obeys control characters. Line ends and tabs are left alone. */
function harmless(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
  return text.replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f]/g, escaped);
}

/** As JSON has it, so that JSON stays valid. */
function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

export function print(text: string): void {
  write(OUT, harmless(text));
}

export function printError(text: string): void {
  write(ERROR, harmless(text));
}

/** Shows `text` in place of the terminal's last line. */
export function redrawLine(text: string): void {
  write(ERROR, `\r\x1b[K${text}`);
}

/** Stops early if the pipe is closed. */
export function printAll(pieces: Iterable<string | Uint8Array>): void {
  for (const piece of pieces) if (!write(OUT, piece)) return;
}

export function printJson(value: unknown): void {
  print(`${JSON.stringify(value, undefined, 2)}\n`);
}

export function errorsGoToTerminal(): boolean {
  const status = ifPossible(() => fstatSync(ERROR));
  // Only a device can be one, and asking Node about it is slow.
  if (!status?.isCharacterDevice() || status.rdev === statusOf("/dev/null")?.rdev) return false;
  return process.stderr.isTTY === true && process.env.TERM !== "dumb";
}

/** By default they are in colour on a terminal, unless NO_COLOR is set. */
export function printDiagnostics(diagnostics: readonly Diagnostic[], wantsColour?: boolean): void {
  if (diagnostics.length === 0) return;
  const colour = wantsColour ?? (!process.env.NO_COLOR && errorsGoToTerminal());
  write(ERROR, diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, colour)).join(""));
}
