// Plans the levels of precedence that would settle a shift/reduce conflict. A dialect writes them out.
import { appendTo } from "../../collections/maps";
import { labelOf } from "../../grammar/describe";
import { END, type Grammar, NONE, SymbolFlag, type SymbolId } from "../../grammar/grammar";
import { listLabels } from "../examples";
import type { Problem } from "./fixer";
import { conventionOf, TIGHTEST_RANK } from "./operators";

export interface Level {
  /** With "none", two tokens of this level stay in conflict. */
  associativity: "left" | "right" | "none";
  /** No tokens means a new name, which marks the conflict's rule as being of this level. */
  tokens: SymbolId[];
  /** It goes just after this level of the grammar's, or before them all if that is 0. */
  after: number;
  /** The tokens join that level instead. */
  joins?: boolean;
  isPostfix?: boolean;
}

interface PrecedencePlan {
  /** Finishes "so that ...". */
  effect: string;
  family: string;
  /** From the loosest to the tightest. */
  levels: Level[];
}

/** Tokens that no convention ranks: those like `else`, then infix operators, then postfix ones and all others. */
const OPEN_ENDED_RANK = 0;
const INFIX_RANK = TIGHTEST_RANK + 1;
const POSTFIX_RANK = TIGHTEST_RANK + 2;

const ASSOCIATIVE = SymbolFlag.Left | SymbolFlag.Right | SymbolFlag.Nonassoc;

export const EFFECTS = {
  shift: "is shifted, as it is now (reading 1)",
  reduce: "waits until the rule is reduced (reading 2)",
};

/** Precedence gives one reading up, which can only be harmless if the other reads the same sentences. */
export function canChoose({ shown, finding }: Problem): boolean {
  return shown.winner === NONE && !finding.obstacle && (finding.cause === "ambiguity" || finding.cause === "unknown");
}

/** `operator` is the element that would give the rule its level. `canMark` says whether a rule can name one instead. */
export function* planPrecedence(
  problem: Problem,
  operator: SymbolId | undefined,
  canMark: boolean,
): Generator<PrecedencePlan> {
  const { grammar, conflicts, shown } = problem;
  const { rhs, precedence } = grammar.rules[shown.rule];
  const tokens = [...new Set(conflicts.flatMap(({ rule, token }) => (rule === shown.rule ? token : [])))];
  if (!canChoose(problem) || tokens.includes(END)) return;
  const own = operator === undefined ? [] : (grammar.symbols[operator].classes ?? [operator]);
  const meetsItself = own.some((token) => tokens.includes(token));
  const lacking = tokens.filter((token) => grammar.symbolPrecedence[token] === 0);
  const isPrefix = operator !== undefined && rhs.length > 0 && labelOf(grammar, rhs[0]) === labelOf(grammar, operator);
  const picks = isPrefix && rhs.length === 2 ? (["reduce", "shift"] as const) : (["shift", "reduce"] as const);
  const names = listLabels(grammar, tokens, "or", 4);

  if (precedence > 0) {
    if (lacking.length === 0) return;
    const levels = conventionalLevels(grammar, lacking);
    if ([...own, ...lacking].every((token) => conventionOf(labelOf(grammar, token))) && own.length > 0) {
      yield { effect: `${names} binds as it usually does`, family: "usual", levels };
      return;
    }
    for (const pick of picks) {
      const after = pick === "shift" ? precedence : precedence - 1;
      const moved = levels.map((level) => ({ ...level, after, joins: false }));
      yield { effect: `${names} ${EFFECTS[pick]}`, family: pick, levels: moved };
    }
  } else if (operator !== undefined && meetsItself && !(isPrefix && canMark)) {
    const isInfix = !isPrefix && rhs.length > 0 && labelOf(grammar, rhs[rhs.length - 1]) !== labelOf(grammar, operator);
    yield* associativities(grammar, operator, isInfix, [operator, ...lacking.filter((token) => !own.includes(token))]);
  } else {
    const holders = [...(operator === undefined || meetsItself ? [] : [[operator]]), ...(canMark ? [[]] : [])];
    // A level for `)` or `,` would reach many other rules.
    if (operator !== undefined && !isPrefix && /^['"]\W/.test(labelOf(grammar, operator))) holders.reverse();
    const levels = conventionalLevels(grammar, lacking);
    const declared = tokens.flatMap((token) => grammar.symbolPrecedence[token] || []);
    for (const holder of holders) {
      for (const pick of picks) {
        const isUnary = pick === "reduce" && picks[0] === "reduce" && levels.some(({ isPostfix }) => isPostfix);
        const effect = isUnary
          ? "the rule binds tighter than infix operators, and looser than postfix ones"
          : `${names} ${EFFECTS[pick]}`;
        yield { effect, family: pick, levels: withRuleLevel(levels, declared, holder, pick, isUnary) };
      }
    }
  }
}

/** Adds a level below or above all of the tokens': the planned ones, and the `declared` ones. */
function withRuleLevel(
  levels: Level[],
  declared: number[],
  tokens: SymbolId[],
  pick: "shift" | "reduce",
  belowPostfix: boolean,
): Level[] {
  const places = [...declared, ...levels.map(placeOf)].sort((a, b) => a - b);
  if (pick === "shift") return [{ associativity: "none", tokens, after: Math.ceil(places[0]) - 1 }, ...levels];
  const own: Level = { associativity: "none", tokens, after: Math.floor(places[places.length - 1]) };
  return levels.toSpliced(belowPostfix ? levels.length - 1 : levels.length, 0, own);
}

/** For an operator that is in conflict with itself, and perhaps with others. */
function* associativities(
  grammar: Grammar,
  operator: SymbolId,
  isInfix: boolean,
  tokens: SymbolId[],
): Generator<PrecedencePlan> {
  const levels = conventionalLevels(grammar, tokens);
  const index = levels.findIndex((level) => level.tokens.includes(operator));
  const label = labelOf(grammar, operator);
  if (levels[index].joins) {
    yield { effect: `${label} binds as it usually does`, family: "usual", levels };
    return;
  }
  const order = levels.length > 1 ? ", and each level binds tighter than the one before" : "";
  const groupings = { left: `(a ${label} b) ${label} c`, right: `a ${label} (b ${label} c)` };
  const sides = levels[index].associativity === "right" ? (["right", "left"] as const) : (["left", "right"] as const);
  for (const side of sides) {
    const pick = side === "left" ? "reduce" : "shift";
    const effect = isInfix ? `groups to the ${side}, as ${groupings[side]}` : EFFECTS[pick];
    yield {
      effect: `${label} ${effect}${order}`,
      family: side,
      levels: levels.with(index, { ...levels[index], associativity: side }),
    };
  }
}

/** A number for sorting. The grammar's own levels are whole numbers, and a new one lies between two of them. */
function placeOf({ after, joins }: Level): number {
  return joins ? after : after + 0.5;
}

/** Levels for tokens that have none, placed among the grammar's own as convention would have it. */
function conventionalLevels(grammar: Grammar, tokens: SymbolId[]): Level[] {
  const declared = new Map<number, number>();
  let tightest = 0;
  grammar.symbols.forEach(({ precedence, label, flags }) => {
    tightest = Math.max(tightest, precedence);
    const convention = precedence > 0 && flags & ASSOCIATIVE && conventionOf(label);
    if (convention) declared.set(convention.rank, precedence);
  });
  const shapes = ranksByShape(grammar);
  const byRank = new Map<number, SymbolId[]>();
  for (const token of tokens.toSorted((a, b) => a - b)) {
    const shape = shapes.get(labelOf(grammar, token)) ?? POSTFIX_RANK;
    appendTo(byRank, (shape === INFIX_RANK && conventionOf(labelOf(grammar, token))?.rank) || shape, token);
  }
  const known = [...declared].sort(([a], [b]) => a - b);
  return [...byRank]
    .sort(([a], [b]) => a - b)
    .map(([rank, members]): Level => {
      const isInfix = rank > OPEN_ENDED_RANK && rank <= INFIX_RANK;
      const associativity = isInfix ? (conventionOf(labelOf(grammar, members[0]))?.associativity ?? "left") : "none";
      const looser = known.findLast(([other]) => other <= rank);
      const after = rank > TIGHTEST_RANK ? tightest : (looser?.[1] ?? (known[0]?.[1] ?? tightest + 1) - 1);
      return { associativity, tokens: members, after, joins: looser?.[0] === rank, isPostfix: rank === POSTFIX_RANK };
    });
}

/** By label, the tokens that the rules use as operators. Of several uses, infix counts first and then postfix. */
function ranksByShape({ rules, symbols, terminalCount }: Grammar): Map<string, number> {
  const isOperand = (symbol: SymbolId): boolean =>
    symbol >= terminalCount && symbols[symbol].kind !== "internal" && !symbols[symbol].classes;
  const ranks = new Map<string, number>();
  for (const { lhs, rhs } of rules) {
    const last = rhs[rhs.length - 1];
    const before = rhs.length > 2 && last === lhs ? symbols[rhs[rhs.length - 2]].label : undefined;
    if (before !== undefined && !ranks.has(before)) ranks.set(before, OPEN_ENDED_RANK);
    if (rhs.length < 2 || !isOperand(rhs[0]) || isOperand(rhs[1]) || (rhs[0] !== lhs && last !== lhs)) continue;
    for (const { label } of [rhs[1], ...(symbols[rhs[1]].classes ?? [])].map((token) => symbols[token]))
      if (ranks.get(label) !== INFIX_RANK) ranks.set(label, isOperand(last) ? INFIX_RANK : POSTFIX_RANK);
  }
  return ranks;
}
