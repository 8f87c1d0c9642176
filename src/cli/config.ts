import { describeValue, reportSettings } from "../config/report";
import { Settings } from "../config/settings";
import { guarded } from "../diagnostics/guard";
import { Reporter } from "../diagnostics/reporter";
import { dialectFor } from "../dialects/choose";
import { toolsFor } from "../dialects/choose-tools";
import { Configuration } from "../files/configuration";
import { configurationSources } from "../request";
import { Source } from "../text/source";
import { type Command, type CommonOptions, EXIT } from "./conventions";
import { tabulate } from "./figures";
import { print, printDiagnostics, printJson } from "./terminal";

export const configCommand: Command = {
  usage: "config [file]",
  description: "show every parameter's value, and where it was set",
  examples: ["margana config calc.syn"],
  run: config,
};

function config(file: string | undefined, flags: CommonOptions): number {
  const configuration = new Configuration(flags.set);
  const request =
    file === undefined
      ? { file: { name: "", text: "" }, configuration: configuration.filesFor() }
      : configuration.requestFor(file);
  const reporter = new Reporter();
  let settings = new Settings();
  guarded(request, reporter, () => {
    const { readSettings } = toolsFor(dialectFor(request.file.name));
    settings = readSettings(new Source(request.file), configurationSources(request.configuration), reporter);
  });

  const parameters = reportSettings(settings);
  printDiagnostics(reporter.diagnostics);
  if (flags.format === "json") {
    printJson({ parameters, diagnostics: reporter.diagnostics });
  } else {
    const rows = parameters.map((row) => [
      row.name + (row.obsolete ? " (obsolete)" : ""),
      describeValue(row),
      row.level,
      row.file === null ? "" : `${row.file}:${row.line}`,
    ]);
    print(tabulate([["parameter", "value", "level", "set at"], ...rows]));
  }
  return reporter.failed ? EXIT.fault : EXIT.done;
}
