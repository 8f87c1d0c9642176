// From a syntax file and its configuration to the flat Grammar. The text is parsed into a SyntaxTree, that becomes a
// Draft of plain rules, and each pass in `readSyntaxFile` then rewrites the Draft.

import { Settings } from "../../../config/settings";
import { type ConfigurationSource, parseConfigurationFile, readSettings } from "../../../config/statements";
import { Reporter } from "../../../diagnostics/reporter";
import { MAX_ELEMENTS } from "../../../text/limits";
import type { Source } from "../../../text/source";
import { lintTokens, lintTree } from "../lints/lint";
import { makeScanner } from "../scanner/patterns";
import { separateTokens } from "../scanner/separate";
import { checkScannerStatements } from "../scanner/statements";
import { findAlphabet } from "./alphabet";
import { applyAttributes, keywordWordSets } from "./attributes";
import { encloseTokens } from "./boundaries";
import { Definitions } from "./definitions";
import { rewriteForDisregard } from "./disregard";
import { Draft, isTerminal } from "./draft";
import { makeLexicon, orderTerminals } from "./lexicon";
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
    const decisive = preview.setting("nest comments") ? preview : parsed.settings;
    parseSyntaxFile(source, parsed, decisive.get("nest comments"));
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
  const parsed = parseWithConfiguration(source, configuration, reporter);
  const { tree, settings } = parsed;
  if (tree.elementCount > MAX_ELEMENTS) return undefined;
  const alphabet = findAlphabet(tree, settings, reporter);
  lintTree(tree, reporter);
  checkScannerStatements(tree, settings, reporter);
  if (reporter.failed) return undefined;

  const draft = new Draft();
  draft.addToken("literal", "(anything else)", source.span(0, 0));
  const definitions = new Definitions(tree, alphabet, reporter, settings);
  const table = new TokenTable(draft, definitions, alphabet);
  const lowering: Lowering = { ...parsed, source, alphabet, draft, table, definitions };
  if (reporter.failed) return undefined;

  for (const production of tree.productions) table.addProduction(production);
  const goal = findGoal(lowering);
  const disregarded = [...new Set(termsOf(tree, "disregard").map((term) => table.tokenFor(term)))];
  const scanned = tree.hasScanner ? separateTokens(goal, disregarded, lowering) : undefined;
  partitionSets(draft, table);
  applyAttributes(lowering);
  attachNames(lowering);
  assignTypes(lowering);

  const special = findSpecialTokens(goal, lowering);
  lintTokens(tree, special, settings, lowering);

  const start = draft.addStartRule(goal);
  // A scanner skips disregarded text by itself.
  const skipped = scanned ? [] : disregarded;
  encloseTokens(draft, start, skipped, settings.get("distinguish lexemes"));
  if (skipped.length > 0) rewriteForDisregard(skipped, special, start, lowering);
  const wordSets = scanned ? [] : keywordWordSets(lowering);
  if (reporter.failed) return undefined;
  const terminals = orderTerminals(draft.tokens.filter(isTerminal), alphabet);
  const recovers = settings.get("auto resynch") || special.error !== undefined;
  const scanner = scanned && makeScanner(scanned, terminals, recovers, lowering);
  if (reporter.failed) return undefined;
  const lexicon = makeLexicon(terminals, special, wordSets, alphabet, scanner?.scanner);
  return numberGrammar({ start, special, terminals, lexicon, scanner }, lowering);
}
