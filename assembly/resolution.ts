// Settles conflicts between a shift and a reduction, by the list under "Conflicts" in docs/syntax-files.md.
// For a yacc grammar only precedence applies.
import { Grammar } from "./grammar";
import { Lookaheads } from "./lookaheads";
import { GrammarFlag, NONE, Resolution, RuleFlag, SymbolFlag } from "./protocol";
import { States } from "./states";
import { TokenSets } from "./token-sets";

/** Its answers depend on a state's items, and never on its look-aheads, so they hold however the state is split. */
export class Resolver {
  private grammar: Grammar;
  /** The token that skips disregarded input, if lexemes are distinguished. */
  private skip: i32 = NONE;
  /** Symbols' Inside sets have nodes from here on, once one is needed. */
  private firstInsideNode: i32 = NONE;

  constructor(
    private states: States,
    private lookaheads: Lookaheads,
    private sets: TokenSets,
  ) {
    const grammar = states.grammar;
    this.grammar = grammar;
    for (let rule = 0; rule < grammar.ruleCount && grammar.is(GrammarFlag.DistinguishLexemes); rule++) {
      if (grammar.ruleIs(rule, RuleFlag.SkipNothing)) this.skip = grammar.ruleLhs[rule];
    }
  }

  /** Decides between shifting `token` and reducing `rule`. The first test that applies wins. */
  resolve(state: i32, rule: i32, token: i32): Resolution {
    const grammar = this.grammar;
    const ruleLevel = grammar.rulePrecedence[rule];
    const tokenLevel = grammar.symbolPrecedence[token];
    if (ruleLevel > 0 && tokenLevel > 0) {
      if (tokenLevel !== ruleLevel)
        return tokenLevel > ruleLevel ? Resolution.PrecedenceShift : Resolution.PrecedenceReduce;
      if (grammar.symbolIs(token, SymbolFlag.Left)) return Resolution.PrecedenceReduce;
      if (grammar.symbolIs(token, SymbolFlag.Right)) return Resolution.PrecedenceShift;
      if (grammar.symbolIs(token, SymbolFlag.Nonassoc)) return Resolution.PrecedenceError;
    }
    if (this.isSticky(state)) return Resolution.StickyShift;
    if (grammar.ruleIs(rule, RuleFlag.SkipNothing)) {
      // White space that the grammar asks for must not be skipped.
      if (grammar.symbolIs(token, SymbolFlag.Disregarded)) return Resolution.DisregardReduce;
      if (state !== 0 && this.canBegin(grammar.ruleLhs[rule], token)) return Resolution.DisregardReduce;
    }
    const yields = grammar.ruleIs(rule, RuleFlag.SkipSomething) || this.endsLexeme(rule, token);
    return yields ? Resolution.DisregardShift : Resolution.UnresolvedShift;
  }

  /** False if `dropsKeyword` is false for every keyword. */
  mayDropKeywords(state: i32, _rule: i32): bool {
    return this.skip !== NONE || this.isSticky(state);
  }

  /** Whether a keyword that would cause this reduction gives way to shifting its first character. */
  dropsKeyword(state: i32, rule: i32, keyword: i32): bool {
    if (this.isSticky(state)) return true;
    if (!this.endsLexeme(rule, keyword)) return false;
    // A keyword that opens a comment ends a left-recursive lexeme by being shifted, so it ends the others too.
    return this.grammar.ruleIs(rule, RuleFlag.SkipNothing) || !this.canBegin(this.skip, keyword);
  }

  private isSticky(state: i32): bool {
    return this.grammar.symbolIs(this.states.symbolOf(state), SymbolFlag.Sticky);
  }

  private canBegin(symbol: i32, token: i32): bool {
    return this.sets.has(this.lookaheads.first(symbol), token);
  }

  /** Whether lexemes are distinguished, and the rule can have this look-ahead only from outside one that it ends. */
  private endsLexeme(rule: i32, token: i32): bool {
    if (this.skip === NONE) return false;
    if (this.grammar.ruleIs(rule, RuleFlag.SkipNothing)) return true;
    if (this.firstInsideNode === NONE) this.relateInside();
    const heads = this.grammar.heads;
    for (let at = heads.start(rule); at < heads.end(rule); at++) {
      if (this.sets.has(this.lookaheads.graph.solve(this.firstInsideNode + heads.values[at]), token)) return false;
    }
    return true;
  }

  /**
   * Inside(B) is the grammar's FOLLOW(B), less what comes only across the end of a lexeme. For each A -> α B β,
   * unless B is the token that a wrapper wraps:
   *
   *   Inside(B) ⊇ FIRST(β), and Inside(A) too if β is nullable
   */
  private relateInside(): void {
    const grammar = this.grammar;
    const graph = this.lookaheads.graph;
    const firstSets = this.lookaheads.firstSets;
    const first = graph.addNodes(grammar.symbolCount);
    this.firstInsideNode = first;
    for (let item = 0; item < grammar.items.length; item++) {
      const symbol = grammar.items[item];
      const rule = grammar.ruleOfItem[item];
      if (symbol < grammar.terminalCount) continue;
      if (grammar.ruleIs(rule, RuleFlag.Wrapper) && item === grammar.ruleStart[rule]) continue;
      graph.include(first + symbol, firstSets.restNode[item + 1]);
      if (!firstSets.restIsNullable[item + 1]) continue;
      for (let at = grammar.heads.start(rule); at < grammar.heads.end(rule); at++) {
        graph.include(first + symbol, first + grammar.heads.values[at]);
      }
    }
  }
}
