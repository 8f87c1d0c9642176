// Fixed buffers for the services that work on the host's data a block at a time. They are outside
// the arena, so using them disturbs no automaton.
import { SCRATCH_BYTES } from "./protocol";

export const INPUT = memory.data(SCRATCH_BYTES + 8);
/** A number of four bytes prints as at most eleven characters, with a few more between numbers. */
export const OUTPUT = memory.data(4 * SCRATCH_BYTES);
