// Gives a recursive token a boundary: a stand-in with the one rule `token`, which all rules outside the token use.
// The parser can then tell the token's end from the end of one of its rounds, as it can when `x...` is written.
import { SymbolFlag } from "../../../grammar/grammar";
import { type Draft, type DraftRule, derivable, type Token } from "./draft";

export function encloseTokens(
  draft: Draft,
  start: DraftRule,
  disregarded: Token[],
  distinguishesLexemes: boolean,
): void {
  const blanks = singleTerminalsOf(distinguishesLexemes ? disregarded : []);
  const boundaries = new Map<Token, { boundary: Token; inside: Set<Token> }>();
  const rules = [start, ...draft.rules];
  for (const token of draft.tokens.filter(({ flags, isLexeme }) => flags & SymbolFlag.Subgrammar || isLexeme)) {
    if (disregarded.includes(token)) continue;
    if (!(token.flags & SymbolFlag.Subgrammar) && !goesOnWith(token, blanks)) continue;
    const inside = derivable(token.rules.flatMap(({ elements }) => elements.map((element) => element.token)));
    if (inside.has(token)) boundaries.set(token, { boundary: addBoundary(draft, token), inside });
  }
  for (const { heads, elements } of boundaries.size > 0 ? rules : []) {
    for (const element of elements) {
      const enclosed = boundaries.get(element.token);
      if (enclosed && !heads.some((head) => enclosed.inside.has(head))) element.token = enclosed.boundary;
    }
  }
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
