// Every byte of a bundle is paid for at each start. So the commands that makefiles run have small bundles of
// their own, beside "cli", which is the whole of `margana`. scripts/build/bundles.mjs names their entry points.
import { readFileSync } from "node:fs";
import type { ModuleCache } from "../../core/modules";
import { isSyntaxFileName, isYaccName } from "../../dialects/file-names";
import { statusOf } from "../../files/access";
import { type ProgramName, plainBuild, withDefaultCommand } from "../commands";
import { loadScript, restoreModule } from "./code-cache";
import type { CodeStore } from "./code-store";

export type BundleName = "cli" | "yacc-commands" | "build-yacc" | "build-anagram";

/** What each entry point exports. */
interface BundleExports {
  /** Returns the exit status. */
  main(name: ProgramName, args: string[]): Promise<number>;
  useModuleCache(cache: ModuleCache): void;
}

interface Bundle extends Pick<BundleExports, "main"> {
  /** Saves the code that has been compiled so far. */
  saveCode(): void;
}

export function bundleFor(name: ProgramName, args: string[]): BundleName {
  if (name !== "margana") return "yacc-commands";
  const paths = plainBuild(withDefaultCommand(args))?.paths;
  if (!paths?.length || !paths.every((path) => statusOf(path)?.isFile())) return "cli";
  if (paths.every(isSyntaxFileName)) return "build-anagram";
  return paths.every(isYaccName) ? "build-yacc" : "cli";
}

/** A bundle's text is a function expression, so that it needs no wrapping here. */
export function loadBundle(name: BundleName, store: CodeStore | undefined): Bundle {
  const filename = `${__dirname}/${name}.js`;
  const source = readFileSync(filename);
  const script = loadScript(store, name, source, filename);
  const bundle = { exports: {} as BundleExports };
  script.runInThisContext()(bundle, require, __dirname);
  if (store) bundle.exports.useModuleCache((module, wasm) => restoreModule(store, module, wasm));
  return { main: bundle.exports.main, saveCode: () => store?.write(name, source, script.createCachedData()) };
}
