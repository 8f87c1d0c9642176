// The settings that settle conflicts in silence, and the grammar that is left when some are undone.
import { type Grammar, GrammarFlag, RuleFlag, SymbolFlag, type SymbolId } from "../../../grammar/grammar";
import type { Span } from "../../../text/source";
import { placeOfDeclaration } from "../declarations";
import type { SynGrammar } from "../read/numbering";

export interface ConflictSetting {
  span: Span;
  /** What it makes the parser do, as a byte string. */
  effect: string;
  /** Changes a copy of the grammar. */
  undo(grammar: Grammar): void;
}

export function settingsOf(grammar: SynGrammar): ConflictSetting[] {
  const { symbols, symbolFlags, policies, ruleFlags } = grammar;
  // What a reader has put in a token's place has its label, and its flags.
  const onTokens = (flag: SymbolFlag, keyword: string): ConflictSetting[] => {
    const flagged: SymbolId[] = [...symbolFlags.keys()].filter((symbol) => symbolFlags[symbol] & flag);
    return [...new Set(flagged.map((symbol) => symbols[symbol].label))].map((label) => ({
      span: placeOfDeclaration(grammar, keyword, label) ?? grammar.rules[0].span,
      effect: `because of ${keyword} {${label}}, it goes on with ${label} where the rules would end it`,
      undo(copy) {
        for (const symbol of flagged) if (symbols[symbol].label === label) copy.symbolFlags[symbol] &= ~flag;
      },
    }));
  };
  const settings = [...onTokens(SymbolFlag.Sticky, "sticky"), ...onTokens(SymbolFlag.Subgrammar, "subgrammar")];

  const lexemes =
    policies.flags & GrammarFlag.DistinguishLexemes ? placeOfDeclaration(grammar, "distinguish lexemes") : undefined;
  if (lexemes) {
    settings.push({
      span: lexemes,
      effect: "because of distinguish lexemes, it goes on with a lexeme where the rules would end it",
      undo(copy) {
        copy.policies.flags &= ~GrammarFlag.DistinguishLexemes;
      },
    });
  }
  const skipping = RuleFlag.SkipNothing | RuleFlag.SkipSomething;
  const disregard = ruleFlags.some((flags) => flags & skipping) ? placeOfDeclaration(grammar, "disregard") : undefined;
  if (disregard) {
    settings.push({
      span: disregard,
      effect: "the rules also ask for a character that is disregarded, and it takes the one for the other",
      undo(copy) {
        for (const rule of ruleFlags.keys()) copy.ruleFlags[rule] &= ~skipping;
      },
    });
  }
  return settings;
}

/** What those settings settled is then left as conflicts. */
export function withoutSettings(grammar: Grammar, settings: readonly ConflictSetting[]): Grammar {
  const { symbolFlags, ruleFlags, policies } = grammar;
  const copy = {
    ...grammar,
    symbolFlags: symbolFlags.slice(),
    ruleFlags: ruleFlags.slice(),
    policies: { ...policies },
  };
  for (const setting of settings) setting.undo(copy);
  return copy;
}
