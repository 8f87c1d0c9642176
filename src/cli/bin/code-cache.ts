// Starting from code that V8 compiled earlier: bytecode for a bundle, optimized machine code for a WASM module.
// This halves a large build's processor time, and so margana uses one private interface for it, here.
//
// Browsers keep machine code, but Node has no interface to it. Two of V8's intrinsics reach it. Only
// parsing them needs a flag, so the call that restores is itself kept as bytecode. V8 refuses what
// was made for other flags or another processor, and Node 26 lacks the intrinsics. Whatever is
// missing or refused is compiled as usual.
import { Script } from "node:vm";
import type { CodeStore } from "./code-store";

type Restorer = (code: ArrayBufferLike, wasm: Uint8Array) => WebAssembly.Module | undefined;
type SetFlags = (flags: string) => void;

const RESTORER = Buffer.from("(function (code, wasm) { return %DeserializeWasmModule(code, wasm); })");
const SERIALIZER = "(function (module) { return %SerializeWasmModule(module); })";
const OPTIMIZE_AT_ONCE = "--no-liftoff --no-wasm-lazy-compilation";
const OPTIMIZE_LATER = "--liftoff --wasm-dynamic-tiering --wasm-lazy-compilation";

let restorer: Restorer | undefined;

/** The source is ASCII, so it needs no decoding. */
export function loadScript(store: CodeStore | undefined, name: string, source: Buffer, filename?: string): Script {
  return new Script(source.toString("latin1"), { filename, cachedData: store?.read(name, source) });
}

export function restoreModule(store: CodeStore, name: string, wasm: Uint8Array): WebAssembly.Module | undefined {
  // Node's own flags can call for other code, such as code with bounds checks, without V8's knowing.
  if (process.execArgv.length > 0 || process.env.NODE_OPTIONS) return undefined;
  const code = store.read(name, wasm);
  if (!code?.length) return undefined;
  try {
    restorer ??= loadScript(store, "restorer", RESTORER).runInThisContext();
    return restorer?.(code.buffer, wasm);
  } catch {
    // Without its bytecode, the restorer is a syntax error.
    return undefined;
  }
}

/** Where V8 cannot save machine code, an empty entry keeps later runs from asking again. */
export function saveModules(store: CodeStore, modules: Map<string, Buffer<ArrayBuffer>>, setFlags: SetFlags): void {
  const compile = (source: string): Script =>
    withFlags(setFlags, "--allow-natives-syntax", "--no-allow-natives-syntax", () => new Script(source));
  const machineCode = (wasm: Buffer<ArrayBuffer>): ArrayBuffer | undefined => {
    const serialize = compile(SERIALIZER).runInThisContext();
    const restoring = compile(RESTORER.toString());
    const code = serialize(withFlags(setFlags, OPTIMIZE_AT_ONCE, OPTIMIZE_LATER, () => new WebAssembly.Module(wasm)));
    if (!restoring.runInThisContext()(code, wasm)) return undefined;
    store.write("restorer", RESTORER, restoring.createCachedData());
    return code;
  };
  for (const [name, wasm] of modules) {
    let code: ArrayBuffer | undefined;
    try {
      code = machineCode(wasm);
    } catch {
      // A V8 without the intrinsics takes them for syntax errors.
    }
    store.write(name, wasm, new Uint8Array(code ?? new ArrayBuffer(0)));
  }
}

/** V8 stamps what it saves with the flags of that moment, so the defaults must be back by then. */
function withFlags<Result>(setFlags: SetFlags, flags: string, defaults: string, work: () => Result): Result {
  setFlags(flags);
  try {
    return work();
  } finally {
    setFlags(defaults);
  }
}
