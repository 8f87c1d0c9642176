// For a conflict about where a token ends, in a file that has no scanner: to read its tokens with one.
import { deletion } from "../../../analysis/fixes/edits";
import type { Candidate, Problem } from "../../../analysis/fixes/fixer";
import { contains } from "../../../grammar/character-set";
import { listOf } from "../../../text/wording";
import { isTerminal, type Token } from "../read/draft";
import type { SynGrammar } from "../read/numbering";
import { NOT_WITH_A_SCANNER } from "../scanner/statements";
import { addition } from "./statements";
import { enclosingSymbols, partsOf, skippedTokens, within } from "./words";

const LETTERS = [..."amz"].map((letter) => letter.charCodeAt(0));

interface Plan {
  /** The token whose end is in question. */
  culprit: Token;
  listed: Token[];
  statements: string[];
}

export function scannerAdvice(problem: Problem<SynGrammar>): string[] {
  const plan = planFor(problem);
  if (!plan) return [];
  return [
    `this is about where ${plan.culprit.label} ends, which a scanner settles by the longest match: see "scanner" in the manual, and start with ${listOf(plan.statements, "and")}`,
  ];
}

export function* scannerCandidates(problem: Problem<SynGrammar>): Generator<Candidate> {
  const { grammar } = problem;
  const { tree, source, settings } = grammar;
  const plan = planFor(problem);
  // A scanner reads from memory, so a program that feeds the parser in another way would have to change too.
  if (!plan || !(settings.get("pointer input") || (!tree.prologue && tree.embedded.length === 0))) return;
  const needless = [
    ...tree.attributes.flatMap(({ kind, span }) => (kind in NOT_WITH_A_SCANNER ? span : [])),
    ...tree.assignments.flatMap(({ name, span, valueSpan }) =>
      name.toLowerCase() in NOT_WITH_A_SCANNER
        ? { ...span, start: Math.min(span.start, valueSpan.start), end: valueSpan.end }
        : [],
    ),
  ].filter((span) => span.source === source);
  const labels = plan.listed.map(({ label }) => label);
  yield {
    title: `read ${listOf(labels, "and") || "the tokens"} with a scanner; words that meet then need white space between them`,
    edits: [...needless.map(({ start, end }) => deletion(source, start, end)), addition(grammar, plan.statements)],
    words: plan.listed.map((token) => grammar.tokens.indexOf(token)),
  };
}

function planFor({ grammar, chains }: Problem<SynGrammar>): Plan | undefined {
  const { tokens, lexicon } = grammar;
  if (grammar.scanner || !lexicon.readsCharacters || tokens.some((token) => token.isEnumerator)) return undefined;
  const skipped = skippedTokens(grammar);
  const listed = tokensOf(grammar, skipped);
  // The conflict is about a token's end if the parser is within one.
  const enclosing = enclosingSymbols(grammar, chains).map((symbol) => tokens[symbol]);
  const culprit = enclosing.find((token) => listed.includes(token) || (skipped.has(token) && isProduction(token)));
  if (!culprit) return undefined;
  const hasWords = tokens.some(({ keyword }) => keyword !== undefined && /^[A-Za-z]\w*$/.test(keyword));
  const word = hasWords && listed.find((token) => isWord(token) && LETTERS.every((letter) => takes(token, letter)));
  const statements = [`scanner {${listed.map(({ label }) => label).join(", ")}}`];
  return { culprit, listed, statements: word ? [...statements, `word token = ${word.label}`] : statements };
}

/** The lexemes and the words that the goal leads to without passing through another. */
function tokensOf({ tokens, goal }: SynGrammar, skipped: Set<Token>): Token[] {
  const found: Token[] = [];
  const reached = new Set([tokens[goal]]);
  for (const token of reached) {
    const isToken =
      token !== tokens[goal] && isProduction(token) && (token.isLexeme || (isWord(token) && !hasWordIn(token)));
    if (isToken) found.push(token);
    else if (!skipped.has(token)) for (const part of partsOf(token)) reached.add(part);
  }
  return found;
}

function isProduction(token: Token): boolean {
  return token.kind === "named" && !token.set && !isTerminal(token);
}

/** Whether a token is a run of letters and digits, of any length. */
function isWord(token: Token): boolean {
  const parts = [...within(token)];
  const isWordCharacter = ({ set }: Token): boolean =>
    set !== undefined && /[\w\x80-\uffff]/.test(String.fromCharCode(set[0]));
  return parts.filter(isTerminal).every(isWordCharacter) && parts.some((part) => partsOf(part).includes(part));
}

/** A list of names is not itself a name. */
function hasWordIn(token: Token): boolean {
  return [...within(token)].some((part) => part !== token && isProduction(part) && isWord(part));
}

function takes(token: Token, code: number): boolean {
  return [...within(token)].some(({ set }) => set && contains(set, code));
}
