import { UnsupportedProcessor } from "../core/modules";
import { type Diagnostic, fileError } from "../diagnostics/diagnostic";
import { AccessError } from "../files/access";
import { JsonError } from "../manifest/mistakes";
import { printAnnotations } from "./annotations";
import { type CommonOptions, EXIT } from "./conventions";
import { printDiagnostics, printError, printJson, STANDARD_OUTPUT } from "./terminal";

/** Ends a command that errors have kept from its work. Returns the exit status. */
export function failWith(diagnostics: readonly Diagnostic[], { format }: CommonOptions): number {
  printDiagnostics(diagnostics);
  if (format === "json") printJson({ diagnostics });
  return EXIT.fault;
}

/** Wraps a command, whose last argument is its flags, so that no error reaches the user as a stack trace. */
export function reportingFailure<Args extends unknown[]>(
  command: (...args: Args) => number | Promise<number>,
): (...args: Args) => Promise<number> {
  return async (...args) => {
    try {
      return await command(...args);
    } catch (error) {
      const diagnostic = diagnosticOf(error as Error);
      const diagnostics = error instanceof JsonError ? error.diagnostics : [diagnostic];
      if (error instanceof JsonError) printDiagnostics(diagnostics);
      else printError(`${diagnostic.file}: error: ${diagnostic.message}\n`);
      const { format } = args.at(-1) as { format?: string };
      if (diagnostic.file === STANDARD_OUTPUT) return EXIT.usage;
      if (format === "json") printJson({ diagnostics });
      printAnnotations(format, diagnostics);
      return diagnostic.code === "internal" ? EXIT.fault : EXIT.usage;
    }
  };
}

function diagnosticOf(error: Error): Diagnostic {
  if (error instanceof AccessError) return fileError(error.path, error.code, error.message);
  if (error instanceof UnsupportedProcessor) return fileError("margana", "limit", error.message);
  return fileError("margana", "internal", `internal error, please report it: ${error.message}`);
}
