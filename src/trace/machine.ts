// All that the interpreter needs of a grammar, as plain data that the explorer can take to the browser.

import type { DecidedAutomaton } from "../core/actions";
import { toolsFor } from "../dialects/choose-tools";
import type { Labelled } from "../grammar/describe";
import type { Grammar, Rule } from "../grammar/grammar";
import type { InputForm } from "../grammar/input-form";
import type { Compiled } from "../pipeline";

export interface MachineGrammar extends Labelled, Pick<Grammar, "items" | "ruleStart" | "terminalCount"> {
  symbols: Pick<Grammar["symbols"][number], "label" | "kind" | "classes" | "sample" | "flags">[];
  rules: (Pick<Rule, "lhs" | "alternates" | "rhs" | "written"> & { line: number })[];
}

export interface Machine extends DecidedAutomaton {
  grammar: MachineGrammar;
  input: InputForm;
  /** Whether a shift and the reduction that must follow it count as one step. */
  shortCuts: boolean;
  /** LAC: no reduction is made on a look-ahead that could not then be shifted. */
  correctsLookahead: boolean;
  tabSpacing: number;
  keepsCarriageReturns: boolean;
}

/** The grammar must have been compiled with all look-aheads. */
export function machineOf({ dialect, grammar, automaton, settings }: Compiled): Machine {
  const { notation, items, ruleStart, terminalCount } = grammar;
  const symbols = grammar.symbols.map(({ label, kind, classes, sample, flags }) => ({
    label,
    kind,
    classes,
    sample,
    flags,
  }));
  const rules = grammar.rules.map(({ lhs, alternates, rhs, written, span }) => ({
    lhs,
    alternates,
    rhs,
    written,
    line: span.source.lineAt(span.start),
  }));
  return {
    grammar: { notation, items, ruleStart, terminalCount, symbols, rules },
    structure: automaton.structure,
    decisions: automaton.decisions,
    sets: automaton.sets,
    input: toolsFor(dialect).inputForm(grammar),
    correctsLookahead: toolsFor(dialect).correctsLookahead(grammar),
    shortCuts: !settings.get("traditional engine"),
    tabSpacing: settings.get("tab spacing"),
    keepsCarriageReturns: settings.get("test file binary"),
  };
}
