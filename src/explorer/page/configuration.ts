// The Configuration tab: the settings in force, and where each comes from.

import type { ParameterReport } from "../../config/report";
import { describeValue } from "../../config/report";
import { type Child, code, div, h2, hint, table } from "./dom";
import { lineLink, type Model, type View } from "./model";

export function configurationView({ data }: Model): View {
  const set = data.settings.filter(({ level }) => level !== "built-in");
  const defaults = data.settings.filter(({ level, obsolete }) => level === "built-in" && !obsolete);
  const origin = ({ level, file, line }: ParameterReport): Child =>
    level === "grammar" && line !== null
      ? lineLink(line)
      : `${level.replace("-", " ")}${file === null ? "" : `, ${file}:${line}`}`;
  const { heading, column, none } = data.wording.settings;
  const cells = (row: ParameterReport): Child[] => [row.name, code(describeValue(row))];
  const root = div(
    "sheet",
    h2(heading),
    set.length > 0 ? table([column, "Value", "Set at"], set, (row) => [...cells(row), origin(row)]) : hint(none),
    defaults.length > 0 && [h2("Built-in values"), table(["Parameter", "Value"], defaults, cells)],
  );
  return { root };
}
