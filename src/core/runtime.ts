// Loads the WASM core and moves integers in and out of its memory.
import coreBytes from "#embedded/core";
import type { Lists } from "../grammar/lists";

/** The address of an object in the core's arena. */
export type Address = number;

type Accessor = (owner: Address) => Address;

type GrammarField =
  | "items"
  | "ruleLhs"
  | "alternateLhs"
  | "rulePrecedence"
  | "ruleFlags"
  | "symbolPrecedence"
  | "symbolFlags"
  | "keywordInitial"
  | "nullable"
  | "productive";
type StatesField =
  | "kernelItems"
  | "kernelSymbol"
  | "kernelState"
  | "closureNonterminals"
  | "closureRows"
  | "lastClosureOf"
  | "kernelOf"
  | "closureOf"
  | "statesOfClosure"
  | "transitions"
  | "reductions";
type ActionsField = "mainRule" | "stateFlags" | "overrides" | "accepted" | "conflicts" | "lostShifts";
type RoutesField = "yieldLength" | "yieldRule" | "distance" | "previous";
type PackedField =
  "keptStates" | "check" | "entry" | "actionBase" | "templateBase" | "gotoBase" | "defaultAction" | "defaultGoto";
type DenseField = "matrix" | "shortenedRules";
export type Field = GrammarField | "storedSets" | StatesField | ActionsField | RoutesField | PackedField | DenseField;

/** Mirrors assembly/index.ts. */
export interface CoreExports extends Record<Field, Accessor> {
  memory: WebAssembly.Memory;
  digest(hash: bigint, length: number): bigint;
  digestBlock(): Address;
  digestBlockBytes(): number;
  reset(): void;
  arenaEnd(): number;
  resize(ints: Address, length: number): void;
  newGrammar(terminalCount: number, flags: number): Address;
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

  /** Sizes an array of the core, and returns a view to fill before the core runs again. */
  allocate(field: Field, owner: Address, length: number): Int32Array {
    const ints = this.core[field](owner);
    this.core.resize(ints, length);
    return this.view(ints);
  }

  ints(field: Field, owner: Address): Int32Array {
    return this.view(this.core[field](owner)).slice();
  }

  lists(field: Field, owner: Address): Lists {
    const [starts, values] = this.fields(this.core[field](owner));
    return { starts: this.view(starts).slice(), values: this.view(values).slice() };
  }

  private view(ints: Address): Int32Array {
    const [data, length] = this.fields(ints);
    return new Int32Array(this.exports.memory.buffer, data, length);
  }

  private fields(object: Address): Uint32Array {
    return new Uint32Array(this.exports.memory.buffer, object >>> 0, 2);
  }
}
