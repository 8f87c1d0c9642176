import { Lookaheads } from "./lookaheads";
import { GrammarFlag, Resolution, RuleFlag, SymbolFlag } from "./protocol";
import { States } from "./states";
import { TokenSets } from "./token-sets";

/** Decides between shifting `token` and reducing `rule`. The first test that applies wins. */
export function resolve(
  states: States,
  lookaheads: Lookaheads,
  sets: TokenSets,
  state: i32,
  rule: i32,
  token: i32,
): Resolution {
  const grammar = states.grammar;
  const ruleLevel = grammar.rulePrecedence[rule];
  const tokenLevel = grammar.symbolPrecedence[token];
  if (ruleLevel > 0 && tokenLevel > 0) {
    if (tokenLevel !== ruleLevel)
      return tokenLevel > ruleLevel ? Resolution.PrecedenceShift : Resolution.PrecedenceReduce;
    if (grammar.symbolIs(token, SymbolFlag.Left)) return Resolution.PrecedenceReduce;
    if (grammar.symbolIs(token, SymbolFlag.Right)) return Resolution.PrecedenceShift;
    if (grammar.symbolIs(token, SymbolFlag.Nonassoc)) return Resolution.PrecedenceError;
  }
  if (grammar.symbolIs(states.symbolOf(state), SymbolFlag.Sticky)) return Resolution.StickyShift;
  if (grammar.ruleIs(rule, RuleFlag.SkipNothing)) {
    // White space that the grammar asks for must not be skipped.
    if (grammar.symbolIs(token, SymbolFlag.Disregarded)) return Resolution.DisregardReduce;
    if (state !== 0 && sets.has(lookaheads.first(grammar.ruleLhs[rule]), token)) return Resolution.DisregardReduce;
    if (grammar.is(GrammarFlag.DistinguishLexemes)) return Resolution.DisregardShift;
  }
  return grammar.ruleIs(rule, RuleFlag.SkipSomething) ? Resolution.DisregardShift : Resolution.UnresolvedShift;
}

/** Whether a keyword that would cause this reduction gives way to shifting its first character. */
export function prefersCharacters(states: States, state: i32, rule: i32): bool {
  const grammar = states.grammar;
  if (grammar.symbolIs(states.symbolOf(state), SymbolFlag.Sticky)) return true;
  return grammar.ruleIs(rule, RuleFlag.SkipNothing) && grammar.is(GrammarFlag.DistinguishLexemes);
}
