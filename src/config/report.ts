// Lists each parameter with its value and where that was set, for `margana config` and the explorer.

import { readable } from "../text/bytes";
import type { Span } from "../text/source";
import { PARAMETERS, type Parameter, type ParameterKind, type ParameterValue, parameterNames } from "./parameters";
import type { Level, Settings } from "./settings";

export interface ParameterReport {
  name: string;
  kind: ParameterKind;
  value: ParameterValue;
  level: Level;
  /** Where it was set; null for a built-in value. */
  file: string | null;
  line: number | null;
  obsolete: boolean;
}

export function reportSettings(settings: Settings): ParameterReport[] {
  return parameterNames().map((name) => {
    const { kind, effect }: Parameter = PARAMETERS[name];
    const { level = "built-in", span } = settings.setting(name) ?? {};
    const value: ParameterValue = settings.get(name);
    const obsolete = effect === undefined;
    return { name, kind, value: typeof value === "string" ? readable(value) : value, ...origin(level, span), obsolete };
  });
}

/** Only a setting in a file has a place. */
export function origin(level: Level, span?: Span): Pick<ParameterReport, "level" | "file" | "line"> {
  if (!span || level === "command-line") return { level, file: null, line: null };
  return { level, file: span.source.name, line: span.source.lineAt(span.start) };
}

/** A value as it would be written in a configuration section. */
export function describeValue({ kind, value }: Pick<ParameterReport, "kind" | "value">): string {
  if (value === null) return "(none)";
  if (kind === "switch") return value ? "on" : "off";
  return kind === "string" ? JSON.stringify(value) : String(value);
}
