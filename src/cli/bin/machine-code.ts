// Starts a WASM module from the optimized machine code that an earlier process saved. Otherwise V8 runs
// baseline code at half the speed, and optimizes it in the background until the build is nearly over.
//
// Browsers keep such code, but Node has no interface to it. V8's intrinsics reach it, and only their
// parsing needs a flag, so the call is kept as bytecode too. V8 refuses code that was made for other
// flags or another kind of processor. Wherever any of this fails, the module is compiled as usual.
import { Script } from "node:vm";
import { hasDefaultFlags, readCache } from "./cache-file";

export type Restorer = (code: ArrayBufferLike, wasm: Uint8Array) => WebAssembly.Module | undefined;

export const RESTORER_NAME = "restorer";
export const RESTORER_SOURCE = "(function (code, wasm) { return %DeserializeWasmModule(code, wasm); })";

let restorer: Restorer | undefined;

export function restoreModule(folder: string, name: string, wasm: Uint8Array): WebAssembly.Module | undefined {
  const code = hasDefaultFlags() ? readCache(folder, name, wasm) : undefined;
  if (!code) return undefined;
  try {
    restorer ??= new Script(RESTORER_SOURCE, {
      cachedData: readCache(folder, RESTORER_NAME, Buffer.from(RESTORER_SOURCE)),
    }).runInThisContext();
    return restorer?.(code.buffer, wasm);
  } catch {
    // Without its bytecode, the restorer is a syntax error.
    return undefined;
  }
}
