// The WASM modules. Each is compiled once in a process, and workers share it with its optimized code.

export type CompiledModules = Record<string, WebAssembly.Module>;

/** Gives the module for these bytes without compiling them, if it can. */
export type ModuleCache = (name: string, bytes: Uint8Array) => WebAssembly.Module | undefined;

const loaders = new Map<string, () => WebAssembly.Module>();
const compiled: CompiledModules = {};
let restore: ModuleCache = () => undefined;

/** Declares a module. Returns a function that gives it, compiling it the first time. */
export function wasmModule(name: string, bytes: () => Uint8Array<ArrayBuffer>): () => WebAssembly.Module {
  const load = (): WebAssembly.Module => {
    compiled[name] ??= restore(name, bytes()) ?? new WebAssembly.Module(bytes());
    return compiled[name];
  };
  loaders.set(name, load);
  return load;
}

export function useModuleCache(cache: ModuleCache): void {
  restore = cache;
}

export function compileModules(): CompiledModules {
  return Object.fromEntries([...loaders].map(([name, load]) => [name, load()]));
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
