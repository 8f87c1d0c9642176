import type { ConflictDetail, Diagnostic, Location } from "./diagnostic";

const SEVERITY_COLOURS = { error: "1;31", warning: "1;35", note: "1;36" } as const;

type Paint = (colour: string, text: string) => string;

/** The text for a terminal, ending with a newline. It starts `file:line:column: severity: message`. */
export function formatDiagnostic(diagnostic: Diagnostic, colour = false): string {
  const paint: Paint = (code, text) => (colour ? `\x1b[${code}m${text}\x1b[0m` : text);
  const { severity, message, conflict } = diagnostic;
  const lines = [
    `${paint("1", `${place(diagnostic)}:`)} ${paint(SEVERITY_COLOURS[severity], `${severity}:`)} ${message}`,
    ...excerpt(diagnostic, paint),
    ...(conflict ? explain(conflict, paint) : []),
  ];
  for (const note of diagnostic.notes) {
    const where = note.location ? `${place(note.location)}: ` : "  ";
    lines.push(`${where}${paint(SEVERITY_COLOURS.note, "note:")} ${note.message}`);
    if (note.location) lines.push(...excerpt(note.location, paint));
  }
  return `${lines.join("\n")}\n`;
}

function place({ file, range }: Location): string {
  return `${file}:${range.start.line}:${range.start.column}`;
}

function excerpt(location: Location, paint: Paint): string[] {
  const [line, caret] = location.excerpt.split("\n");
  if (!line) return [];
  const number = String(location.range.start.line).padStart(5);
  return [`${number} | ${line}`, `${" ".repeat(number.length)} | ${paint("32", caret)}`];
}

function explain(conflict: ConflictDetail, paint: Paint): string[] {
  const lines = [`  example: ${paint("1", conflict.example)}`];
  conflict.readings.forEach((reading, index) => {
    const taken = reading.taken ? paint("32", " (taken)") : "";
    lines.push(`  ${index + 1}. ${reading.action}${taken}, line ${reading.location.range.start.line}: ${reading.rule}`);
    lines.push(`       ${reading.derivation}`);
  });
  return [...lines, ...conflict.remedies.map((remedy, index) => `  fix ${index + 1}: ${remedy}`)];
}
