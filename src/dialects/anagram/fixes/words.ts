// Candidates that say where a word ends: `lexeme`, `distinguish lexemes` or `keywords`, `sticky` and `subgrammar`.

import type { Contexts } from "../../../analysis/contexts";
import type { Anomaly } from "../../../analysis/contract";
import type { Candidate, Problem } from "../../../analysis/fixes/fixer";
import { canChoose, EFFECTS } from "../../../analysis/fixes/precedence";
import { lhsOf } from "../../../analysis/items";
import { enteredOn } from "../../../core/navigation";
import { labelOf } from "../../../grammar/describe";
import { type ItemId, NONE, type StateId, SymbolFlag, type SymbolId } from "../../../grammar/grammar";
import type { LexiconKeyword } from "../../../grammar/lexicon";
import { listOf } from "../../../text/wording";
import { derivable, type Token } from "../read/draft";
import type { SynGrammar } from "../read/numbering";
import { chainAt } from "./keyword-checks";
import { addition, setting } from "./statements";

const DISTINGUISH = "distinguish lexemes";
/** Of the nested tokens that could be the word, this many are tried, from the innermost. */
const WORDS_TRIED = 3;

export function unwrapped({ symbols }: SynGrammar, symbol: SymbolId): SymbolId {
  return symbols[symbol].standsFor ?? symbol;
}

function skips({ tokens }: SynGrammar): boolean {
  return tokens.some(({ kind }) => kind === "skip");
}

/** Whether a token is made of characters with white space skipped between them, as if `lexeme` were forgotten. */
function isLooseWord(grammar: SynGrammar, symbol: SymbolId): boolean {
  const { kind, classes } = grammar.symbols[symbol];
  if (kind !== "named" || classes) return false;
  const parts = [...within(grammar.tokens[symbol])];
  if (parts.some(({ isLexeme, keyword }) => isLexeme || keyword !== undefined)) return false;
  return parts.flatMap(partsOf).some((part) => part.kind === "skip");
}

/** A token and all that it is made of, except disregarded input. */
export function within(token: Token): Set<Token> {
  const found = new Set([token]);
  for (const part of found) for (const inner of partsOf(part)) if (inner.kind !== "skip") found.add(inner);
  return found;
}

export function partsOf({ rules }: Token): Token[] {
  return rules.flatMap(({ elements }) => elements.map(({ token }) => token));
}

/** All that disregarded input is made of. */
export function skippedTokens({ tokens }: SynGrammar): Set<Token> {
  return derivable(tokens.filter(({ kind }) => kind === "skip"));
}

/** The nonterminals that the parser is in, innermost first. */
export function enclosingSymbols(grammar: SynGrammar, chains: ItemId[][]): SymbolId[] {
  return [...new Set(chains.flat().map((item) => lhsOf(grammar, item)))];
}

/** The loose words that the parser is in, innermost first, if `next` is a letter or digit that could extend one. */
export function wordsIn(grammar: SynGrammar, chains: ItemId[][], next: SymbolId): SymbolId[] {
  if (!/^[\w\x80-\xff]/.test(grammar.symbols[next].sample ?? "")) return [];
  const symbols = enclosingSymbols(grammar, chains);
  return symbols.filter((symbol) => symbol !== grammar.goal && isLooseWord(grammar, symbol)).slice(0, WORDS_TRIED);
}

export function* wordCandidates(grammar: SynGrammar, words: SymbolId[]): Generator<Candidate> {
  const distinguishes = grammar.settings.get(DISTINGUISH);
  const longest = "make each lexeme take all that it can; words that meet then need white space between them";
  if (words.length === 0 && skips(grammar) && !distinguishes)
    yield { title: longest, edits: setting(grammar, DISTINGUISH, DISTINGUISH), words: [], family: "words" };
  for (const word of words) {
    const { label } = grammar.symbols[word];
    const lexeme = `lexeme {${label}}`;
    const title = `make ${label} one word, with nothing skipped inside it`;
    yield { title, edits: [addition(grammar, [lexeme])], words: [word], family: "words" };
    if (distinguishes) continue;
    const edits = setting(grammar, DISTINGUISH, DISTINGUISH, [lexeme]);
    yield { title: `${title}, and ${longest}`, edits, words: [word], family: "words" };
  }
}

/** For a disregarded token that can end in several places, as a comment that runs to the end of its line can. */
export function* commentCandidates(grammar: SynGrammar, chains: ItemId[][]): Generator<Candidate> {
  const { symbols, tokens } = grammar;
  const skipped = skippedTokens(grammar);
  const isComment = (symbol: SymbolId): boolean =>
    symbols[symbol].kind === "named" &&
    !symbols[symbol].classes &&
    skipped.has(tokens[symbol]) &&
    !(symbols[symbol].flags & SymbolFlag.Subgrammar);
  for (const symbol of enclosingSymbols(grammar, chains).filter(isComment).slice(0, WORDS_TRIED)) {
    const { label } = symbols[symbol];
    const title = `make ${label} a subgrammar, so that it takes all that it can, whatever may follow it`;
    yield { title, edits: [addition(grammar, [`subgrammar {${label}}`])], words: [], family: "comment" };
  }
}

export function* stickyCandidates(problem: Problem<SynGrammar>): Generator<Candidate> {
  const { grammar, contexts, conflicts, shown } = problem;
  if (!canChoose(problem)) return;
  const states = conflicts.map(({ state }) => state);
  yield* sticky(grammar, contexts, states, `${labelOf(grammar, shown.token)} ${EFFECTS.shift}`);
}

function* sticky(grammar: SynGrammar, contexts: Contexts, states: StateId[], effect: string): Generator<Candidate> {
  const entered = states.map((state) => enteredOn(contexts.automaton.structure, state));
  if (entered.includes(NONE)) return;
  const symbols = [...new Set(entered.map((symbol) => unwrapped(grammar, symbol)))];
  if (symbols.some((symbol) => ["skip", "action"].includes(grammar.tokens[symbol].kind))) return;
  const labels = symbols.map((symbol) => grammar.symbols[symbol].label);
  const lexical = derivable(grammar.tokens.filter(({ isLexeme }) => isLexeme));
  const endsWord =
    skips(grammar) && symbols.some((symbol) => symbol >= grammar.terminalCount && lexical.has(grammar.tokens[symbol]));
  yield {
    title: `make ${listOf(labels, "and")} sticky so that ${effect}${endsWord ? "; words that meet then need white space between them" : ""}`,
    edits: [addition(grammar, [`sticky {${labels.join(", ")}}`])],
    words: endsWord ? [] : undefined,
    family: "shift",
  };
}

export function* anomalyCandidates(
  grammar: SynGrammar,
  contexts: Contexts,
  anomalies: Anomaly[],
): Generator<Candidate> {
  const chains = [chainAt(contexts, anomalies[0])];
  const words = wordsIn(grammar, chains, anomalies[0].token);
  yield* commentCandidates(grammar, chains);
  yield* wordCandidates(grammar, words);
  if (words.length > 0) return;
  const states = anomalies.map(({ stack }) => stack[stack.length - 1]);
  yield* sticky(grammar, contexts, states, "the keyword's characters are read");
  // It would change nothing for keywords that are told from words already.
  const isPlain = ({ token: keyword, notBefore }: LexiconKeyword): boolean =>
    notBefore.length === 0 && anomalies.some((anomaly) => anomaly.token === keyword);
  if (!grammar.lexicon.keywords.some(isPlain)) return;
  yield {
    title: "match keywords only where no letter or digit follows",
    edits: [addition(grammar, ["distinguish keywords {'a-z' + 'A-Z' + '0-9' + '_'}"])],
    words: skips(grammar) ? [] : undefined,
  };
}
