// What the user could do about a conflict.

import { type Conflict, Resolution } from "../core/automaton";
import type { Built, ConflictAdvice } from "./advisor";

export function remediesFor(advice: ConflictAdvice, built: Built, conflict: Conflict): string[] {
  if (conflict.resolution === Resolution.UnresolvedReduce) {
    return [
      "both rules match the same input here: merge them, or put off the choice until the input tells them apart",
      "to prefer the other rule, move it before this one",
    ];
  }
  if (conflict.resolution !== Resolution.UnresolvedShift) return [];
  return advice.remedies(built, conflict);
}
