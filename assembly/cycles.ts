import { Ints } from "./collections/ints";
import { Lists } from "./collections/lists";
import { Grammar } from "./grammar";

/**
 * Whether some nonterminal derives just itself, A =>+ A. There is an edge from A to B for each A -> α B β
 * with α and β nullable, and Kahn's algorithm removes every node unless the edges have a cycle.
 */
export function isCyclic(grammar: Grammar): bool {
  const sources = new Ints();
  const targets = new Ints();
  for (let rule = 0; rule < grammar.ruleCount; rule++) addEdges(grammar, rule, sources, targets);
  const edges = Lists.grouped(sources, targets, grammar.symbolCount);
  const waysIn = Ints.filled(grammar.symbolCount, 0);
  for (let i = 0; i < targets.length; i++) waysIn[targets[i]] += 1;

  const removed = new Ints();
  for (let symbol = 0; symbol < grammar.symbolCount; symbol++) if (waysIn[symbol] === 0) removed.push(symbol);
  for (let i = 0; i < removed.length; i++) {
    for (let at = edges.start(removed[i]); at < edges.end(removed[i]); at++) {
      waysIn[edges.values[at]] -= 1;
      if (waysIn[edges.values[at]] === 0) removed.push(edges.values[at]);
    }
  }
  return removed.length < grammar.symbolCount;
}

function addEdges(grammar: Grammar, rule: i32, sources: Ints, targets: Ints): void {
  const items = grammar.items;
  let solidCount = 0;
  for (let item = grammar.ruleStart[rule]; items[item] >= 0; item++) {
    if (!grammar.nullable[items[item]]) solidCount++;
    if (items[item] < grammar.terminalCount || solidCount > 1) return;
  }
  for (let item = grammar.ruleStart[rule]; items[item] >= 0; item++) {
    if (solidCount === 1 && grammar.nullable[items[item]]) continue;
    for (let at = grammar.heads.start(rule); at < grammar.heads.end(rule); at++) {
      sources.push(grammar.heads.values[at]);
      targets.push(items[item]);
    }
  }
}
