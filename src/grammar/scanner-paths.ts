// Short texts that lead a scanner's automaton to each of its states.
import { appendTo } from "../collections/maps";
import { readabilityOf, sampleOf } from "./character-set";
import { NONE } from "./grammar";
import type { CharacterClasses } from "./scanner";

/** A text, as its last character and the text before that. */
interface Path {
  state: number;
  code?: number;
  before?: Path;
}

/** A member of each class, with those that read best first. */
export function sampleCodes({ starts, classes }: CharacterClasses): { column: number; code: number }[] {
  const sets = new Map<number, number[]>();
  for (let at = 0; at + 1 < starts.length; at++)
    if (classes[at] !== 0) for (const boundary of [starts[at], starts[at + 1]]) appendTo(sets, classes[at], boundary);
  const samples = [...sets].map(([column, set]) => ({ column, code: sampleOf(set) }));
  return samples.sort((a, b) => readabilityOf(a.code) - readabilityOf(b.code) || a.code - b.code);
}

/** Texts from the shortest up, with the states that they lead to. Only the first to reach a state is made longer. */
export function* paths(
  next: Int32Array,
  starts: Iterable<number>,
  { count }: CharacterClasses,
  codes: ReturnType<typeof sampleCodes>,
): Generator<Path> {
  const reached = new Map<number, Path>(Array.from(starts, (state) => [state, { state }]));
  for (const before of reached.values()) {
    for (const { column, code } of codes) {
      const state = next[before.state * count + column];
      if (state === NONE) continue;
      const path = { state, code, before };
      if (!reached.has(state)) reached.set(state, path);
      yield path;
    }
  }
}

export function codesOfPath(path: Path): number[] {
  const codes: number[] = [];
  for (let at: Path | undefined = path; at?.code !== undefined; at = at.before) codes.push(at.code);
  return codes.reverse();
}
