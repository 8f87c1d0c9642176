import type { BuildFlags } from "./build";
import { type ProgramName, withDefaultCommand } from "./commands";
import { reportingFailure } from "./failure";

/** Runs one of the programs, and returns its exit status. A module is set up only if the command needs it. */
export async function main(name: ProgramName, written: string[]): Promise<number> {
  if (name !== "margana") return (await import("./yacc")).runYacc(name, written);
  const args = withDefaultCommand(written);
  const plain = plainBuild(args);
  if (plain) return reportingFailure((await import("./build")).build)(plain.paths, plain.flags);
  return (await import("./parse-arguments")).parseAndRun(args);
}

/**
 * Recognizes the command lines that makefiles are full of. Setting up commander would be a fifth of
 * a small build's work, so it is kept for the rest, and for every message about usage.
 */
function plainBuild([command, ...rest]: string[]): { paths: string[]; flags: BuildFlags } | undefined {
  const paths: string[] = [];
  const flags: BuildFlags = { format: "text" };
  for (let at = 0; at < rest.length; at++) {
    if (rest[at] === "--force") flags.force = true;
    else if ((rest[at] === "-o" || rest[at] === "--out-dir") && at + 1 < rest.length) flags.outDir = rest[++at];
    else if (rest[at].startsWith("-")) return undefined;
    else paths.push(rest[at]);
  }
  return command === "build" && paths.length > 0 ? { paths, flags } : undefined;
}
