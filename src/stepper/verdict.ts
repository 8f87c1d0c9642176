// Whether a parser takes the whole of some input.
import { parseAll, type Rival } from "./all-readings";
import type { Budget } from "./budget";
import type { TokenSource } from "./input";
import { run } from "./run";
import type { Tables } from "./step";

/**
 * - derivable: only by a reading of some conflict that a deterministic parser does not take.
 * - undecided: the budget ran out. Nothing may be concluded from that.
 */
export type Verdict = "accepted" | "derivable" | "rejected" | "undecided";

export function verdictOn(tables: Tables, rivals: readonly Rival[], input: TokenSource, budget: Budget): Verdict {
  for (const { kind, offset } of run(tables, input, false)) {
    if (kind === "accept" && offset >= input.length) return "accepted";
    budget.spend(1);
    if (budget.isSpent) return "undecided";
  }
  const verdictWith = (some: readonly Rival[], success: Verdict): Verdict => {
    const result = parseAll(tables, some, input, budget);
    if (result.kind === "out of budget") return "undecided";
    return result.kind === "accept" && result.offset >= input.length ? success : "rejected";
  };
  // Where a rule has several left sides, its procedure may choose another than the first.
  const own = tables.grammar.alternateLhs.length > 0 ? verdictWith([], "accepted") : "rejected";
  return own === "rejected" && rivals.length > 0 ? verdictWith(rivals, "derivable") : own;
}
