// An expression procedure runs to the next semicolon, so without its own it takes in the rules after it.
import type { Reporter } from "../../../diagnostics/reporter";
import { type CToken, cTokens } from "../../../text/c-tokens";
import type { Procedure, SyntaxTree } from "../read/tree";

/** A rule, a production, a definition or a section. C puts no blank after its own arrow. */
const STATEMENT =
  /^[ \t]*(?:->(?:\s|['"{[~=!]|\w+[:,])|\|[^|;]*[^=!<>|;]=[^=]|(?:\([^\n]*\)[ \t]*)?[A-Za-z_][\w \t,$]*(?:\n\s*)?->\s)|^[A-Za-z_][\w \t]*=[^=]|^\[\s/;

export function warnOfSwallowedProductions({ procedures }: SyntaxTree, reporter: Reporter): void {
  for (const procedure of procedures) {
    if (procedure.form !== "expression" || !procedure.text.includes("\n")) continue;
    const { source, start } = procedure.span;
    const found = findStatement(procedure);
    if (!found) continue;
    const takes = `so this procedure takes in line ${source.lineAt(start + found.start)} as C`;
    const at = start + (found.unclosed ?? found.previousEnd);
    const message =
      found.unclosed === undefined
        ? `a ";" is probably missing here, ${takes}; end it with a semicolon`
        : `this "${source.text[at]}" is never closed, ${takes}; close it, and end the procedure with a semicolon`;
    reporter.warning(source.span(at, at), "missing-semicolon", message);
  }
}

/** The first line that looks like a statement, after C that is a whole expression or has an unclosed bracket. */
function findStatement({ text }: Procedure): { previousEnd: number; start: number; unclosed?: number } | undefined {
  const open: number[] = [];
  const inside: { previousEnd: number; start: number; unclosed: number }[] = [];
  let previous: CToken | undefined;
  for (const token of cTokens(text).filter(({ kind }) => kind !== "comment")) {
    const start = text.slice(previous?.end ?? 0, token.start).includes("\n")
      ? text.lastIndexOf("\n", token.start) + 1
      : 0;
    if (previous && start > 0 && STATEMENT.test(text.slice(start, start + 500))) {
      const found = { previousEnd: previous.end, start };
      if (open.length > 0) inside.push({ ...found, unclosed: open[open.length - 1] });
      else if (/[\w)\]}'"]$|\+\+$|--$/.test(previous.text)) return found;
    }
    if (["(", "[", "{"].includes(token.text)) open.push(token.start);
    else if ([")", "]", "}"].includes(token.text)) open.pop();
    previous = token;
  }
  const neverClosed = new Set(open);
  return inside.find(({ unclosed }) => neverClosed.has(unclosed));
}
