import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { serialize } from "node:v8";
import type { Request } from "../../request";

/** The bytes that one build takes. A process keeps and reuses its memory, so only a fresh one can tell. */
export function memoryOfBuild(request: Request): number {
  const args = [...process.execArgv, join(__dirname, "build-memory.js")];
  return Number(execFileSync(process.execPath, args, { input: serialize(request), encoding: "utf8" }));
}
