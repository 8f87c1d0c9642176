// Every warning about a syntax file, in three groups by what it needs. Each has a file of its own.

import type { Built } from "../../../analysis/contract";
import { reportCycles } from "../../../analysis/loops";
import type { Settings } from "../../../config/settings";
import type { Reporter } from "../../../diagnostics/reporter";
import type { Lowering } from "../read/lowering";
import type { SpecialTokens } from "../read/names";
import type { SynGrammar } from "../read/numbering";
import type { SyntaxTree } from "../read/tree";
import { warnOfOverlaps } from "../scanner/overlap";
import { warnOfBlockedKeywords } from "./blocked-keyword";
import { warnOfDetachedActions } from "./detached-action";
import { warnOfDisregardedLists } from "./disregarded-list";
import { warnOfEmptySets } from "./empty-set";
import { warnOfEndlessEndOfFile } from "./endless-end-of-file";
import { warnOfFalseRanges } from "./false-range";
import { warnOfImpossibleCodes } from "./impossible-code";
import { warnOfStrayNames } from "./missing-comma";
import { checkParameters } from "./parameters";
import { warnOfSwallowedProductions } from "./swallowed-production";
import { warnOfUnconvertedValues } from "./unconverted-value";
import { warnOfRecoveryWithoutEof, warnOfSkippingPastTheEnd, warnOfUndefinedEofToken } from "./undefined-eof";
import { warnOfUndefinedNames } from "./undefined-names";
import { warnOfUnusedNames } from "./unused-names";
import { warnOfYaccReferences } from "./yacc-reference";

/** These also run on a file with errors, of which they often give the cause. */
export function lintTree(tree: SyntaxTree, reporter: Reporter): void {
  warnOfSwallowedProductions(tree, reporter);
  warnOfDetachedActions(tree, reporter);
  warnOfYaccReferences(tree, reporter);
  warnOfFalseRanges(tree, reporter);
  warnOfDisregardedLists(tree, reporter);
  if (!reporter.failed) warnOfStrayNames(tree, reporter);
}

/** The tokens have their types, and the rules are still as the user wrote them. */
export function lintTokens(tree: SyntaxTree, special: SpecialTokens, settings: Settings, lowering: Lowering): void {
  checkParameters(lowering);
  warnOfUnusedNames(tree, special.names, lowering);
  warnOfUndefinedNames(special.error, settings, lowering);
  if (!tree.hasScanner) warnOfUndefinedEofToken(settings, lowering);
  warnOfEmptySets(lowering);
  warnOfUnconvertedValues(tree, special.goal, settings, lowering);
}

export function lint({ grammar, automaton }: Built<SynGrammar>, reporter: Reporter): void {
  warnOfRecoveryWithoutEof(grammar, reporter);
  warnOfSkippingPastTheEnd(grammar, reporter);
  warnOfEndlessEndOfFile(grammar, automaton, reporter);
  warnOfBlockedKeywords(grammar, automaton, reporter);
  warnOfImpossibleCodes(grammar, reporter);
  reportCycles(automaton, reporter);
  if (grammar.scanner) warnOfOverlaps(automaton, grammar.scanner, grammar.lexicon.isWide, reporter);
}
