import type { Automaton } from "../../../core/automaton";
import type { Reporter } from "../../../diagnostics/reporter";
import { SymbolFlag, type SymbolId } from "../../../grammar/grammar";
import type { YaccGrammar } from "../grammar";

const ASSOCIATIVE = SymbolFlag.Left | SymbolFlag.Right | SymbolFlag.Nonassoc;

/** Precedence and associativity that settle no conflict. The automaton must record the resolved ones. */
export function checkUselessPrecedence(grammar: YaccGrammar, automaton: Automaton, reporter: Reporter): void {
  const { declared, symbolPrecedence, rulePrecedence } = grammar;
  const ranked = new Set<SymbolId>();
  const associated = new Set<SymbolId>();
  for (const { token, rule, winner } of automaton.conflicts()) {
    if (winner >= 0 || symbolPrecedence[token] === 0 || rulePrecedence[rule] === 0) continue;
    const used = symbolPrecedence[token] === rulePrecedence[rule] ? associated : ranked;
    used.add(token).add(grammar.decisiveTokenOf(rule));
  }
  for (const { id, name, precedence, precedenceSpan, span, flags } of declared) {
    if (precedence === 0 || associated.has(id)) continue;
    const warn = (message: string): void => reporter.warning(precedenceSpan ?? span, "useless-precedence", message);
    if (!ranked.has(id)) warn(`the precedence of ${name} settles no conflict`);
    else if (flags & ASSOCIATIVE) warn(`the associativity of ${name} settles no conflict; %precedence would do`);
  }
}
