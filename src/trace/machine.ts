// All that the interpreter needs of a grammar, as plain data that the explorer can take to the browser.

import { unresolvedConflicts } from "../analysis/conflicts";
import { toolsFor } from "../dialects/choose-tools";
import type { Labelled } from "../grammar/describe";
import { type Disambiguator, disambiguatorsOf } from "../grammar/disambiguation";
import type { FlatRules } from "../grammar/flat";
import type { GrammarSymbol } from "../grammar/grammar";
import { isGeneralized, type Rule } from "../grammar/grammar";
import type { InputForm } from "../grammar/input-form";
import type { Compiled } from "../pipeline";
import type { Rival } from "../stepper/all-readings";
import type { Tables } from "../stepper/step";

export interface MachineGrammar extends Labelled, FlatRules {
  symbols: Omit<GrammarSymbol, "span" | "precedence" | "initial">[];
  rules: (Pick<Rule, "lhs" | "alternates" | "rhs" | "written"> & { line: number })[];
}

export interface Machine extends Tables {
  grammar: MachineGrammar;
  input: InputForm;
  rivals: Rival[];
  /** One for each rule, if the parser is GLR and so takes the rivals too. */
  disambiguators?: Disambiguator[];
  tabSpacing: number;
  keepsCarriageReturns: boolean;
}

/** The grammar must have been compiled with all look-aheads. */
export function machineOf({ dialect, grammar, automaton, settings }: Compiled): Machine {
  const { notation, items, ruleStart, ruleLhs, alternateLhs, symbolFlags, terminalCount } = grammar;
  const symbols = grammar.symbols.map(({ span, precedence, initial, ...shown }) => shown);
  const rules = grammar.rules.map(({ lhs, alternates, rhs, written, span }) => {
    return { lhs, alternates, rhs, written, line: span.source.lineAt(span.start) };
  });
  return {
    grammar: { notation, items, ruleStart, ruleLhs, alternateLhs, symbolFlags, terminalCount, symbols, rules },
    structure: automaton.structure,
    decisions: automaton.decisions,
    sets: automaton.sets,
    rivals: unresolvedConflicts(automaton).map(({ state, token, rule }) => ({ state, token, rule })),
    disambiguators: isGeneralized(grammar) ? disambiguatorsOf(grammar) : undefined,
    input: toolsFor(dialect).inputForm(grammar),
    correctsLookahead: toolsFor(dialect).correctsLookahead(grammar),
    shortCuts: !settings.get("traditional engine"),
    tabSpacing: settings.get("tab spacing"),
    keepsCarriageReturns: settings.get("test file binary"),
  };
}
