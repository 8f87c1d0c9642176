import { type ProgramName, plainBuild, withDefaultCommand } from "./commands";
import { reportingFailure } from "./failure";

export { useModuleCache } from "../core/modules";

/** Runs one of the programs, and returns its exit status. A bundle may lack the modules of other commands. */
export async function main(name: ProgramName, written: string[]): Promise<number> {
  if (name !== "margana") return (await import("./yacc")).runYacc(name, written);
  const args = withDefaultCommand(written);
  const plain = plainBuild(args);
  if (plain) return reportingFailure((await import("./build")).build)(plain.paths, plain.flags);
  return (await import("./parse-arguments")).parseAndRun(args);
}
