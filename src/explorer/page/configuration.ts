import { describeValue } from "../../config/report";
import type { PageData } from "../data";
import { type Child, code, element, hint, table } from "./dom";
import { lineLink, type Model, type View } from "./model";

export function configurationView({ data }: Model): View {
  const set = data.settings.filter(({ level }) => level !== "built-in");
  const defaults = data.settings.filter(({ level, obsolete }) => level === "built-in" && !obsolete);
  const origin = ({ level, file, line }: PageData["settings"][number]): Child =>
    level === "grammar" && line !== null
      ? lineLink(line)
      : `${level.replace("-", " ")}${file === null ? "" : `, ${file}:${line}`}`;
  const { heading, column, none } = data.wording.settings;
  return {
    root: element(
      "div",
      { class: "sheet" },
      element("h2", {}, heading),
      set.length > 0
        ? table([column, "Value", "Set at"], set, (row) => [row.name, code(describeValue(row)), origin(row)])
        : hint(none),
      defaults.length > 0 && [
        element("h2", {}, "Built-in values"),
        table(["Parameter", "Value"], defaults, (row) => [row.name, code(describeValue(row))]),
      ],
    ),
  };
}
