// From a syntax file and its configuration to the flat Grammar.

import { Settings } from "../../../config/settings";
import { type ConfigurationSource, parseConfigurationFile, readSettings } from "../../../config/statements";
import { Reporter } from "../../../diagnostics/reporter";
import { MAX_ELEMENTS } from "../../../text/limits";
import type { Source } from "../../../text/source";
import { lintTokens, lintTree } from "../lints/lint";
import { makeScanner } from "../scanner/patterns";
import { separateTokens } from "../scanner/separate";
import { checkScannerStatements, findWordToken } from "../scanner/statements";
import { findAlphabet } from "./alphabet";
import { applyAttributes, keywordWordSets } from "./attributes";
import { encloseTokens } from "./boundaries";
import { Definitions } from "./definitions";
import { rewriteForDisregard } from "./disregard";
import { Draft, isTerminal } from "./draft";
import { orderTerminals } from "./lexicon";
import type { Lowering } from "./lowering";
import { attachNames, findGoal, findSpecialTokens } from "./names";
import { numberGrammar, type SynGrammar } from "./numbering";
import { configuring, type ParsedFiles } from "./parse-configuration";
import { parseSyntaxFile } from "./parse-file";
import { partitionSets } from "./partition";
import { TokenTable } from "./productions";
import { SyntaxTree, termsOf } from "./tree";
import { assignTypes } from "./types";

/** Reads the configuration files, the syntax file if there is one, and then the command line. */
export function parseWithConfiguration(
  source: Source | undefined,
  configuration: ConfigurationSource[],
  reporter: Reporter,
): ParsedFiles {
  const parsed: ParsedFiles = { tree: new SyntaxTree(), settings: new Settings(), reporter };
  const overrides = configuration.filter(({ level }) => level === "command-line");
  for (const file of configuration) if (!overrides.includes(file)) parseConfigurationFile(file, configuring(parsed));
  if (source) {
    // `nest comments` acts as the file is read, which is before the command line has its turn.
    const preview = readSettings(overrides, new Reporter());
    parseSyntaxFile(source, parsed, preview.setting("nest comments") ? preview.get("nest comments") : undefined);
  }
  for (const file of overrides) parseConfigurationFile(file, configuring(parsed));
  return parsed;
}

/** Returns nothing if there were errors. May also throw an InputFault. */
export function readSyntaxFile(
  source: Source,
  configuration: ConfigurationSource[],
  reporter: Reporter,
): SynGrammar | undefined {
  const { tree, settings } = parseWithConfiguration(source, configuration, reporter);
  if (tree.elementCount > MAX_ELEMENTS) return undefined;
  const alphabet = findAlphabet(tree, settings, reporter);
  lintTree(tree, reporter);
  checkScannerStatements(tree, settings, reporter);
  if (reporter.failed) return undefined;

  const draft = new Draft();
  draft.addToken("literal", "(anything else)", source.span(0, 0));
  const definitions = new Definitions(tree, alphabet, reporter, settings);
  const table = new TokenTable(draft, definitions, alphabet);
  const lowering: Lowering = { draft, table, definitions, reporter };
  if (reporter.failed) return undefined;

  for (const production of tree.productions) table.addProduction(production);
  const goal = findGoal(tree, settings, source, lowering);
  const disregarded = [...new Set(termsOf(tree, "disregard").map((term) => table.tokenFor(term)))];
  const separated = tree.hasScanner ? separateTokens(tree, goal, disregarded, source.span(0, 0), lowering) : undefined;
  const scanned = separated && { ...separated, word: findWordToken(settings, lowering) };
  partitionSets(draft, table);
  applyAttributes(tree, lowering);
  attachNames(lowering);
  assignTypes(tree, settings, lowering);

  const special = findSpecialTokens(goal, settings, source, lowering);
  lintTokens(tree, special, settings, lowering);

  const start = draft.addStartRule(goal);
  // A scanner skips disregarded text by itself.
  const skipped = scanned ? [] : disregarded;
  encloseTokens(draft, start, skipped, settings.get("distinguish lexemes"));
  if (skipped.length > 0) rewriteForDisregard(draft, table, skipped, special, start);
  const wordSets = scanned ? [] : keywordWordSets(tree, lowering);
  if (reporter.failed) return undefined;
  const terminals = orderTerminals(draft.tokens.filter(isTerminal), alphabet);
  const recovers = settings.get("auto resynch") || special.error !== undefined;
  const scanner = scanned && makeScanner({ ...scanned, tree, alphabet, terminals, recovers }, reporter);
  if (reporter.failed) return undefined;
  return numberGrammar({ source, tree, settings, draft, start, special, wordSets, alphabet, terminals, scanner });
}
