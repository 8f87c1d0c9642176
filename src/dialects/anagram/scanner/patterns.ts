// Makes a grammar's Scanner: lists its patterns from the best to the worst, and finds its words.

import { listAt } from "../../../collections/lists";
import { Arena } from "../../../core/arena";
import type { Reporter } from "../../../diagnostics/reporter";
import { rangeSet } from "../../../grammar/character-set";
import { NONE, type SymbolId } from "../../../grammar/grammar";
import { classOf, type Pattern, type ScannedKeyword, type Scanner, stateAfter } from "../../../grammar/scanner";
import type { DraftRule, Token } from "../read/draft";
import type { Lowering } from "../read/lowering";
import { Mentions } from "../read/mentions";
import type { SyntaxTree } from "../read/tree";
import { Nfa } from "./nfa";
import { checkTokenRules, isNullable } from "./regular";
import { findSamples } from "./samples";
import { makesValue, rulesOf, type ScannedTokens } from "./separate";

/** Tabs, line ends and the like. Counting lines and columns must tell them from the rest, so no class has both kinds. */
export const CONTROL_CODES = [...Array(14).keys()];

/** A Pattern with what only the generator needs. */
export interface SourcePattern extends Pattern {
  owner: Token;
  /** A token with procedures has a pattern for each of its rules. */
  rule?: DraftRule;
  isNullable: boolean;
}

export interface ScannerSource {
  scanner: Scanner;
  patterns: SourcePattern[];
  nfa: Nfa;
  /** A text for each listed token. */
  samples: Map<Token, string>;
  /** Whether the parser goes on after a syntax error. */
  recovers: boolean;
}

/** `terminals` are in the order of their numbers. Returns nothing if there were errors. */
export function makeScanner(
  scanned: ScannedTokens,
  terminals: Token[],
  recovers: boolean,
  { tree, alphabet, reporter }: Lowering,
): ScannerSource | undefined {
  const { listed, disregarded, word, end } = scanned;
  const rules = checkTokenRules([...listed, ...disregarded], reporter);
  const numbers = new Map(terminals.map((token, number) => [token, number]));
  const numberOf = (token?: Token): SymbolId => (token && numbers.get(token)) ?? NONE;
  const patterns = listPatterns(scanned, terminals, tree, rules.nullable, numberOf);
  for (const pattern of patterns) checkPattern(pattern, reporter);
  if (reporter.failed) return undefined;

  const nfa = new Nfa(patterns, rules.cycles, alphabet);
  const addPattern = ({ owner, rule }: SourcePattern, number: number): void =>
    nfa.addPattern(number, rule?.elements ?? [{ token: owner }]);
  // Most keywords turn out to be words, which need no nodes.
  patterns.forEach((pattern, number) => {
    if (pattern.kind !== "keyword") addPattern(pattern, number);
    else for (const code of pattern.owner.codes ?? []) nfa.labelOfCode(code);
  });
  nfa.labelOf(rangeSet(0, CONTROL_CODES.length - 1));
  const characters = nfa.findClasses();
  const owners = [...new Set([...listed, ...disregarded])];
  const starts = new Map<Token, number[]>(owners.map((owner) => [owner, []]));
  patterns.forEach(({ kind, owner }, number) => {
    if (kind !== "keyword" && kind !== "set") starts.get(owner)?.push(number);
  });
  const scanner: Scanner = {
    characters,
    patterns: patterns.map(({ owner, rule, isNullable, ...plain }) => plain),
    tokens: nfa.toDfa(new Arena(), [...starts.values()]),
    startPatterns: [...starts.values()].map((numbers) => numbers[numbers.length - 1]),
    keywords: [],
    wordToken: numberOf(word),
    endToken: numberOf(end),
    adjacent: terminals.filter((token) => token.isAdjacent).map(numberOf),
    emptyTokens: [
      ...new Set(patterns.flatMap(({ kind, token, isNullable }) => (kind === "listed" && isNullable ? token : []))),
    ],
    separator: "",
  };

  const matches = (owner: Token, classes: number[]): boolean => {
    const state = stateAfter(scanner, scanner.tokens.starts[owners.indexOf(owner)], classes);
    return state !== NONE && listAt(scanner.tokens.matches, state).length > 0;
  };
  patterns.forEach((pattern, number) => {
    if (pattern.kind !== "keyword") return;
    const classes = (pattern.owner.codes ?? []).map((code) => nfa.classOfCode(code));
    const isWord = word !== undefined && matches(word, classes);
    scanner.keywords.push({ token: pattern.token, classes, role: roleOf(pattern.owner, isWord, reporter) });
    if (!isWord) addPattern(pattern, number);
  });
  const samples = findSamples(scanner, owners, alphabet, reporter);
  const isSkipped = (blank: string): boolean =>
    disregarded.some((token) => matches(token, [classOf(characters, blank.charCodeAt(0))]));
  scanner.separator = [..." \t\n"].find(isSkipped) ?? "";
  return { scanner, patterns, nfa, samples, recovers };
}

function listPatterns(
  { word, listed, disregarded, end }: ScannedTokens,
  terminals: Token[],
  tree: SyntaxTree,
  nullable: Set<Token>,
  numberOf: (token: Token) => SymbolId,
): SourcePattern[] {
  const mentions = new Mentions(tree);
  const pattern = (kind: Pattern["kind"], owner: Token, rule?: DraftRule): SourcePattern => {
    const words = rule?.procedure ? mentions.throughFunctions(rule.procedure.text) : undefined;
    return {
      kind,
      token: kind === "word" || kind === "disregarded" ? NONE : numberOf(owner),
      label: owner.label,
      canRefuse: words?.has("REFUSE_TOKEN") ?? false,
      canMove: words?.has("pointer") ?? false,
      owner,
      rule,
      isNullable: rule ? isNullable(rule, nullable) : nullable.has(owner),
    };
  };
  const byRules = (kind: Pattern["kind"], owner: Token): SourcePattern[] => {
    const rules = rulesOf(owner);
    return rules.some((rule) => rule.procedure)
      ? rules.map((rule) => pattern(kind, owner, rule))
      : [pattern(kind, owner)];
  };
  return [
    ...(word ? [pattern("word", word)] : []),
    ...terminals.filter(({ codes }) => codes).map((token) => pattern("keyword", token)),
    ...terminals.filter((token) => token.set && token !== end).map((token) => pattern("set", token)),
    ...listed.flatMap((token) => byRules("listed", token)),
    ...disregarded.flatMap((token) => byRules("disregarded", token)),
  ];
}

function checkPattern({ kind, owner, rule, isNullable, canRefuse }: SourcePattern, reporter: Reporter): void {
  const { span } = rule ?? owner;
  if (kind !== "listed" && kind !== "disregarded") return;
  if (isNullable && !canRefuse) {
    const advice =
      kind === "listed"
        ? "make it optional where it is used, or give it a procedure that can say REFUSE_TOKEN"
        : "disregarded tokens are optional and repeated as it is";
    reporter.error(span, "empty-token", `the token ${owner.label} matches the empty text; ${advice}`);
  }
  if (kind === "listed" && !rule?.procedure && makesValue(owner)) {
    const message = `the token ${owner.label} has type ${owner.type}, so each of its rules needs a procedure that makes one from TOKEN_TEXT; without a type, its value is its text`;
    reporter.error(span, "value-type", message);
  }
}

function roleOf({ isSoft, label, span }: Token, isWord: boolean, reporter: Reporter): ScannedKeyword["role"] {
  if (isWord) return isSoft ? "soft word" : "reserved word";
  if (isSoft) reporter.warning(span, "inappropriate-value", `${label} need not be soft: no word token matches it`);
  return "plain";
}
