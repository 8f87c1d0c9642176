// Lists a syntax file's keyword anomalies among its conflicts.

import type { Contexts } from "../../../analysis/contexts";
import type { Anomaly, KeywordChecks, Listed } from "../../../analysis/contract";
import { enclose } from "../../../analysis/derivations";
import { describeExample, exampleOf } from "../../../analysis/examples";
import { readingOf, writtenItem } from "../../../analysis/readings";
import { groupedBy, remembered } from "../../../collections/maps";
import { printable, type Reporter } from "../../../diagnostics/reporter";
import { labelOf } from "../../../grammar/describe";
import { lastItem } from "../../../grammar/flat";
import { type ItemId, type RuleId, ruleOfItem } from "../../../grammar/grammar";
import { listOf } from "../../../text/wording";
import { findAnomalies } from "../anomalies";
import type { SynGrammar } from "../read/numbering";

const BUILD_STEPS = 100_000;
const SEARCH_STEPS = 2_000_000;

export const keywordChecks: KeywordChecks<SynGrammar> = {
  wrapsTokens: (grammar) => !grammar.scanner,

  findAnomalies({ grammar, automaton }, depth, reporter) {
    const steps = depth === "search" ? SEARCH_STEPS : BUILD_STEPS;
    const { anomalies, isComplete } = findAnomalies(automaton, grammar, steps);
    if (!isComplete) {
      const further = depth === "search" ? "" : '; "margana analyze" searches further';
      const message = `the search for keyword anomalies stopped at its limit, so some may be missed${further}`;
      reporter.add("note", grammar.rules[0].span, "search-stopped", message).excerpt = "";
    }
    return anomalies;
  },

  listAnomalies(contexts, anomalies, limit, reporter) {
    // Those that end the same written rule are listed as one.
    const ends = new Map<RuleId, ItemId>();
    const groups = groupedBy(anomalies, (anomaly) =>
      remembered(ends, anomaly.rule, () => writtenItem(contexts.grammar, chainAt(contexts, anomaly))),
    );
    const listed = [...groups.values()].slice(0, limit).map((group) => explain(contexts, group, reporter));
    return { listed, leftOut: groups.size - listed.length };
  },
};

/** The items that the parser is in when it reduces because of the keyword, innermost first. */
export function chainAt(contexts: Contexts, { rule, stack }: Anomaly): ItemId[] {
  return enclose(contexts, [lastItem(contexts.grammar, rule)], stack, 0);
}

function explain(contexts: Contexts, anomalies: Anomaly[], reporter: Reporter): Listed {
  const { grammar, automaton } = contexts;
  const { token, stack, instead } = anomalies[0];
  const keywords = [...new Set(anomalies.map((anomaly) => labelOf(grammar, anomaly.token)))];
  const chain = chainAt(contexts, anomalies[0]);
  const readings = [readingOf(contexts, "reduce", chain, true, reporter)];
  const shifter: ItemId | undefined = contexts.itemsBefore(stack[stack.length - 1], instead[0])[0];
  if (shifter !== undefined)
    readings.push(readingOf(contexts, "shift", enclose(contexts, [shifter], stack, 0), false, reporter));

  const { span } = grammar.rules[ruleOfItem(grammar, writtenItem(grammar, chain))];
  const message = `keyword anomaly: ${listOf(keywords, "or", 6)} ends a token here even where the keyword cannot follow, and its characters could`;
  const diagnostic = reporter.add("warning", span, "keyword-anomaly", message);
  const example = exampleOf(automaton, stack, token);
  diagnostic.conflict = {
    states: [...new Set(anomalies.map((anomaly) => anomaly.stack[anomaly.stack.length - 1]))],
    tokens: keywords.map(printable),
    example: printable(describeExample(automaton, example)),
    readings,
    remedies: [],
  };
  return { diagnostic, example, anomalies };
}
