// Diagnostics for services that show them beside the code: as SARIF 2.1.0, and as GitHub's workflow commands.

import { isAbsolute } from "node:path";
import version from "#embedded/version";
import type { Diagnostic, Location } from "../diagnostics/diagnostic";
import { explanationOf } from "../diagnostics/format";
import { statusOf } from "../files/access";
import { portablePath } from "../manifest/paths";
import { print, printJson } from "./terminal";

/** Prints nothing for any other format. */
export function printAnnotations(format: string | undefined, diagnostics: readonly Diagnostic[]): void {
  if (format === "sarif") printJson(sarifOf(diagnostics));
  else if (format === "github") print(diagnostics.map(workflowCommandOf).join(""));
}

const textOf = (diagnostic: Diagnostic): string => [diagnostic.message, ...explanationOf(diagnostic)].join("\n");

/** From the repository's root, which these services need. Nothing for a source that is no file, such as `--set`. */
function pathOf({ file }: Location): string | undefined {
  return statusOf(file) && portablePath(process.env.GITHUB_WORKSPACE || ".", file);
}

function sarifOf(diagnostics: readonly Diagnostic[]): unknown {
  const rules = [...new Set(diagnostics.map(({ code }) => code))].sort().map((id) => ({ id }));
  const results = diagnostics.map((diagnostic) => ({
    ruleId: diagnostic.code,
    level: diagnostic.severity,
    message: { text: textOf(diagnostic) },
    locations: sarifLocations(diagnostic),
    relatedLocations: diagnostic.notes.flatMap(({ message, location }, id) =>
      location ? sarifLocations(location).map((place) => ({ id, ...place, message: { text: message } })) : [],
    ),
  }));
  const driver = { name: "margana", version: version.number, rules };
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver }, columnKind: "utf16CodeUnits", results }],
  };
}

function sarifLocations(location: Location): object[] {
  const path = pathOf(location);
  if (path === undefined) return [];
  const { start, end } = location.range;
  // Only a path on another drive stays absolute.
  const uri = isAbsolute(path) ? `file:///${encodeURI(path)}` : path.split("/").map(encodeURIComponent).join("/");
  const region = { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
  return [{ physicalLocation: { artifactLocation: { uri }, region } }];
}

function workflowCommandOf(diagnostic: Diagnostic): string {
  const { severity, code, range } = diagnostic;
  const { start, end } = range;
  const file = pathOf(diagnostic);
  // GitHub takes columns only within one line, and counts the last one in.
  const columns = start.line === end.line && { col: start.column, endColumn: Math.max(start.column, end.column - 1) };
  const properties = Object.entries({
    ...(file && { file, line: start.line, endLine: end.line, ...columns }),
    title: code,
  })
    .map(([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`)
    .join(",");
  const text = textOf(diagnostic).replace(/[%\r\n]/g, encodeURIComponent);
  return `::${severity === "note" ? "notice" : severity} ${properties}::${text}\n`;
}
