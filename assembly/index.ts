// What the host calls. It holds each phase's result as an opaque address and passes it on to the
// next phase, or to `fieldOf`. `reset` frees everything at once.
import { Ints } from "./collections/ints";
import { Grammar } from "./grammar";
import { TokenSets } from "./token-sets";

export { chooseActions } from "./actions";
export { releaseEverything as reset } from "./collections/storage";
export { digest } from "./digest";
export { fieldOf } from "./fields";
export { indexGrammar } from "./grammar";
export { findLookaheads } from "./lookaheads";
export { printNumbers } from "./numbers";
export { findRoutes } from "./routes";
export { INPUT, OUTPUT } from "./scratch";
export { buildStates } from "./states";
export { expandTables } from "./tables/dense";
export { packTables } from "./tables/packed";

export function resize(ints: Ints, length: i32): void {
  ints.resize(length);
}
export function newGrammar(terminalCount: i32, flags: i32, defaultReductions: i32, stateMerging: i32): Grammar {
  return new Grammar(terminalCount, flags, defaultReductions, stateMerging);
}
export function newTokenSets(): TokenSets {
  return new TokenSets();
}
