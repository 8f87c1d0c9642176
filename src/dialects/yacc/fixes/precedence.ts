// Writes planned levels of precedence as declarations, and as %prec.
import { type Edit, insertion, linesAfter, linesBefore } from "../../../analysis/fixes/edits";
import type { Candidate, Problem } from "../../../analysis/fixes/fixer";
import { canChoose, type Level, planPrecedence } from "../../../analysis/fixes/precedence";
import { appendTo } from "../../../collections/maps";
import { labelOf } from "../../../grammar/describe";
import type { RuleId, SymbolId } from "../../../grammar/grammar";
import type { YaccGrammar } from "../grammar";
import { bodyOf } from "./rewrite";

export function* precedenceCandidates(problem: Problem<YaccGrammar>): Generator<Candidate> {
  const { grammar, shown } = problem;
  const { rhs, written, precedence } = grammar.rules[shown.rule];
  // A mid-rule action's rule cannot be given a precedence.
  if (!written || !canChoose(problem)) return;
  if (precedence > 0 && precedence === grammar.symbolPrecedence[shown.token])
    yield* associativities(grammar, shown.token);

  const marked = grammar.written.precedenceOf(shown.rule);
  const last = grammar.tree.defaultPrecedence ? rhs.findLast((symbol) => symbol < grammar.terminalCount) : undefined;
  const operator = marked ?? last;
  for (const { effect, family, levels } of planPrecedence(problem, operator, marked === undefined)) {
    const isMarked = levels.some(({ tokens }) => tokens.length === 0);
    const mark = isMarked ? freshName(grammar, shown.rule) : "";
    const edits = declarations(grammar, levels, mark);
    if (isMarked) edits.push(insertion(bodyOf(grammar, shown.rule).end, ` %prec ${mark}`));
    yield { title: `${isMarked ? "give the rule a %prec" : "declare precedence"} so that ${effect}`, family, edits };
  }
}

/** For a level that %precedence declares. */
function* associativities(grammar: YaccGrammar, token: SymbolId): Generator<Candidate> {
  const { start } = grammar.tree.precedenceLevels[grammar.symbolPrecedence[token] - 1];
  for (const [side, reading] of Object.entries({ left: 2, right: 1 })) {
    const title = `declare %${side} so that ${labelOf(grammar, token)} groups to the ${side} (reading ${reading})`;
    yield { title, edits: [{ start, end: start + "%precedence".length, text: `%${side}` }] };
  }
}

function declarations({ source, tree, declared }: YaccGrammar, levels: Level[], mark: string): Edit[] {
  const existing = tree.precedenceLevels;
  const edits: Edit[] = [];
  const lines = new Map<number, string[]>();
  // POSIX has no %precedence.
  const plain = tree.yaccMode ? "nonassoc" : "precedence";
  for (const { associativity, tokens, after, joins } of levels) {
    const names = tokens.map((token) => declared[token].name).join(" ") || mark;
    if (joins) edits.push(insertion(existing[after - 1].end, ` ${names}`));
    else appendTo(lines, after, `%${associativity === "none" ? plain : associativity} ${names}`);
  }
  for (const [after, group] of lines) {
    const next = existing[0] ?? tree.separator;
    edits.push(after > 0 ? linesAfter(source, existing[after - 1].end, group) : linesBefore(source, next.start, group));
  }
  return edits;
}

/** A name for the rule's level that occurs nowhere in the file, since it becomes a C identifier. */
function freshName(grammar: YaccGrammar, rule: RuleId): string {
  const { lhs, rhs } = grammar.rules[rule];
  const isUnary = rhs.length === 2 && rhs[0] < grammar.terminalCount;
  const stem = isUnary
    ? "UNARY"
    : `${rhs.length === 0 ? "NO" : "END_OF"}_${labelOf(grammar, lhs).toUpperCase().replace(/\W/g, "_")}`;
  let name = stem;
  for (let number = 2; grammar.source.text.includes(name); number++) name = `${stem}_${number}`;
  return name;
}
