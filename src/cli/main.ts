// The whole of `margana`. The commands that look into a grammar, and the language server, are loaded only when run.
import { build } from "./build";
import { type ProgramName, plainBuild, withDefaultCommand } from "./commands";
import { reportingFailure } from "./failure";
import { parseAndRun } from "./parse-arguments";

export { useModuleCache } from "../core/modules";

/** Returns the exit status. */
export function main(_name: ProgramName, written: string[]): Promise<number> {
  const args = withDefaultCommand(written);
  const plain = plainBuild(args);
  return plain ? reportingFailure(build)(plain.paths, plain.flags) : parseAndRun(args);
}
