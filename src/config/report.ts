// Lists each parameter with its value and where that was set, for `margana config` and the explorer.
import { readable } from "../text/bytes";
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
    const place =
      span && level !== "command-line"
        ? { file: span.source.name, line: span.source.lineAt(span.start) }
        : { file: null, line: null };
    return {
      name,
      kind,
      value: typeof value === "string" ? readable(value) : value,
      level,
      ...place,
      obsolete: effect === undefined,
    };
  });
}

/** A value as it would be written in a configuration section. */
export function describeValue({ kind, value }: Pick<ParameterReport, "kind" | "value">): string {
  if (value === null) return "(none)";
  if (kind === "switch") return value ? "on" : "off";
  return kind === "string" ? JSON.stringify(value) : String(value);
}
