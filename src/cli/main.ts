// The whole of `margana`. It loads a command's modules only to run that command.
import { type ProgramName, plainBuild, withDefaultCommand } from "./commands";
import { reportingFailure } from "./failure";

export { useModuleCache } from "../core/modules";

/** Returns the exit status. */
export async function main(_name: ProgramName, written: string[]): Promise<number> {
  const args = withDefaultCommand(written);
  const plain = plainBuild(args);
  if (plain) return reportingFailure((await import("./build")).build)(plain.paths, plain.flags);
  return (await import("./parse-arguments")).parseAndRun(args);
}
