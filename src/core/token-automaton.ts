// The finite automaton of a scanner's tokens, which the core makes deterministic and then minimal.
import * as layouts from "../../assembly/scanner/layouts";
import type { Lists } from "../collections/lists";
import { MAX_SCANNER_STATES, MAX_SCANNER_STEPS } from "../text/limits";
import type { Arena } from "./arena";

export type NfaArrays = layouts.NfaArrays<Int32Array>;
export type Dfa = layouts.DfaArrays<Int32Array, Lists>;

export function minimalDfa(
  arena: Arena,
  nfa: NfaArrays,
  sizes: { patterns: number; nodes: number; classes: number },
): Dfa {
  const { core } = arena;
  const input = core.newNfa(sizes.patterns, sizes.nodes, sizes.classes);
  arena.write(layouts.NfaArrays<Int32Array>, input, nfa);
  const dfa = core.determinize(input, MAX_SCANNER_STATES, MAX_SCANNER_STEPS);
  return arena.read<Dfa>(layouts.DfaArrays, core.isOvergrown(dfa) ? dfa : core.minimize(dfa));
}
