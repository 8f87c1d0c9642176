// Writes planned levels of precedence as `left` and `right` statements.
import { type Edit, indentationAt, insertion, linesAfter } from "../../../analysis/fixes/edits";
import type { Candidate, Problem } from "../../../analysis/fixes/fixer";
import { type Level, planPrecedence } from "../../../analysis/fixes/precedence";
import { appendTo } from "../../../collections/maps";
import type { SymbolId } from "../../../grammar/grammar";
import type { SynGrammar } from "../read/numbering";
import { addition } from "./statements";
import { unwrapped } from "./words";

export function* precedenceCandidates(problem: Problem<SynGrammar>): Generator<Candidate> {
  const { grammar, shown } = problem;
  const { rhs, written } = grammar.rules[shown.rule];
  if (!written) return;
  const isOperator = (symbol: SymbolId): boolean =>
    symbol < grammar.terminalCount || grammar.symbols[symbol].classes !== undefined;
  const operator = rhs.map((symbol) => unwrapped(grammar, symbol)).findLast(isOperator);
  for (const { effect, family, levels } of planPrecedence(problem, operator, false)) {
    const edits = statements(grammar, levels);
    if (edits) yield { title: `set precedence so that ${effect}`, family, edits };
  }
}

/** Gives nothing if a level would have to go into a configuration file. */
function statements(grammar: SynGrammar, levels: Level[]): Edit[] | undefined {
  const { source, tree, symbols } = grammar;
  const existing = tree.attributes.filter(({ kind }) => kind === "left" || kind === "right" || kind === "nonassoc");
  if (existing.some(({ span }) => span.source !== source)) return undefined;
  const edits: Edit[] = [];
  const lines = new Map<number, string[]>();
  for (const { associativity, tokens, after, joins } of levels) {
    const names = tokens.map((token) => symbols[token].label).join(", ");
    const last = joins ? existing[after - 1].terms.at(-1) : undefined;
    // Every level has an associativity here, and `right` is what the parser does unasked.
    if (last) edits.push(insertion(last.span.end, `, ${names}`));
    else appendTo(lines, after, `${associativity === "none" ? "right" : associativity} {${names}}`);
  }
  for (const [after, group] of lines) {
    const neighbour = existing[Math.max(0, after - 1)]?.span;
    if (!neighbour) {
      edits.push(addition(grammar, group));
      continue;
    }
    const newLine = `\n${indentationAt(source, neighbour.start)}`;
    const text = group.join(newLine);
    edits.push(
      after === 0
        ? insertion(neighbour.start, text + newLine)
        : linesAfter(source, neighbour.end, [newLine.slice(1) + text]),
    );
  }
  return edits;
}
