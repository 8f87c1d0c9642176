import { Configuration } from "../batch/discover";
import { describeValue, reportSettings } from "../config/report";
import { Settings } from "../config/settings";
import { Reporter } from "../diagnostics/reporter";
import { configurationSources, guarded, isYaccName } from "../pipeline";
import { parseWithConfiguration } from "../syn/read";
import { Source } from "../text/source";
import { type CommonOptions, EXIT, print, printDiagnostics, printJson, tabulate } from "./terminal";

export function config(file: string | undefined, flags: CommonOptions): number {
  const configuration = new Configuration(flags.set);
  const request =
    file === undefined
      ? { file: { name: "", text: "" }, configuration: configuration.filesFor() }
      : configuration.requestFor(file);
  const reporter = new Reporter();
  let settings = new Settings();
  guarded(request, reporter, () => {
    const source = file === undefined || isYaccName(file) ? undefined : new Source(request.file);
    settings = parseWithConfiguration(source, configurationSources(request.configuration), reporter).settings;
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
