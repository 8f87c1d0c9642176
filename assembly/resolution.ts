import { Lookaheads } from "./lookaheads";
import { GrammarFlag, Resolution, RuleFlag, SymbolFlag } from "./protocol";
import { States } from "./states";
import { TokenSets } from "./token-sets";

/** Its answers depend on a state's items, and never on its look-aheads, so they hold however the state is split. */
export class Resolver {
  constructor(
    private states: States,
    private lookaheads: Lookaheads,
    private sets: TokenSets,
  ) {}

  /** Decides between shifting `token` and reducing `rule`. The first test that applies wins. */
  resolve(state: i32, rule: i32, token: i32): Resolution {
    const grammar = this.states.grammar;
    const ruleLevel = grammar.rulePrecedence[rule];
    const tokenLevel = grammar.symbolPrecedence[token];
    if (ruleLevel > 0 && tokenLevel > 0) {
      if (tokenLevel !== ruleLevel)
        return tokenLevel > ruleLevel ? Resolution.PrecedenceShift : Resolution.PrecedenceReduce;
      if (grammar.symbolIs(token, SymbolFlag.Left)) return Resolution.PrecedenceReduce;
      if (grammar.symbolIs(token, SymbolFlag.Right)) return Resolution.PrecedenceShift;
      if (grammar.symbolIs(token, SymbolFlag.Nonassoc)) return Resolution.PrecedenceError;
    }
    if (grammar.symbolIs(this.states.symbolOf(state), SymbolFlag.Sticky)) return Resolution.StickyShift;
    if (grammar.ruleIs(rule, RuleFlag.SkipNothing)) {
      // White space that the grammar asks for must not be skipped.
      if (grammar.symbolIs(token, SymbolFlag.Disregarded)) return Resolution.DisregardReduce;
      if (state !== 0 && this.sets.has(this.lookaheads.first(grammar.ruleLhs[rule]), token))
        return Resolution.DisregardReduce;
      if (grammar.is(GrammarFlag.DistinguishLexemes)) return Resolution.DisregardShift;
    }
    return grammar.ruleIs(rule, RuleFlag.SkipSomething) ? Resolution.DisregardShift : Resolution.UnresolvedShift;
  }

  /** False if `dropsKeyword` is false for every keyword. */
  mayDropKeywords(state: i32, rule: i32): bool {
    const grammar = this.states.grammar;
    if (grammar.symbolIs(this.states.symbolOf(state), SymbolFlag.Sticky)) return true;
    return grammar.ruleIs(rule, RuleFlag.SkipNothing) && grammar.is(GrammarFlag.DistinguishLexemes);
  }

  /** Whether a keyword that would cause this reduction gives way to shifting its first character. */
  dropsKeyword(state: i32, rule: i32, _keyword: i32): bool {
    return this.mayDropKeywords(state, rule);
  }
}
