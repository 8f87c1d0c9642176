import type { ProgramName } from "../commands";
import { loadCommandLine } from "./code-cache";

export async function launch(name: ProgramName): Promise<void> {
  const args = process.argv.slice(2);
  // All output is written synchronously, and an orderly exit would wait for V8's background compilers.
  process.exit(await loadCommandLine(__dirname, name, args).main(name, args));
}
