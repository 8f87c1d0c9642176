// From a syntax file and its configuration to the flat Grammar.
import { type Level, Settings } from "../config/settings";
import { Reporter } from "../diagnostics/reporter";
import { SymbolFlag } from "../grammar/grammar";
import type { Source } from "../text/source";
import { applyAttributes, keywordAlphabets, type Lowering } from "./attributes";
import type { CaseFolding } from "./character-set";
import { Definitions } from "./definitions";
import { rewriteForDisregard } from "./disregard";
import { Draft, isTerminal, type Token } from "./draft";
import { attachNames, findGoal, specialName, warnAboutNames } from "./names";
import { numberGrammar, type SynGrammar } from "./numbering";
import type { Reading } from "./parse-configuration";
import { parseConfigurationFile, parseSyntaxFile } from "./parse-file";
import { partitionSets } from "./partition";
import { TokenTable } from "./productions";
import { SyntaxTree } from "./tree";
import { assignTypes } from "./types";

export interface ConfigurationSource {
  source: Source;
  level: Level;
}

/** Reads the configuration files, the syntax file if there is one, and then the command line. */
export function parseWithConfiguration(
  source: Source | undefined,
  configuration: ConfigurationSource[],
  reporter: Reporter,
): Reading {
  const reading: Reading = { tree: new SyntaxTree(), settings: new Settings(), reporter };
  const overrides = configuration.filter(({ level }) => level === "command-line");
  for (const file of configuration)
    if (!overrides.includes(file)) parseConfigurationFile(file.source, file.level, reading);
  if (source) {
    // `nest comments` acts as the file is read, which is before the command line has its turn.
    const preview: Reading = { tree: new SyntaxTree(), settings: new Settings(), reporter: new Reporter() };
    for (const file of overrides) parseConfigurationFile(file.source, file.level, preview);
    parseSyntaxFile(
      source,
      reading,
      preview.settings.setting("nest comments") ? preview.settings.get("nest comments") : undefined,
    );
  }
  for (const file of overrides) parseConfigurationFile(file.source, file.level, reading);
  return reading;
}

/** Returns nothing if there were errors. May also throw an InputFault. */
export function readSyntaxFile(
  source: Source,
  configuration: ConfigurationSource[],
  reporter: Reporter,
): SynGrammar | undefined {
  const { tree, settings } = parseWithConfiguration(source, configuration, reporter);
  if (reporter.failed) return undefined;

  const folding = caseFolding(settings);
  const draft = new Draft();
  const end = draft.addToken("literal", "(anything else)", source.span(0, 0));
  const definitions = new Definitions(tree, folding, reporter);
  const table = new TokenTable(draft, definitions, folding);
  const lowering: Lowering = { draft, table, definitions, reporter };
  if (reporter.failed) return undefined;

  for (const production of tree.productions) table.addProduction(production);
  const goal = findGoal(tree, settings, source, lowering);
  const disregardTerms = tree.attributes.flatMap(({ kind, terms }) => (kind === "disregard" ? terms : []));
  const disregarded = [...new Set(disregardTerms.map((term) => table.tokenFor(term)))];
  partitionSets(draft, table);
  applyAttributes(tree.attributes, lowering);
  attachNames(lowering);
  assignTypes(tree.productions, settings, lowering);

  const eofName = specialName("eof", settings, source);
  const errorName = specialName("error", settings, source);
  const eof = table.existing(eofName);
  const error = [table.existing(errorName)].find((token): token is Token => token !== undefined && isTerminal(token));
  if (error) error.flags |= SymbolFlag.Error;
  warnAboutNames(tree, [eofName, errorName, { ...eofName, text: goal.label }], [end, error], lowering);

  const start = draft.addStartRule(goal);
  const exempt = [eof, error].filter((token) => token !== undefined);
  if (disregarded.length > 0) rewriteForDisregard(draft, table, disregarded, exempt, start);

  const eofMeaning = definitions.meaning(eofName);
  const endOfFile = eofMeaning.kind === "set" ? eofMeaning.set : eof;
  const alphabets = keywordAlphabets(tree.attributes, lowering);
  if (reporter.failed) return undefined;
  return numberGrammar({ source, tree, settings, draft, start, goal, error, endOfFile, alphabets, folding }, reporter);
}

function caseFolding(settings: Settings): CaseFolding {
  if (settings.get("case sensitive")) return "none";
  return settings.get("iso latin 1") ? "latin1" : "ascii";
}
