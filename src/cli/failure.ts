import { fileError } from "../diagnostics/diagnostic";
import { AccessError } from "../files/access";
import { EXIT } from "./conventions";
import { printError, printJson, STANDARD_OUTPUT } from "./terminal";

/** Wraps a command, whose last argument is its flags, so that no error reaches the user as a stack trace. */
export function reportingFailure<Args extends unknown[]>(
  command: (...args: Args) => number | Promise<number>,
): (...args: Args) => Promise<number> {
  return async (...args) => {
    try {
      return await command(...args);
    } catch (error) {
      const isAccess = error instanceof AccessError;
      const diagnostic = isAccess
        ? fileError(error.path, error.code, error.message)
        : fileError("margana", "internal", `internal error, please report it: ${(error as Error).message}`);
      printError(`${diagnostic.file}: error: ${diagnostic.message}\n`);
      const { format } = args.at(-1) as { format?: string };
      if (format === "json" && diagnostic.file !== STANDARD_OUTPUT) printJson({ diagnostics: [diagnostic] });
      return isAccess ? EXIT.usage : EXIT.fault;
    }
  };
}
