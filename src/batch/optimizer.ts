// V8's optimizing compilers, which work in the background. A build of one large grammar is over before they
// have repaid their time. Their switches are for the whole process, so only a command may use them.
import { restoreModules } from "../core/modules";

/** In bytes of yacc. A smaller build would not make up for loading the switches, and a larger one gains by optimizing. */
const LEAST_WORK = 50_000;
const MOST_WORK = 1_000_000;
/** About how many bytes of its code a WASM function runs before it is optimized. V8's own budget is 2 to 13 million. */
const WASM_BUDGET = 200_000_000;

/** Whether a build is over before optimized code could make up for its compiling. */
export function isBetterUnoptimized(work: number): boolean {
  return work >= LEAST_WORK && work <= MOST_WORK;
}

/** WASM that is not compiled yet is still optimized if it runs for long, as it does for canonical LR(1). */
export async function stopOptimizing(): Promise<void> {
  const { setFlagsFromString } = await import("node:v8");
  // V8 would refuse their saved machine code under other flags.
  restoreModules();
  setFlagsFromString(`--no-opt --no-maglev --wasm-tiering-budget=${WASM_BUDGET}`);
}
