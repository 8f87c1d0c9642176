// The values that a grammar's parameters have, and the checks on a value that is assigned.
import type { Reporter } from "../diagnostics/reporter";
import { isIdentifier } from "../text/c-text";
import type { Span } from "../text/source";
import { listOf, suggestion } from "../text/wording";
import { needsTypedef, typeProblem } from "./c-types";
import {
  isParameterName,
  PARAMETERS,
  type Parameter,
  type ParameterName,
  type ParameterValue,
  parameterNames,
  type ValueOf,
} from "./parameters";

/** Where a value can come from. A later level wins. */
export type Level = "built-in" | "installation" | "working-directory" | "grammar-folder" | "grammar" | "command-line";

/** A value as it is written, before it is known what the parameter needs. */
export type WrittenValue =
  { kind: "switch"; value: boolean } | { kind: "number"; value: number } | { kind: "string" | "words"; value: string };

export interface Assignment {
  name: string;
  span: Span;
  written: WrittenValue;
  valueSpan: Span;
}

interface Setting {
  value: ParameterValue;
  level: Level;
  span: Span;
}

const EXPECTED: Record<Parameter["kind"], string> = {
  switch: "on or off",
  token: "a token name",
  type: "a C type",
  string: "a string in double quotes",
  number: "a number",
  choice: "a word",
};

/** The parameters' values for one grammar. Strings are byte strings. */
export class Settings {
  private readonly settings = new Map<ParameterName, Setting>();

  get<Name extends ParameterName>(name: Name): ValueOf<Name> {
    return (this.settings.get(name)?.value ?? PARAMETERS[name].initial) as ValueOf<Name>;
  }

  /** The assignment in force, unless the value is the built-in one. */
  setting(name: ParameterName): Setting | undefined {
    return this.settings.get(name);
  }

  /** Returns the parameter that was set. A bad assignment gets a warning and changes nothing. */
  assign(
    { name: writtenName, span, written, valueSpan }: Assignment,
    level: Level,
    reporter: Reporter,
  ): ParameterName | undefined {
    const name = writtenName.toLowerCase();
    if (!isParameterName(name)) {
      const near = suggestion(name, parameterNames());
      reporter.warning(span, "no-such-parameter", `no such parameter "${writtenName}"${near}`);
      return undefined;
    }
    const parameter: Parameter = PARAMETERS[name];
    const value = convert(written, parameter);
    const need = value === undefined ? EXPECTED[parameter.kind] : unmetNeed(name, parameter, value);
    if (value === undefined || need !== undefined) {
      reporter.warning(valueSpan, "inappropriate-value", `inappropriate value: "${name}" needs ${need}`);
      return undefined;
    }
    this.settings.set(name, { value, level, span });
    if (name === "tab spacing") reporter.tabSpacing = this.get(name);
    return name;
  }
}

function convert(written: WrittenValue, { kind }: Parameter): ParameterValue | undefined {
  if (kind === "choice") return String(written.value).toLowerCase();
  if (written.kind !== "words") return written.kind === kind ? written.value : undefined;
  const words = written.value;
  const isSwitchValue = ["on", "off"].includes(words.toLowerCase());
  if (kind === "switch") return isSwitchValue ? words.toLowerCase() === "on" : undefined;
  // Real grammars write `parser name = calc`.
  if (kind === "string") return isIdentifier(words) && !isSwitchValue ? words : undefined;
  if (kind === "token" && /^[A-Za-z_][\w ]*$/.test(words)) return words;
  return kind === "type" ? words : undefined;
}

function unmetNeed(
  name: ParameterName,
  { kind, range, choices }: Parameter,
  value: ParameterValue,
): string | undefined {
  if (typeof value === "number" && range && (value < range[0] || value > range[1])) {
    return `a number from ${range[0]} to ${range[1]}`;
  }
  if (typeof value !== "string") return undefined;
  if (choices) return choices.includes(value) ? undefined : listOf(choices, "or");
  if (kind === "type")
    return needsTypedef(value) ? "a typedef name for an array, a function or a structure body" : typeProblem(value);
  if (name === "enum constant name" && !value.includes("%")) return "a % where the token's name goes";
  if (name === "parser name" && value === "") return "a name";
  return name.endsWith("file name") && name !== "print file name" && !/^[^\0]*[^\0/\\]$/.test(value)
    ? "a file name"
    : undefined;
}
