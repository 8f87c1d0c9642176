// Changes to a grammar's text: making them, and showing them.

import type { Fix } from "../../diagnostics/diagnostic";
import { printable } from "../../diagnostics/reporter";
import { readable } from "../../text/bytes";
import { cTokens } from "../../text/c-tokens";
import type { Source, SourceFile } from "../../text/source";
import { plural, shortened } from "../../text/wording";

/** With the white space around it. */
const MAX_SEPARATOR = 200;
const MAX_DIFF_LINES = 24;
const MAX_DIFF_WIDTH = 200;

/** Offsets in a Source's text, and the byte string that takes their place. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

export function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** Adds lines before what starts at `at`. */
export function linesBefore(source: Source, at: number, lines: string[]): Edit {
  const start = source.lineStart(at);
  const text = `${lines.join("\n")}\n`;
  return source.text.slice(start, at).trim() === "" ? insertion(start, text) : insertion(at, `\n${text}`);
}

/** Adds lines after what ends at `at`, and after a comment that finishes its line. */
export function linesAfter(source: Source, at: number, lines: string[]): Edit {
  const end = source.lineEnd(at);
  const endsLine = cTokens(source.text.slice(at, end)).every(
    ({ kind, text }) => text === ";" || (kind === "comment" && (text.startsWith("//") || text.endsWith("*/"))),
  );
  return endsLine ? insertion(end, `\n${lines.join("\n")}`) : insertion(at, `\n${lines.join("\n")}\n`);
}

/** Deletes some text, with its lines if nothing else is on them. */
export function deletion(source: Source, start: number, end: number): Edit {
  const [from, to] = [source.lineStart(start), source.lineEnd(end)];
  const isAlone = (source.text.slice(from, start) + source.text.slice(end, to)).trim() === "";
  return isAlone ? { start: from, end: Math.min(to + 1, source.text.length), text: "" } : { start, end, text: "" };
}

/** Deletes an alternative with the separator before it, or else after it. Gives nothing if a comment is in the way. */
export function alternativeDeletion(
  source: Source,
  start: number,
  end: number,
  before: RegExp,
  after: RegExp,
): Edit | undefined {
  const leading = before.exec(source.text.slice(Math.max(0, start - MAX_SEPARATOR), start))?.[0];
  if (leading !== undefined) return { start: start - leading.length, end, text: "" };
  const trailing = after.exec(source.text.slice(end, end + MAX_SEPARATOR))?.[0];
  return trailing === undefined ? undefined : { start, end: end + trailing.length, text: "" };
}

/** The white space that reaches from the start of its line to `at`, with the same tabs. */
export function indentationAt(source: Source, at: number): string {
  return readable(source.text.slice(source.lineStart(at), at)).replace(/[^\t]/g, " ");
}

/** Ascending, with those that touch joined, so that it does not matter in which order a tool applies them. */
function tidied(edits: Edit[]): Edit[] {
  const result: Edit[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const last = result.at(-1);
    if (last && edit.start <= last.end)
      Object.assign(last, { end: Math.max(last.end, edit.end), text: last.text + edit.text });
    else result.push({ ...edit });
  }
  return result;
}

/** The text from `from` to `to`, with the edits made. They must lie within it. */
export function edited(text: string, edits: Edit[], from = 0, to = text.length): string {
  let result = "";
  let at = from;
  for (const { start, end, text: replacement } of tidied(edits)) {
    result += text.slice(at, start) + replacement;
    at = end;
  }
  return result + text.slice(at, to);
}

/** `file` is what `source` was decoded from. New lines end as its own do. */
export function fixOf(source: Source, file: SourceFile, title: string, untidy: Edit[]): Fix {
  const has = (character: string): boolean =>
    typeof file.text === "string" ? file.text.includes(character) : file.text.includes(character.charCodeAt(0));
  const lineEnd = !has("\r") ? "\n" : has("\n") ? "\r\n" : "\r";
  const edits = tidied(untidy);
  return {
    title: printable(title),
    edits: edits.map(({ start, end, text }) => ({
      range: { start: source.position(start), end: source.position(end) },
      text: readable(text).replaceAll("\n", lineEnd),
    })),
    diff: diffOf(source, edits),
  };
}

function diffOf(source: Source, edits: Edit[]): string {
  const hunks: { from: number; to: number; edits: Edit[] }[] = [];
  for (const edit of edits) {
    const [from, to] = [source.lineStart(edit.start), source.lineEnd(edit.end)];
    const last = hunks.at(-1);
    if (last && from <= last.to) Object.assign(last, { to, edits: [...last.edits, edit] });
    else hunks.push({ from, to, edits: [edit] });
  }
  const lines = hunks.flatMap(({ from, to, edits: own }) => {
    const before = source.text.slice(from, to).split("\n");
    const after = edited(source.text, own, from, to).split("\n");
    let line = source.lineAt(from);
    for (; before.length > 0 && before[0] === after[0]; line++) for (const side of [before, after]) side.shift();
    while (before.length > 0 && before.at(-1) === after.at(-1)) for (const side of [before, after]) side.pop();
    return [`@@ line ${line}`, ...before.map((text) => `- ${text}`), ...after.map((text) => `+ ${text}`)];
  });
  const rest = lines.length > MAX_DIFF_LINES ? [`@@ and ${plural(lines.length - MAX_DIFF_LINES, "more line")}`] : [];
  const shown = lines.slice(0, MAX_DIFF_LINES).map((line) => shortened(printable(line).trimEnd(), MAX_DIFF_WIDTH));
  return [...shown, ...rest].join("\n");
}
