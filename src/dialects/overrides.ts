// Warns of a `--set` or a `-D` that does nothing to a grammar, lest someone measure what they did not ask for.
import { PARAMETERS, type Parameter, type ParameterName, parameterNames } from "../config/parameters";
import type { Settings } from "../config/settings";
import { fileError } from "../diagnostics/diagnostic";
import type { Reporter } from "../diagnostics/reporter";
import type { Dialect } from "./dialect";

export function appliesTo({ parameters }: Dialect, name: ParameterName): boolean {
  return parameters?.includes(name) ?? true;
}

export function reportIgnoredOverrides(
  { file, define = [] }: { file: { name: string }; define?: readonly string[] },
  dialect: Dialect,
  settings: Settings,
  reporter: Reporter,
): void {
  const warn = (message: string): number =>
    reporter.diagnostics.push({ ...fileError(file.name, "ignored-setting", message), severity: "warning" });
  for (const name of parameterNames()) {
    if (settings.setting(name)?.level !== "command-line") continue;
    const { effect }: Parameter = PARAMETERS[name];
    if (!appliesTo(dialect, name))
      warn(`"${name}" is for syntax files, and does nothing here; a yacc grammar takes -D`);
    else if (effect === undefined) warn(`"${name}" is obsolete, and does nothing`);
  }
  for (const text of dialect.hasVariables ? [] : define)
    warn(`-D ${text} is for yacc grammars, and does nothing here; a syntax file takes --set`);
}
