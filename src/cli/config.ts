// `margana config`: the parameters and variables that are in force for a grammar, and where each was set.
import { requestFor } from "../batch/requests";
import type { ParameterName } from "../config/parameters";
import { describeValue, type ParameterReport, reportSettings } from "../config/report";
import { guarded } from "../diagnostics/guard";
import { Reporter } from "../diagnostics/reporter";
import { dialectFor } from "../dialects/choose";
import { toolsFor } from "../dialects/choose-tools";
import { appliesTo, reportIgnoredOverrides } from "../dialects/overrides";
import { Configuration } from "../files/configuration";
import { configurationSources, overrideFiles, type Request } from "../request";
import { Source } from "../text/source";
import { type Command, type CommonOptions, EXIT } from "./conventions";
import { tabulate } from "./figures";
import { print, printDiagnostics, printJson } from "./terminal";

export const configCommand: Command = {
  usage: "config [file]",
  description: "show every parameter and variable that is in force, and where it was set",
  examples: ["margana config calc.syn", "margana config parse.y -Dlr.type=ielr"],
  run: config,
};

function config(file: string | undefined, flags: CommonOptions): number {
  const request: Request =
    file === undefined
      ? {
          file: { name: "margana", text: "" },
          configuration: [...new Configuration().filesFor(), ...overrideFiles(flags.set ?? [])],
          define: flags.define,
        }
      : requestFor(file, flags);
  const reporter = new Reporter();
  let parameters: ParameterReport[] = [];
  guarded(request, reporter, () => {
    parameters = settingsInForce(request, reporter);
  });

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

function settingsInForce(request: Request, reporter: Reporter): ParameterReport[] {
  const dialect = dialectFor(request.file.name, request.yacc, request.define);
  const tools = toolsFor(dialect);
  const source = new Source(request.file);
  const settings = tools.readSettings(source, configurationSources(request.configuration), reporter);
  reportIgnoredOverrides(request, dialect, settings, reporter);
  const parameters = reportSettings(settings).filter(({ name }) => appliesTo(dialect, name as ParameterName));
  if (!dialect.hasVariables) return parameters;

  // A grammar's faults are for other commands to report.
  const silent = new Reporter();
  silent.attempt(() => {
    const read = dialect.read({ source, configuration: [], purpose: "inspect" }, silent);
    if (read) parameters.push(...tools.listSettings(read.grammar));
  });
  const fault = silent.diagnostics.find(({ severity }) => severity === "error");
  const notes = [{ message: "so its variables are not shown" }];
  if (fault) reporter.diagnostics.push({ ...fault, severity: "warning", notes });
  return parameters;
}
