// Gives a recursive subgrammar or lexeme a boundary. In `name -> letter | name, letter`, the parser reduces to `name`
// after every letter, so that does not tell it that the name has ended. A stand-in with the one rule `name` is therefore
// added, and all rules outside `name` use that. Reducing to it is the end, as it is when `name -> letter...` is written.
import { components } from "../../../collections/components";
import { SymbolFlag } from "../../../grammar/grammar";
import type { Draft, DraftRule, Token } from "./draft";

export function encloseTokens(
  draft: Draft,
  start: DraftRule,
  disregarded: Token[],
  distinguishesLexemes: boolean,
): void {
  const blanks = singleTerminalsOf(distinguishesLexemes ? disregarded : []);
  const needsEnd = (token: Token): boolean =>
    (token.flags & SymbolFlag.Subgrammar) !== 0 || (token.isLexeme && goesOnWith(token, blanks));
  const candidates = draft.tokens.filter((token) => needsEnd(token) && !disregarded.includes(token));
  if (candidates.length === 0) return;

  // A rule that uses a token is inside it if the two are on a cycle.
  const cycleOf = numberCycles(draft.tokens);
  const isInside = ({ heads }: DraftRule, token: Token): boolean =>
    heads.some((head) => cycleOf[head.serial] === cycleOf[token.serial]);
  const rules = [start, ...draft.rules];
  const recursive = new Set<Token>();
  for (const rule of rules) for (const { token } of rule.elements) if (isInside(rule, token)) recursive.add(token);
  const boundaries = new Map(
    candidates.filter((token) => recursive.has(token)).map((token) => [token, addBoundary(draft, token)]),
  );
  for (const rule of rules) {
    for (const element of rule.elements) {
      if (!isInside(rule, element.token)) element.token = boundaries.get(element.token) ?? element.token;
    }
  }
}

/** For each token by its serial, a number that it shares with those that derive it and that it derives. */
function numberCycles(tokens: Token[]): Int32Array {
  const used = (serial: number): number[] =>
    tokens[serial].rules.flatMap(({ elements }) => elements.map(({ token }) => token.serial));
  const cycleOf = new Int32Array(tokens.length);
  components(tokens.length, used).forEach((members, number) => {
    for (const serial of members) cycleOf[serial] = number;
  });
  return cycleOf;
}

function addBoundary(draft: Draft, token: Token): Token {
  const boundary = draft.addStandIn("wrapper", token);
  boundary.isLexeme = token.isLexeme;
  boundary.flags = token.flags & (SymbolFlag.Subgrammar | SymbolFlag.Sticky);
  token.flags &= ~SymbolFlag.Subgrammar;
  draft.addPlainRule(boundary, [token]);
  return boundary;
}

/**
 * Whether a left-recursive lexeme can take one more of `terminals` and still be whole. Without a boundary, it and the
 * disregarded input after it would both shift that terminal, and the choice between them would come too late.
 */
function goesOnWith(lexeme: Token, terminals: Set<Token>): boolean {
  if (terminals.size === 0) return false;
  const rounds = lexeme.rules.filter(({ elements }) => elements.length === 2 && elements[0].token === lexeme);
  const next = singleTerminalsOf(rounds.map(({ elements }) => elements[1].token));
  return [...next].some((terminal) => terminals.has(terminal));
}

/** The terminals that can be the whole of one of `tokens`. */
function singleTerminalsOf(tokens: Token[]): Set<Token> {
  const found = new Set(tokens);
  for (const { rules } of found)
    for (const { elements } of rules) if (elements.length === 1) found.add(elements[0].token);
  return new Set([...found].filter(({ rules }) => rules.length === 0));
}
