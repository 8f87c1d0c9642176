// Finds repetitions that take the end of the file. Input gives that code each time it is asked, so they never end:
//
//     comment -> "/*", ~'*'?..., "*/"

import { routeTo } from "../../../analysis/derivations";
import { components } from "../../../collections/components";
import type { Automaton } from "../../../core/automaton";
import { kernelItems } from "../../../core/navigation";
import type { Reporter } from "../../../diagnostics/reporter";
import { difference, rangeSet } from "../../../grammar/character-set";
import { END, NONE, type RuleId, type SymbolId } from "../../../grammar/grammar";
import { terminalOf } from "../../../grammar/lexicon";
import { type Stack, stackOf } from "../../../stepper/stack";
import { advance } from "../../../stepper/step";
import { knownEndCode } from "../read/end-of-file";
import type { SynGrammar } from "../read/numbering";

/** From a rule's left side to one of its elements, where all on one side of that can be ends of file or empty. */
interface Descent {
  rule: RuleId;
  element: SymbolId;
  /** An element on that side which takes an end of file, or NONE if all may only be empty. */
  taker: SymbolId;
}

const MAX_STATES_TRIED = 20;
const SHIFTS_FOR_EVER = 40;

export function warnOfEndlessEndOfFile(grammar: SynGrammar, automaton: Automaton, reporter: Reporter): void {
  const code = knownEndCode(grammar);
  const eof = code === undefined ? END : terminalOf(grammar.lexicon, code);
  if (eof === END) return;
  const { nullable } = automaton;
  const through = findTakers(grammar, nullable, eof);
  if (!mayRepeat(grammar, through)) return;

  const reported = new Set<number>();
  for (const side of ["after", "before"] as const) {
    for (const { rule, taker } of repeatingDescents(descentsOf(grammar, nullable, through, eof, side))) {
      const { lhs, span } = grammar.rules[rule];
      if (reported.has(span.start) || !hangsIn(automaton, rule, eof)) continue;
      reported.add(span.start);
      const message = `${grammar.symbols[lhs].label} can take the end of file (eof) for ever, so the parser never stops if the input ends here`;
      reporter.warning(span, "endless-eof", `${message}; ${cure(grammar, through, taker, code ?? 0)}`);
    }
  }
}

/** Usually the end of file stands only in the goal's rules, and no rule uses the goal. */
function mayRepeat({ items, goal, ruleStart, rules }: SynGrammar, through: Map<SymbolId, SymbolId>): boolean {
  if (items.includes(goal, ruleStart[1])) return true;
  return rules.some(
    ({ lhs, rhs }, rule) => rule > 0 && lhs !== goal && rhs.length > 1 && rhs.some((symbol) => through.has(symbol)),
  );
}

/** A procedure that is given `eof` by name, or that sets the exit flag, presumably deals with it. */
function handlesEnd({ drafts, rules }: SynGrammar, rule: RuleId, eof: SymbolId): boolean {
  const { procedure } = drafts[rule];
  return procedure !== undefined && (rules[rule].rhs.includes(eof) || procedure.text.includes("exit_flag"));
}

/** The symbols that can match ends of file and nothing else, each with the element through which it does. */
function findTakers(grammar: SynGrammar, nullable: Int32Array, eof: SymbolId): Map<SymbolId, SymbolId> {
  const { items, ruleStart, ruleLhs } = grammar;
  // Each symbol's items are a linked list, and each rule counts its elements that must match something else.
  const firstUse = new Int32Array(nullable.length).fill(NONE);
  const nextUse = new Int32Array(items.length);
  const ruleOf = new Int32Array(items.length);
  const obstacles = new Int32Array(ruleLhs.length);
  for (let rule = 0; rule < ruleLhs.length; rule++) {
    for (let item = ruleStart[rule]; items[item] >= 0; item++) {
      nextUse[item] = firstUse[items[item]];
      firstUse[items[item]] = item;
      ruleOf[item] = rule;
      if (!nullable[items[item]]) obstacles[rule]++;
    }
  }
  const through = new Map([[eof, NONE]]);
  for (const symbol of through.keys()) {
    for (let item = firstUse[symbol]; item !== NONE; item = nextUse[item]) {
      const rule = ruleOf[item];
      if (!nullable[symbol]) obstacles[rule]--;
      if (obstacles[rule] === 0 && !through.has(ruleLhs[rule]) && !handlesEnd(grammar, rule, eof))
        through.set(ruleLhs[rule], symbol);
    }
  }
  return through;
}

/** By symbol. Left recursion repeats what is after its first element, and right recursion what is before its last. */
function descentsOf(
  grammar: SynGrammar,
  nullable: Int32Array,
  through: Map<SymbolId, SymbolId>,
  eof: SymbolId,
  side: "after" | "before",
): Descent[][] {
  const descents: Descent[][] = grammar.symbols.map(() => []);
  grammar.rules.forEach(({ lhs, rhs }, rule) => {
    if (handlesEnd(grammar, rule, eof)) return;
    let taker = NONE;
    for (let passed = 0; passed < rhs.length; passed++) {
      const at = side === "before" ? passed : rhs.length - 1 - passed;
      const element = rhs[at];
      if (element >= grammar.terminalCount && (side === "before" || at === 0))
        descents[lhs].push({ rule, element, taker });
      if (through.has(element)) taker = element;
      else if (!nullable[element]) return;
    }
  });
  return descents;
}

/** From each cycle, one descent that takes an end of file. */
function repeatingDescents(descents: Descent[][]): Descent[] {
  return components(descents.length, (symbol) => descents[symbol].map(({ element }) => element)).flatMap((cycle) => {
    const members = new Set(cycle);
    return (
      cycle
        .flatMap((symbol) => descents[symbol])
        .find(({ element, taker }) => taker !== NONE && members.has(element)) ?? []
    );
  });
}

/** Conflicts may be settled against the repetition, so the tables are tried, from some states within the rule. */
function hangsIn(automaton: Automaton, rule: RuleId, eof: SymbolId): boolean {
  const { structure, grammar } = automaton;
  const isOfRule = (item: number): boolean => item >= grammar.ruleStart[rule] && item < grammar.ruleStart[rule + 1];
  for (let state = 0, tried = 0; state < automaton.stateLimit && tried < MAX_STATES_TRIED; state++) {
    if (!kernelItems(structure, state).some(isOfRule) || !automaton.isReachable(state)) continue;
    tried++;
    if (keepsShifting(automaton, stackOf(routeTo(automaton, state)), eof)) return true;
  }
  return false;
}

function keepsShifting(automaton: Automaton, start: Stack, eof: SymbolId): boolean {
  let next = advance(automaton, start, eof);
  for (let shifts = 1; shifts < SHIFTS_FOR_EVER && next.kind === "shift"; shifts++)
    next = advance(automaton, next.stack, eof);
  return next.kind === "shift";
}

function cure(
  { tokens, lexicon, settings }: SynGrammar,
  through: Map<SymbolId, SymbolId>,
  taker: SymbolId,
  code: number,
): string {
  // The outermost set through which it is taken, or else the terminal.
  let symbol = taker;
  for (let next = through.get(symbol) ?? NONE; next !== NONE && !tokens[symbol].set; next = through.get(next) ?? NONE)
    symbol = next;
  const { label, set = [] } = tokens[symbol];
  const eof = lexicon.hasEndOfFile ? (settings.get("eof token") ?? "eof") : String(code);
  const isMeant = label.split(" + ").includes(eof) || difference(set, rangeSet(code, code)).length === 0;
  return isMeant ? "move the end of file out of the repetition" : `leave it out of the set: ${label} - ${eof}`;
}
