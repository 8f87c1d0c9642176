import { describeValue } from "../../config/report";
import type { PageData } from "../data";
import { type Child, code, element, hint, table } from "./dom";
import { lineLink, type Model, type View } from "./model";

export function configurationView({ data, grammar }: Model): View {
  const set = data.settings.filter(({ level }) => level !== "built-in");
  const defaults = data.settings.filter(({ level, obsolete }) => level === "built-in" && !obsolete);
  const origin = ({ level, file, line }: PageData["settings"][number]): Child =>
    level === "grammar" && line !== null
      ? lineLink(line)
      : `${level.replace("-", " ")}${file === null ? "" : `, ${file}:${line}`}`;
  const isYacc = grammar.dialect === "yacc";
  return {
    root: element(
      "div",
      { class: "sheet" },
      element("h2", {}, isYacc ? "Variables" : "Set for this grammar"),
      set.length > 0
        ? table([isYacc ? "Variable" : "Parameter", "Value", "Set at"], set, (row) => [
            row.name,
            code(describeValue(row)),
            origin(row),
          ])
        : hint(isYacc ? "This grammar defines no variables." : "Every parameter has its built-in value."),
      defaults.length > 0 && [
        element("h2", {}, "Built-in values"),
        table(["Parameter", "Value"], defaults, (row) => [row.name, code(describeValue(row))]),
      ],
    ),
  };
}
