// Last pass: numbers the tokens and rules, and makes the flat Grammar.

import type { Identified } from "../../../analysis/identity";
import { canonicalType } from "../../../config/c-types";
import type { Settings } from "../../../config/settings";
import { sampleOf } from "../../../grammar/character-set";
import {
  DefaultReductions,
  END,
  GrammarFlag,
  type GrammarSymbol,
  makeGrammar,
  type Notation,
  type Rule,
  RuleFlag,
  StateMerging,
  SymbolFlag,
  type SymbolId,
} from "../../../grammar/grammar";
import { bytesOfCodes, type Lexicon, terminalOf } from "../../../grammar/lexicon";
import type { ScannerSource } from "../scanner/patterns";
import { type DraftRule, isTerminal, type Token } from "./draft";
import { keywordPrefixes } from "./lexicon";
import type { Lowering } from "./lowering";
import type { SpecialTokens } from "./names";
import { classesOf } from "./partition";
import type { SyntaxTree } from "./tree";

const NOTATION: Notation = { arrow: " ->", separator: ", ", empty: "" };
const STATE_MERGING: Record<string, StateMerging> = {
  lalr: StateMerging.Lalr,
  ielr: StateMerging.Ielr,
  canonical: StateMerging.Canonical,
};

/** A Grammar with all that only a syntax file has. */
export interface SynGrammar extends Identified {
  tree: SyntaxTree;
  settings: Settings;
  lexicon: Lexicon;
  /** For each keyword, the longest other one that it starts with. Splitting states needs it. */
  keywordPrefix?: Int32Array;
  /** These two run parallel to `symbols` and `rules`. */
  tokens: Token[];
  drafts: DraftRule[];
  goal: SymbolId;
  errorToken?: SymbolId;
  recovery: "none" | "error token" | "auto resynch";
  wrapperTypes: Set<string>;
  scanner?: ScannerSource;
}

/** What the passes have made, besides the draft. */
interface Lowered extends Pick<SynGrammar, "lexicon" | "scanner"> {
  start: DraftRule;
  special: SpecialTokens;
  /** In the order of their numbers. */
  terminals: Token[];
}

export function numberGrammar(lowered: Lowered, { source, tree, settings, draft }: Lowering): SynGrammar {
  const { start, terminals, lexicon, scanner } = lowered;
  const { goal, error } = lowered.special;
  const tokens = [...terminals, ...draft.tokens.filter((token) => !isTerminal(token))];
  const numbers: SymbolId[] = [];
  tokens.forEach((token, number) => {
    numbers[token.serial] = number;
  });
  const numberOf = (token: Token): SymbolId => numbers[token.serial];

  const recovery = settings.get("auto resynch") ? "auto resynch" : error ? "error token" : "none";
  const wrapperTypes = new Set(tree.wrapperTypes.map(canonicalType));
  const isCounted = settings.get("rule coverage");
  const drafts = [start, ...draft.rules];
  const rules = drafts.map((rule): Rule => {
    const alternates = rule.heads.length > 1 ? rule.heads.slice(1).map(numberOf) : undefined;
    if (alternates) for (const head of rule.heads) head.flags |= SymbolFlag.ExactGoto;
    const silent = rule !== start && onlyPops(rule, wrapperTypes) && !(rule.written && isCounted);
    return {
      lhs: numberOf(rule.heads[0]),
      alternates,
      rhs: rule.elements.map(({ token }) => numberOf(token)),
      precedence: rule.precedence,
      flags: rule.flags | (silent ? RuleFlag.Silent : 0),
      span: rule.span,
      written: rule.written,
    };
  });

  const policies = {
    // With a scanner, a state that has read a wrong token reduces nothing, so recovery starts from that state.
    defaultReductions:
      settings.get("default reductions") && !scanner ? DefaultReductions.SoleRule : DefaultReductions.AtEnd,
    stateMerging: STATE_MERGING[settings.get("lr type")],
    flags:
      GrammarFlag.AllLookaheads |
      (settings.get("distinguish lexemes") && !scanner ? GrammarFlag.DistinguishLexemes : 0),
  };
  const symbols = tokens.map((token) => symbolFor(token, lexicon, numberOf));
  for (const [token, sample] of scanner?.samples ?? []) if (token.scanned) symbols[numberOf(token)].sample = sample;
  return {
    ...makeGrammar({ source, notation: NOTATION, policies, terminalCount: terminals.length, symbols, rules }),
    keywordPrefix:
      policies.stateMerging === StateMerging.Lalr || scanner ? undefined : keywordPrefixes(lexicon, tokens.length),
    storedLabels: tokens.map((token) => token.storedLabel),
    tree,
    settings,
    lexicon,
    tokens,
    drafts,
    goal: numberOf(goal),
    errorToken: error && numberOf(error),
    recovery,
    wrapperTypes,
    scanner,
  };
}

/** Whether reducing the rule leaves nothing to do but pop the stack. */
export function onlyPops(rule: DraftRule, wrapperTypes: Set<string>): boolean {
  if (rule.procedure || rule.heads.length > 1) return false;
  if (wrapperTypes.size === 0) return true;
  const wrapperOf = (token?: Token): string | undefined =>
    token?.type && wrapperTypes.has(token.type) ? token.type : undefined;
  const [first, ...rest] = rule.elements.map(({ token }) => wrapperOf(token));
  return first === wrapperOf(rule.heads[0]) && rest.every((type) => type === undefined);
}

function symbolFor(token: Token, lexicon: Lexicon, numberOf: (token: Token) => SymbolId): GrammarSymbol {
  const { label, kind, span, precedence, flags, codes, keyword, set } = token;
  const initial = codes && !lexicon.scanner ? terminalOf(lexicon, codes[0]) : END;
  const classes =
    set && !isTerminal(token) ? classesOf(token).map((member) => numberOf(member.original ?? member)) : undefined;
  const code = set?.length && !classes && !token.isEnumerator ? sampleOf(set) : 0;
  const sample =
    keyword ?? (code > 0 && code <= (lexicon.isWide ? 0x10ffff : 255) ? bytesOfCodes([code], lexicon) : undefined);
  const symbol = { label, span, precedence, flags, initial: initial === END ? undefined : initial, classes, sample };
  const firstOf = (rule: number): SymbolId => numberOf(token.rules[rule].elements[0].token);
  if (kind === "wrapper") return { ...symbol, kind: "internal", standsFor: firstOf(0) };
  return kind === "skip" ? { ...symbol, kind: "virtual", blank: firstOf(1) } : { ...symbol, kind };
}
