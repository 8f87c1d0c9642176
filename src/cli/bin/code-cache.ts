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

/** Saves every function of the script, and not only those that have run. */
export function saveScript(store: CodeStore, name: string, source: Buffer, setFlags: SetFlags): void {
  const compile = (): Script => new Script(source.toString("latin1"));
  store.write(name, source, withFlags(setFlags, "--no-lazy", "--lazy", compile).createCachedData());
}

/** Where V8 cannot save machine code, an empty entry stays, so that later runs do not ask again. */
export function saveModules(store: CodeStore, modules: Map<string, Buffer<ArrayBuffer>>, setFlags: SetFlags): void {
  for (const [name, wasm] of modules) store.write(name, wasm, new Uint8Array());
  try {
    const [restoring, serializing] = withFlags(setFlags, "--allow-natives-syntax", "--no-allow-natives-syntax", () =>
      [RESTORER.toString(), SERIALIZER].map((source) => new Script(source)),
    );
    store.write("restorer", RESTORER, restoring.createCachedData());
    for (const [name, wasm] of modules) {
      const optimized = withFlags(
        setFlags,
        "--no-liftoff --no-wasm-lazy-compilation",
        "--liftoff --wasm-dynamic-tiering --wasm-lazy-compilation",
        () => new WebAssembly.Module(wasm),
      );
      const code: ArrayBuffer = serializing.runInThisContext()(optimized);
      if (restoring.runInThisContext()(code, wasm)) store.write(name, wasm, new Uint8Array(code));
    }
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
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
