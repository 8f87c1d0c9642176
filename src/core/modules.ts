// The WASM modules. Each is compiled once in a process, and workers share it with its optimized code.

export type CompiledModules = Record<string, WebAssembly.Module>;

/** Gives the module for these bytes without compiling them, if it can. */
export type ModuleCache = (name: string, bytes: Uint8Array) => WebAssembly.Module | undefined;

/** The machine cannot run margana. */
export class UnsupportedProcessor extends Error {}

const declared = new Map<string, () => Uint8Array<ArrayBuffer>>();
const compiled: CompiledModules = {};
let restore: ModuleCache = () => undefined;

/** Declares a module. Returns a function that gives it, compiling it the first time. */
export function wasmModule(name: string, bytes: () => Uint8Array<ArrayBuffer>): () => WebAssembly.Module {
  declared.set(name, bytes);
  return () => load(name, bytes);
}

function load(name: string, bytes: () => Uint8Array<ArrayBuffer>): WebAssembly.Module {
  try {
    compiled[name] ??= restore(name, bytes()) ?? new WebAssembly.Module(bytes());
    return compiled[name];
  } catch (error) {
    if (!/SIMD/i.test((error as Error).message)) throw error;
    throw new UnsupportedProcessor(
      "this processor lacks the SIMD instructions that margana needs, which on x86 are SSE4.1; in a virtual machine, choose a newer model of processor",
    );
  }
}

export function useModuleCache(cache: ModuleCache): void {
  restore = cache;
}

/** Takes now whatever modules the cache has, and leaves the others to be compiled when they are needed. */
export function restoreModules(): void {
  for (const [name, bytes] of declared) {
    const module = compiled[name] ?? restore(name, bytes());
    if (module) compiled[name] = module;
  }
  restore = () => undefined;
}

export function compileModules(): CompiledModules {
  return Object.fromEntries([...declared].map(([name, bytes]) => [name, load(name, bytes)]));
}

/** Takes modules that have been compiled elsewhere. */
export function useModules(modules: CompiledModules): void {
  Object.assign(compiled, modules);
}

export function instantiate<Exports>(module: WebAssembly.Module): Exports {
  // Only the checked builds have assertions.
  const abort = (_message: number, _file: number, line: number): never => {
    throw new Error(`an assertion in WASM failed, at line ${line} of its file`);
  };
  return new WebAssembly.Instance(module, { env: { abort } }).exports as Exports;
}
