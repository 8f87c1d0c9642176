// Every byte of a bundle is paid for at each start. So the commands that makefiles run have small bundles of
// their own, beside "cli", which is the whole of `margana`. scripts/build/bundles.mjs names their entry points.
import type { ModuleCache } from "../../core/modules";
import { isSyntaxFileName, isYaccName } from "../../dialects/file-names";
import { statusOf } from "../../files/access";
import { type ProgramName, plainBuild, withDefaultCommand } from "../commands";

export const BUNDLE_NAMES = ["cli", "yacc-commands", "build-yacc", "build-anagram"] as const;
export type BundleName = (typeof BUNDLE_NAMES)[number];

export interface BundleExports {
  /** Returns the exit status. */
  main(name: ProgramName, args: string[]): Promise<number>;
  useModuleCache(cache: ModuleCache): void;
}

export function bundleFor(name: ProgramName, args: string[]): BundleName {
  if (name !== "margana") return "yacc-commands";
  const paths = plainBuild(withDefaultCommand(args))?.paths;
  if (!paths?.length || !paths.every((path) => statusOf(path)?.isFile())) return "cli";
  if (paths.every(isSyntaxFileName)) return "build-anagram";
  return paths.every(isYaccName) ? "build-yacc" : "cli";
}
