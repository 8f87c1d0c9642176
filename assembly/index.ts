// What the host calls. It holds each phase's result as an address, passes it on to the next phase, and
// reads it as the record of layouts.ts that its class extends. `reset` frees everything at once.

import { Ints } from "./collections/ints";
import { Lists } from "./collections/lists";
import { Actions, ConflictLog } from "./decisions";
import { Grammar } from "./grammar";
import { Lookaheads } from "./lookaheads";
import { ReportFormat } from "./protocol";
import { Graph } from "./reports/graph";
import { Listing } from "./reports/listing";
import { Page } from "./reports/page";
import { Report } from "./reports/report";
import { Text, Words } from "./reports/text";
import { Xml } from "./reports/xml";
import { States } from "./states";
import { StateCodes } from "./tables/codes";
import { PackedTables } from "./tables/packed";

export { chooseActions } from "./actions";
export { releaseEverything as reset } from "./collections/storage";
export { isCyclic } from "./cycles";
export { digest } from "./digest";
export { indexGrammar } from "./grammar";
export { findLookaheads } from "./lalr/relations";
export { countLineEnds } from "./lines";
export { buildStates } from "./lr0/build";
export { splitCanonically } from "./lr1/canonical";
export { splitInadequateStates } from "./lr1/ielr";
export { findRange, printNumbers } from "./numbers";
export { findReach } from "./reachability";
export { findRoutes } from "./routes";
export { minimize } from "./scanner/minimize";
export { determinize, isOvergrown, newNfa } from "./scanner/subsets";
export { INPUT, OUTPUT } from "./scratch";
export { enteringSymbolsOf, symbolFactsOf } from "./states";
export { expandTables } from "./tables/dense";
export { packTables } from "./tables/packed";

/** An array for the host to fill. */
export function newInts(length: i32): Ints {
  return Ints.unwritten(length);
}
// biome-ignore lint/complexity/noBannedTypes: it is the base of every class in AssemblyScript
export function isLists(array: Object): bool {
  return array instanceof Lists;
}
export function newGrammar(terminalCount: i32, flags: i32, defaultReductions: i32): Grammar {
  return new Grammar(terminalCount, flags, defaultReductions);
}
export function stateCountOf(states: States): i32 {
  return states.count;
}
export function storedSetsOf(lookaheads: Lookaheads): Lists {
  return lookaheads.sets.stored;
}
export function conflictsOf(actions: Actions): ConflictLog {
  return actions.conflicts;
}
export function losesShifts(actions: Actions): bool {
  return actions.lostShifts.values.length > 0;
}
export function codesOf(tables: PackedTables): StateCodes {
  return tables.codes;
}
export function newReport(
  format: ReportFormat,
  states: States,
  lookaheads: Lookaheads,
  actions: Actions,
  labels: Ints,
  items: i32,
): Report {
  const words = Words.split(labels);
  if (format === ReportFormat.Graph) return new Graph(states, lookaheads, actions, words, items);
  if (format === ReportFormat.Xml) return new Xml(states, lookaheads, actions, words, items);
  if (format === ReportFormat.Page) return new Page(states, lookaheads, actions, words, items);
  return new Listing(states, lookaheads, actions, words, items);
}
export function printPiece(report: Report, start: i32): i32 {
  return report.printPiece(start);
}
export function pieceOf(report: Report): Text {
  return report.out;
}
