// An expression procedure runs to the next semicolon, so without its own it takes in the rules after it.
import type { Reporter } from "../../../diagnostics/reporter";
import { skipOpaque } from "../../../text/c-text";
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
    const message = `a ";" is probably missing here, so this procedure takes in line ${source.lineAt(start + found.start)} as C; end it with a semicolon`;
    reporter.warning(source.span(start + found.previousEnd, start + found.previousEnd), "missing-semicolon", message);
  }
}

/** The first line that looks like a statement, where the C before it is a whole expression. */
function findStatement({ text }: Procedure): { previousEnd: number; start: number } | undefined {
  let depth = 0;
  let previousEnd = 0;
  for (let at = 0; at < text.length; ) {
    const end = Math.max(at + 1, skipOpaque(text, at));
    const isWhole = depth === 0 && /[\w)\]}'"]$|\+\+$|--$/.test(text.slice(Math.max(0, previousEnd - 2), previousEnd));
    if (text[at] === "\n" && isWhole && STATEMENT.test(text.slice(end, end + 500))) return { previousEnd, start: end };
    if ("([{".includes(text[at])) depth++;
    else if (")]}".includes(text[at])) depth--;
    const isComment = text[at] === "/" && end > at + 1;
    if (!isComment && text[at] > " ") previousEnd = end;
    at = end;
  }
  return undefined;
}
