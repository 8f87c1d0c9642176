// Loads the WASM core and moves integers in and out of its memory.
import coreBytes from "#embedded/core";
import type { Field } from "../../assembly/protocol";
import type { Lists } from "../collections/lists";

/** The address of an object in the core's arena. */
export type Address = number;

/** Mirrors assembly/index.ts. */
export interface CoreExports {
  memory: WebAssembly.Memory;
  digest(hash: bigint, length: number): bigint;
  printNumbers(count: number): number;
  INPUT: WebAssembly.Global;
  OUTPUT: WebAssembly.Global;
  fieldOf(owner: Address, field: Field): Address;
  reset(): void;
  resize(ints: Address, length: number): void;
  newGrammar(terminalCount: number, flags: number, defaultReductions: number, stateMerging: number): Address;
  newTokenSets(): Address;
  indexGrammar(grammar: Address): void;
  buildStates(grammar: Address, stateLimit: number): Address;
  findLookaheads(states: Address, sets: Address): Address;
  chooseActions(states: Address, lookaheads: Address, sets: Address): Address;
  findRoutes(states: Address, actions: Address): Address;
  packTables(states: Address, actions: Address, fold: boolean): Address;
  expandTables(states: Address, actions: Address, sets: Address, packed: Address): Address;
}

/** WASM memory never shrinks, so an instance that grew past this is not reused. */
const MAX_RETAINED_BYTES = 256 * 1024 * 1024;

let compiled: WebAssembly.Module | undefined;
let instance: CoreExports | undefined;
let latest: Arena | undefined;

export function coreModule(): WebAssembly.Module {
  compiled ??= new WebAssembly.Module(coreBytes());
  return compiled;
}

/** Lets a worker share the module that the main thread compiled, with its optimized code. */
export function useCoreModule(module: WebAssembly.Module): void {
  compiled = module;
  instance = undefined;
}

export function coreInstance(): CoreExports {
  // Only the checked build has assertions.
  const abort = (_message: Address, _file: Address, line: number): never => {
    throw new Error(`an assertion of the core failed, at line ${line} of its file`);
  };
  instance ??= new WebAssembly.Instance(coreModule(), { env: { abort } }).exports as unknown as CoreExports;
  return instance;
}

/**
 * The core's memory, for one grammar. Touching fresh memory is slow, so the next Arena takes the
 * same memory over, and this one then refuses to be used.
 */
export class Arena {
  private readonly exports: CoreExports;

  constructor() {
    if (instance && instance.memory.buffer.byteLength > MAX_RETAINED_BYTES) instance = undefined;
    this.exports = coreInstance();
    this.exports.reset();
    latest = this;
  }

  get core(): CoreExports {
    if (latest !== this) throw new Error("this automaton's memory has been reused for another grammar");
    return this.exports;
  }

  write(field: Field, owner: Address, values: ArrayLike<number>): void {
    const ints = this.core.fieldOf(owner, field);
    this.core.resize(ints, values.length);
    this.view(ints).set(values);
  }

  ints(field: Field, owner: Address): Int32Array {
    return this.copy(this.core.fieldOf(owner, field));
  }

  copy(ints: Address): Int32Array {
    return this.view(ints).slice();
  }

  lists(field: Field, owner: Address): Lists {
    const [starts, values] = this.fields(this.core.fieldOf(owner, field));
    return { starts: this.copy(starts), values: this.copy(values) };
  }

  private view(ints: Address): Int32Array {
    const [data, length] = this.fields(ints);
    return new Int32Array(this.exports.memory.buffer, data, length);
  }

  private fields(object: Address): Uint32Array {
    return new Uint32Array(this.exports.memory.buffer, object >>> 0, 2);
  }
}
