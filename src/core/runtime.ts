// This thread's instance of the WASM core.
import coreBytes from "#embedded/core";
import { instantiate, useModules, wasmModule } from "./modules";

/** The address of an object in the core's memory. */
export type Address = number;

/** Mirrors assembly/index.ts. A `bool` comes back as 0 or 1. */
export interface CoreExports {
  memory: WebAssembly.Memory;
  digest(hash: bigint, length: number): bigint;
  countLineEnds(length: number): number;
  findRange(count: number): void;
  printNumbers(count: number): number;
  INPUT: WebAssembly.Global;
  OUTPUT: WebAssembly.Global;
  reset(): void;
  newInts(length: number): Address;
  isLists(array: Address): number;
  newGrammar(terminalCount: number, flags: number, defaultReductions: number): Address;
  indexGrammar(grammar: Address): void;
  isCyclic(grammar: Address): number;
  buildStates(grammar: Address, stateLimit: number): Address;
  stateCountOf(states: Address): number;
  enteringSymbolsOf(states: Address): Address;
  symbolFactsOf(states: Address): Address;
  findLookaheads(states: Address): Address;
  splitCanonically(cores: Address, lookaheads: Address, stateLimit: number): Address;
  splitInadequateStates(cores: Address, lookaheads: Address, stateLimit: number): Address;
  storedSetsOf(lookaheads: Address): Address;
  chooseActions(states: Address, lookaheads: Address): Address;
  conflictsOf(actions: Address): Address;
  losesShifts(actions: Address): number;
  findReach(states: Address, actions: Address): Address;
  findRoutes(states: Address, actions: Address): Address;
  packTables(
    states: Address,
    actions: Address,
    fold: boolean,
    shortCutFlags: Address,
    keepsLookAhead: boolean,
  ): Address;
  newReport(
    format: number,
    states: Address,
    lookaheads: Address,
    actions: Address,
    labels: Address,
    items: number,
  ): Address;
  printPiece(report: Address, start: number): number;
  pieceOf(report: Address): Address;
  newNfa(patternCount: number, nodeCount: number, classCount: number): Address;
  determinize(nfa: Address, stateLimit: number, stepLimit: number): Address;
  isOvergrown(dfa: Address): number;
  minimize(dfa: Address): Address;
  codesOf(tables: Address): Address;
  expandTables(
    states: Address,
    actions: Address,
    lookaheads: Address,
    tables: Address,
    firstKeyword: number,
    limit: number,
  ): Address;
}

/** WASM memory never shrinks, so an instance that grew past this is not reused. */
const MAX_RETAINED_BYTES = 256 * 1024 * 1024;

const coreModule = wasmModule("core", coreBytes);
let instance: CoreExports | undefined;

export function coreInstance(): CoreExports {
  instance ??= instantiate<CoreExports>(coreModule());
  return instance;
}

/** Frees all that is in the core's memory. */
export function resetCore(): void {
  if (instance && instance.memory.buffer.byteLength > MAX_RETAINED_BYTES) instance = undefined;
  coreInstance().reset();
}

/** Puts another build of the core in its place, to compare the two. Automata made before must not be used. */
export function useCoreModule(core: WebAssembly.Module): void {
  useModules({ core });
  instance = undefined;
}
