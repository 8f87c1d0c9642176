// The disregard rewrite, after which skipping white space is ordinary grammar. With `disregard blank`, the rule
// `sum -> name, '+', name` becomes `sum -> name, plus, name`, where `plus -> '+', blank?...` is called a wrapper.
// Every terminal and every lexeme gets one, wherever it is used outside a lexeme.

import { remembered } from "../../../collections/maps";
import { RuleFlag, SymbolFlag } from "../../../grammar/grammar";
import { type DraftRule, derivable, isTerminal, type Token } from "./draft";
import type { Lowering } from "./lowering";
import type { SpecialTokens } from "./names";
import { classesOf } from "./partition";
import type { TokenTable } from "./productions";

export function rewriteForDisregard(
  disregarded: Token[],
  { eof, error }: SpecialTokens,
  start: DraftRule,
  { draft, table }: Lowering,
): void {
  const lexical = derivable([...disregarded, ...draft.tokens.filter((token) => token.isLexeme)]);
  const outerRules = [start, ...draft.rules.filter((rule) => !rule.heads.some((head) => lexical.has(head)))];
  const unwrapped = new Set(
    [...disregarded, eof, error].flatMap((token) => (token ? [token, ...classesOf(token)] : [])),
  );
  for (const token of disregarded.flatMap(classesOf)) token.flags |= SymbolFlag.Disregarded;

  const copyOf = (set: Token): Token => {
    const copy = draft.addStandIn(set.kind, set);
    copy.set = set.set;
    copy.flags = set.flags;
    for (const terminal of classesOf(set)) outerRules.push(draft.addSetMember(copy, terminal));
    return copy;
  };
  // A set that is used inside a lexeme too needs a copy, whose classes can be wrapped.
  const isShared = (token: Token): boolean =>
    token.set !== undefined && !isTerminal(token) && lexical.has(token) && !token.isLexeme && !unwrapped.has(token);
  replaceElements(outerRules, isShared, copyOf);

  const skip = skipToken(table, disregarded);
  const wrap = (token: Token): Token => {
    const wrapper = draft.addStandIn("wrapper", token);
    wrapper.flags = token.flags & SymbolFlag.Sticky;
    draft.addPlainRule(wrapper, [token, skip]).flags = RuleFlag.Wrapper;
    return wrapper;
  };
  replaceElements(outerRules, (token) => (isTerminal(token) || token.isLexeme) && !unwrapped.has(token), wrap);
  start.elements.unshift({ token: skip });
}

/** Each token that is chosen gets one replacement. */
function replaceElements(rules: DraftRule[], isChosen: (token: Token) => boolean, make: (token: Token) => Token): void {
  const replacements = new Map<Token, Token>();
  for (const { elements } of rules) {
    for (const element of elements) {
      const { token } = element;
      if (isChosen(token)) element.token = remembered(replacements, token, () => make(token));
    }
  }
}

/** The same token as a `D?...` that the user writes. */
function skipToken(table: TokenTable, disregarded: Token[]): Token {
  const { span } = disregarded[0];
  const alternatives = disregarded.map((token) => ({ elements: [{ token }], span: token.span, written: false }));
  const unit = disregarded.length === 1 ? disregarded[0] : table.oneOf(alternatives, span);
  const repetition = table.repeated(unit, span);
  const skip = table.optional(repetition, span);
  for (const { rules } of disregarded.length === 1 ? [skip, repetition] : [skip, repetition, unit])
    for (const rule of rules) rule.flags |= RuleFlag.Skipping;
  skip.kind = "skip";
  skip.rules[0].flags |= RuleFlag.SkipNothing;
  skip.rules[1].flags |= RuleFlag.SkipSomething;
  return skip;
}
