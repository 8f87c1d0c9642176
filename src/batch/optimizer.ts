// V8's optimizing compiler for JavaScript. Its switch is for the whole process, so only a command may use it.
import { compileModules } from "../core/modules";

/** In bytes of yacc. A smaller build would not make up for loading the switch, and a larger one gains by optimizing. */
const LEAST_WORK = 50_000;
const MOST_WORK = 1_000_000;

/** Whether a build is over before optimized JavaScript could make up for its compiling. */
export function isBetterUnoptimized(work: number): boolean {
  return work >= LEAST_WORK && work <= MOST_WORK;
}

export async function stopOptimizing(): Promise<void> {
  const { setFlagsFromString } = await import("node:v8");
  // V8 would refuse their saved machine code under another flag.
  compileModules();
  setFlagsFromString("--no-opt");
}
