// The bundles for `margana build` on named grammars of one dialect. The launcher has checked the command line.
import { build } from "../../build";
import { type ProgramName, plainBuild, withDefaultCommand } from "../../commands";
import { reportingFailure } from "../../failure";

export { useModuleCache } from "../../../core/modules";

export function main(_name: ProgramName, args: string[]): Promise<number> {
  const plain = plainBuild(withDefaultCommand(args));
  if (!plain) throw new Error("this bundle runs only plain builds");
  return reportingFailure(build)(plain.paths, plain.flags);
}
