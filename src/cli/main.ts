import { type BuildFlags, build } from "./build";
import { type ProgramName, withDefaultCommand } from "./commands";
import { reportingFailure } from "./failure";

/** Runs one of the two programs, and returns its exit status. */
export async function main(name: ProgramName, written: string[]): Promise<number> {
  const args = name === "margana" ? withDefaultCommand(written) : written;
  const plain = name === "margana" ? plainBuild(args) : undefined;
  if (plain) return reportingFailure(build)(plain.paths, plain.flags);
  return (await import("./parse-arguments")).parseAndRun(name, args);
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
