// margana's diagnostics as the protocol's, and their fixes as quick fixes.
import {
  type CodeAction,
  CodeActionKind,
  type DiagnosticRelatedInformation,
  DiagnosticSeverity,
  DiagnosticTag,
  type Diagnostic as Problem,
  type Range,
} from "vscode-languageserver";
import { remembered } from "../collections/maps";
import type { ConflictDetail, Diagnostic, Location } from "../diagnostics/diagnostic";
import { baseName } from "../text/source";
import type { Client } from "./client";
import { fromOne, overlap } from "./positions";
import type { Snapshot } from "./snapshot";

const SEVERITIES: Record<Diagnostic["severity"], DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  note: DiagnosticSeverity.Information,
};

const TOP: Range = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

/** One that is about a configuration file or the manifest stands at the top of the grammar, and leads there. */
export function problemOf(snapshot: Snapshot, diagnostic: Diagnostic, client: Client): Problem {
  const { severity, code, message, file, range, notes, conflict } = diagnostic;
  const { decode } = snapshot.encoding;
  const isHere = file === snapshot.file.path;
  const related = (location: Location, text: string): DiagnosticRelatedInformation[] => {
    const uri = snapshot.uriOf(location.file);
    return uri === undefined ? [] : [{ location: { uri, range: fromOne(location.range) }, message: decode(text) }];
  };
  const origin = snapshot.uriOf(file) === undefined ? file : `${baseName(file)}:${range.start.line}`;
  return client.diagnostic({
    source: "margana",
    severity: SEVERITIES[severity],
    code,
    range: isHere ? fromOne(range) : TOP,
    message: [
      isHere ? message : `${origin}: ${message}`,
      ...(conflict ? explanation(conflict) : []),
      // The total's note sends its reader to `margana analyze`, whose search the editor is about to make.
      ...notes.flatMap((note) => (note.location || code === "conflict-total" ? [] : note.message)),
    ]
      .map(decode)
      .join("\n"),
    tags: isHere && code === "unused-name" ? [DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: [
      ...(isHere ? [] : related(diagnostic, message)),
      ...(conflict?.readings ?? []).flatMap(({ location, action, taken, rule }) =>
        related(location, `${action}${taken ? " (taken)" : ""}: ${rule}`),
      ),
      ...notes.flatMap((note) => (note.location ? related(note.location, note.message) : [])),
    ],
  });
}

function explanation({ example, readings, remedies, fixes = [] }: ConflictDetail): string[] {
  const inputs = new Set(readings.map(({ input }) => input ?? example));
  return [
    ...[...inputs].map((input) => `example: ${input}`),
    ...readings.map(({ action, derivation }, index) => `${index + 1}. ${action}: ${derivation}`),
    ...remedies.map((remedy, index) => `${index < fixes.length ? "fix" : "advice"}: ${remedy}`),
  ];
}

/** A conflict is at each of the rules that contend in it. */
export function isConflictAt({ file }: Snapshot, diagnostic: Diagnostic, range: Range): boolean {
  const places = diagnostic.conflict
    ? [diagnostic, ...diagnostic.conflict.readings.map(({ location }) => location)]
    : [];
  return places.some((place) => place.file === file.path && overlap(fromOne(place.range), range));
}

/** A fix that mends several conflicts is offered once. */
export function quickFixes(snapshot: Snapshot, diagnostics: Diagnostic[], client: Client): CodeAction[] {
  const { decode } = snapshot.encoding;
  const lineEnd = /\r\n?|\n/.exec(snapshot.file.document.getText())?.[0] ?? "\n";
  const actions = new Map<string, CodeAction>();
  for (const diagnostic of diagnostics) {
    for (const { title, edits } of diagnostic.conflict?.fixes ?? []) {
      const changes = edits.map(({ range, text }) => ({
        range: fromOne(range),
        newText: decode(text).replaceAll("\n", lineEnd),
      }));
      const action = remembered(actions, JSON.stringify(edits), () => ({
        title: decode(title),
        kind: CodeActionKind.QuickFix,
        diagnostics: [],
        edit: client.edit(snapshot, changes),
      }));
      action.diagnostics?.push(problemOf(snapshot, diagnostic, client));
    }
  }
  return [...actions.values()];
}
