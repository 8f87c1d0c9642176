import type { YaccFlags } from "../dialects/yacc/flags";
import { updatedGrammar } from "../dialects/yacc/update";
import { AccessError } from "../files/access";
import { writeOutputs } from "../files/outputs";
import { printError } from "./terminal";

/** Rewrites a grammar if it needs that, and keeps the old text as FILE~. */
export async function updateFile(file: string, bytes: Uint8Array, flags: YaccFlags): Promise<void> {
  if (file === "-") throw new AccessError(file, "standard input cannot be updated", "usage");
  const updated = updatedGrammar(file, bytes, flags);
  if (updated === bytes) return;
  if (!updated) throw new AccessError(file, "cannot update a file in UTF-16 or with mixed line ends");
  await writeOutputs([
    { path: `${file}~`, contents: bytes },
    { path: file, contents: updated },
  ]);
  printError(`${file} is updated, and ${file}~ has its old text\n`);
}
