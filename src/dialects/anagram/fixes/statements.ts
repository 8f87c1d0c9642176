// Adds statements to a syntax file's configuration sections.
import { type Edit, linesAfter, linesBefore } from "../../../analysis/fixes/edits";
import type { SynGrammar } from "../read/numbering";

/** At the end of the last section if its bracket has a line of its own, and otherwise in a new section. */
export function addition({ source, tree }: SynGrammar, statements: string[]): Edit {
  const section = tree.sections.findLast((span) => span.source === source);
  if (section && source.text.slice(source.lineStart(section.end), section.end).trim() === "]") {
    const above = source.lineStart(source.lineStart(section.end) - 1);
    const indentation = /^[ \t]*/.exec(source.text.slice(above, section.end))?.[0] || "  ";
    const indented = statements.map((statement) => indentation + statement);
    return linesBefore(source, section.end - 1, indented);
  }
  const lines =
    statements.length === 1 ? [`[ ${statements[0]} ]`] : ["[", ...statements.map((statement) => `  ${statement}`), "]"];
  return section ? linesAfter(source, section.end, lines) : linesBefore(source, tree.productions[0].span.start, lines);
}

/** A later setting overrules an earlier one, but to leave both would mislead. */
export function setting(grammar: SynGrammar, name: string, text: string, more: string[] = []): Edit[] {
  const earlier = grammar.tree.assignments.findLast(
    (assignment) => assignment.name.toLowerCase() === name && assignment.span.source === grammar.source,
  );
  if (!earlier) return [addition(grammar, [...more, text])];
  const { span, valueSpan } = earlier;
  const negation = /~\s*$/.exec(grammar.source.text.slice(grammar.source.lineStart(span.start), span.start))?.[0] ?? "";
  return [
    { start: span.start - negation.length, end: Math.max(span.end, valueSpan.end), text },
    ...(more.length > 0 ? [addition(grammar, more)] : []),
  ];
}
