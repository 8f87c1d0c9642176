// Parses as a GLR parser does, and then steers the plain stepper along one reading, to show that step by step.
// It runs no actions, so a predicate never ends a reading.
import { type Decision, decideBetween } from "../grammar/disambiguation";
import { NONE, type RuleId, type SymbolId } from "../grammar/grammar";
import { parseAll, type Vertex } from "../stepper/all-readings";
import { Budget } from "../stepper/budget";
import { type Alternative, alternativesOf, type Forest, treeOf } from "../stepper/forest";
import type { TokenSource } from "../stepper/input";
import type { Steering } from "../stepper/run";
import type { ParseNode } from "../stepper/stack";
import { inputTokens } from "../stepper/step";
import type { Machine } from "./machine";

/** Each step of a very ambiguous parse also takes memory. */
const STEPS = 3_000_000;
const STEPS_PER_BYTE = 100;

/** A stretch of the input that one symbol derives in several ways. */
export interface Ambiguity {
  forest: Forest;
  /** Two of the ways, of which the first is the one that is shown. */
  alternatives: Alternative[];
  decision: Decision;
}

export interface GlrParse {
  /** For one run, without short cuts. If the input is rejected, it follows a reading that got furthest. */
  steer: Steering;
  /** Those of the reading that is followed, outermost first. */
  ambiguities: Ambiguity[];
  /** If the input is rejected, what any reading could have taken. */
  expected?: SymbolId[];
}

/** Gives nothing if there are too many readings to follow. */
export function parseAsGlr(machine: Machine, input: TokenSource): GlrParse | undefined {
  const result = parseAll(machine, machine.rivals, input, new Budget(STEPS + STEPS_PER_BYTE * input.length));
  if (result.kind === "out of budget") return undefined;
  const ambiguities = new Map<Forest, Ambiguity>();
  const choose = (forest: Forest): Alternative | undefined => {
    // In a cyclic grammar, a choice can lead back to the same forest.
    const ambiguity = ambiguities.has(forest) ? undefined : ambiguityOf(machine, forest);
    if (ambiguity) ambiguities.set(forest, ambiguity);
    return ambiguity?.alternatives[0];
  };
  const forests = result.kind === "accept" ? [result.forest] : forestsUnder(result.tops[0]);
  const moves = movesBackwards(forests.map((forest) => treeOf(forest, choose)));
  const steer: Steering = () => {
    const rule = moves.pop() ?? NONE;
    return rule === NONE ? undefined : { kind: "reduce", rule };
  };
  return result.kind === "accept"
    ? { steer, ambiguities: [...ambiguities.values()] }
    : { steer, ambiguities: [], expected: inputTokens(machine).filter(result.canShift) };
}

/** Whether %dprec prefers one rule to another. */
export function outranks({ disambiguators = [] }: Machine, rule: RuleId, other: RuleId): boolean {
  const decision = decideBetween(disambiguators, rule, other);
  return decision.kind === "prefer" && decision.rule === rule;
}

function ambiguityOf(machine: Machine, forest: Forest): Ambiguity | undefined {
  // Two are enough of each rule, which can share out its input in very many ways.
  const all = forest.byRule.flatMap((ofRule) => {
    const [first, second] = alternativesOf({ ...forest, byRule: [ofRule] });
    return second ? [first, second] : [first];
  });
  if (all.length < 2) return undefined;
  const decide = (a: Alternative, b: Alternative): Decision =>
    decideBetween(machine.disambiguators ?? [], a.rule, b.rule);
  const [best, ...tied] = all.filter(({ rule }) => !all.some((other) => outranks(machine, other.rule, rule)));
  const other =
    tied.find((rival) => decide(best, rival).kind === "ambiguous") ?? tied[0] ?? all[all[0] === best ? 1 : 0];
  return { forest, alternatives: [best, other], decision: decide(best, other) };
}

/** The entries of one of a vertex's stacks, from the bottom. */
function forestsUnder(top: Vertex): Forest[] {
  const forests: Forest[] = [];
  for (let [edge] = top.edges; edge; [edge] = edge[0].edges) forests.push(edge[1]);
  return forests.reverse();
}

/** The rules that a parser reduces to build some trees, with NONE for each shift, from the last to the first. */
function movesBackwards(trees: ParseNode[]): RuleId[] {
  const moves: RuleId[] = [];
  const pending = [...trees];
  for (let node = pending.pop(); node; node = pending.pop()) {
    moves.push(node.rule);
    for (const child of node.children) pending.push(child);
  }
  return moves;
}
