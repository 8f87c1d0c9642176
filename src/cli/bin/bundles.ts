// Every byte of a bundle is paid for at each start. So beside the whole command line, "cli", there are
// bundles for the commands that builds run, without the modules that those cannot reach. The lists of
// what each leaves out are in scripts/build/bundles.mjs.
import { statSync } from "node:fs";
import { type ProgramName, plainBuild, withDefaultCommand } from "../commands";

export type BundleName = "cli" | "yacc-commands" | "build-yacc" | "build-anagram";

export function bundleFor(name: ProgramName, args: string[]): BundleName {
  if (name !== "margana") return "yacc-commands";
  const paths = plainBuild(withDefaultCommand(args))?.paths;
  if (!paths?.every(isFile)) return "cli";
  if (paths.every((path) => path.endsWith(".syn"))) return "build-anagram";
  return paths.every((path) => path.endsWith(".y") || path.endsWith(".yy")) ? "build-yacc" : "cli";
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
