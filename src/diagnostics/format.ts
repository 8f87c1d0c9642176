import type { ConflictDetail, Diagnostic, Location } from "./diagnostic";

const SEVERITY_COLOURS = { error: "1;31", warning: "1;35", note: "1;36" } as const;
const DIFF_COLOURS: Record<string, string> = { "@": "36", "-": "31", "+": "32" };
const IN_NAMES = /\p{Cc}/gu;
const IN_MESSAGES = /(?![\n\t])\p{Cc}/gu;

type Paint = (colour: string, text: string) => string;

/** The text for a terminal, ending with a newline. It starts `file:line:column: severity: message`. */
export function formatDiagnostic(diagnostic: Diagnostic, colour = false): string {
  const paint: Paint = (code, text) => (colour ? `\x1b[${code}m${text}\x1b[0m` : text);
  const { severity, message, conflict } = diagnostic;
  const lines = [
    `${paint("1", `${place(diagnostic)}:`)} ${paint(SEVERITY_COLOURS[severity], `${severity}:`)} ${escaped(message, IN_MESSAGES)}`,
    ...excerpt(diagnostic, paint),
    ...(conflict ? explain(conflict, paint) : []),
  ];
  for (const note of diagnostic.notes) {
    const where = note.location ? `${place(note.location)}: ` : "  ";
    lines.push(`${where}${paint(SEVERITY_COLOURS.note, "note:")} ${escaped(note.message, IN_MESSAGES)}`);
    if (note.location) lines.push(...excerpt(note.location, paint));
  }
  return `${lines.join("\n")}\n`;
}

/** The lines that follow a diagnostic's message, for a viewer that shows the source itself. */
export function explanationOf({ conflict, notes }: Diagnostic): string[] {
  return [...(conflict ? explain(conflict, (_, text) => text) : []), ...notes.map(({ message }) => `note: ${message}`)];
}

function place({ file, range }: Location): string {
  return `${escaped(file, IN_NAMES)}:${range.start.line}:${range.start.column}`;
}

function excerpt(location: Location, paint: Paint): string[] {
  const [line, caret] = location.excerpt.split("\n");
  if (!line) return [];
  const number = String(location.range.start.line).padStart(5);
  return [`${number} | ${line}`, `${" ".repeat(number.length)} | ${paint("32", caret)}`];
}

function explain({ example, readings, remedies, fixes = [] }: ConflictDetail, paint: Paint): string[] {
  const inputs = new Set(readings.map(({ input }) => input));
  const lines = inputs.size > 1 ? [] : [`  example: ${paint("1", readings[0].input ?? example)}`];
  readings.forEach(({ action, taken, location, rule, input, derivation }, index) => {
    lines.push(
      `  ${index + 1}. ${action}${taken ? paint("32", " (taken)") : ""}, line ${location.range.start.line}: ${rule}`,
    );
    if (inputs.size > 1 && input) lines.push(`       example: ${paint("1", input)}`);
    lines.push(`       ${derivation}`);
  });
  fixes.forEach(({ title, diff, foundFor }, index) => {
    lines.push(`  fix ${index + 1}: ${title}`);
    if (!foundFor) for (const line of diff.split("\n")) lines.push(`       ${paint(DIFF_COLOURS[line[0]], line)}`);
  });
  return [...lines, ...remedies.slice(fixes.length).map((remedy) => `  advice: ${remedy}`)];
}

/** Keeps a file's name from acting on the terminal. A message may have lines and tabs of its own. */
function escaped(text: string, controls: RegExp): string {
  return text.replace(controls, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`);
}
