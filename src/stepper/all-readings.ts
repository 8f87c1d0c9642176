// Follows every reading of a grammar's conflicts at once, in time that is at most cubic in the input's length.
//
// Stacks that are in one state at one offset share a vertex of a graph (Tomita, "Efficient Parsing for Natural
// Language", 1985). A reduction pops one edge at a time, and no vertex twice for one rule and count, which gives the
// cubic bound (Scott, Johnstone and Economopoulos, "BRNGLR", 2007). The trees are a shared forest: see forest.ts.
import { groupedBy, memoized, remembered } from "../collections/maps";
import { readsInput } from "../core/actions";
import type { Conflict } from "../core/automaton";
import { enteredOn } from "../core/navigation";
import { lastItem } from "../grammar/flat";
import type { RuleId, StateId, SymbolId } from "../grammar/grammar";
import type { Budget } from "./budget";
import type { Forest, Suffix } from "./forest";
import { type LookAhead, MAX_READS_PAST_END, type TokenSource } from "./input";
import { gotos, nextAction, type Tables } from "./step";

/** A reduction that the tables leave out, because it lost a conflict that nothing in the grammar settles. */
export type Rival = Pick<Conflict, "state" | "token" | "rule">;

/** The top of some stacks. Each edge leads to an entry below, and has the trees that lie between the two. */
export interface Vertex {
  state: StateId;
  offset: number;
  edges: Map<Vertex, Forest>;
}

type AllReadings =
  /** The forest is of rule 0. */
  | { kind: "accept"; forest: Forest; offset: number }
  /** Where the last readings ended: their tops as the last shift left them, and the terminals that they could take. */
  | { kind: "error"; tops: Vertex[]; lookAhead: LookAhead; canShift(token: SymbolId): boolean }
  | { kind: "out of budget" };

interface GlrParser {
  tables: Tables;
  rivals: readonly Rival[];
  budget: Budget;
}

/** A reduction under way. It has popped the elements from `item` on, which uncovered `vertex`. */
interface Pop {
  vertex: Vertex;
  rule: RuleId;
  item: number;
  suffix: Suffix;
}

const byState = memoized((rivals: readonly Rival[]) => groupedBy(rivals, ({ state }) => state));
const byToken = memoized((rivals: readonly Rival[]) => groupedBy(rivals, ({ token }) => token));

/** The rules that lose to the tables' own action. */
export function rivalsOn(rivals: readonly Rival[], state: StateId, token: SymbolId): RuleId[] {
  const inState = byState(rivals).get(state);
  const onToken = inState && byToken(inState).get(token);
  return onToken?.map(({ rule }) => rule) ?? [];
}

/** Of readings that accept at different offsets, those that read furthest count. */
export function parseAll(tables: Tables, rivals: readonly Rival[], input: TokenSource, budget: Budget): AllReadings {
  const parser: GlrParser = { tables, rivals, budget };
  // A keyword and its first character can both be shifted, so readings may wait at several offsets.
  const waiting = new Map([[0, new Map<StateId, Vertex>([[0, { state: 0, offset: 0, edges: new Map() }]])]]);
  let accepted: AllReadings | undefined;
  for (;;) {
    const offset = Math.min(...waiting.keys());
    const tops = [...(waiting.get(offset)?.values() ?? [])];
    waiting.delete(offset);
    const canShift = (token: SymbolId): boolean =>
      new Frontier(parser, tops, () => ({ token, start: offset, end: offset })).shifts.length > 0;
    let kept: LookAhead | undefined;
    const read = (state: StateId): LookAhead => {
      const lookAhead = kept ?? input.lookAhead(state, offset, canShift);
      if (input.keepsLookAhead) kept = lookAhead;
      return lookAhead;
    };
    const { shifts, forest } = new Frontier(parser, tops, read);
    if (budget.isSpent) return { kind: "out of budget" };
    if (forest) accepted = { kind: "accept", forest, offset };

    for (const { from, state, lookAhead } of offset > input.length + MAX_READS_PAST_END ? [] : shifts) {
      const { token, start, end } = lookAhead;
      const level = remembered(waiting, end, () => new Map<StateId, Vertex>());
      const vertex = remembered(level, state, () => ({ state, offset: end, edges: new Map() }));
      vertex.edges.set(from, { symbol: token, start, end, byRule: [] });
    }
    if (waiting.size === 0) return accepted ?? { kind: "error", tops, lookAhead: read(tops[0].state), canShift };
  }
}

/** Makes all the reductions at one offset, and finds the shifts that follow them. It leaves `tops` as they were. */
class Frontier {
  readonly shifts: { from: Vertex; state: StateId; lookAhead: LookAhead }[] = [];
  /** Set if the input is accepted here. */
  forest: Forest | undefined;
  private readonly offset: number;
  private readonly vertices = new Map<StateId, Vertex>();
  /** For each vertex, the reductions that have uncovered it, by their items. */
  private readonly pops = new Map<Vertex, Map<number, Pop>>();
  /** Each reduction with an edge that it has yet to pop, or with none if it has popped all that it needs. */
  private readonly pending: [Pop, Vertex?, Forest?][] = [];

  constructor(
    private readonly parser: GlrParser,
    tops: Vertex[],
    private readonly read: (state: StateId) => LookAhead,
  ) {
    this.offset = tops[0].offset;
    for (const top of tops) this.act(top);
    for (let next = this.pending.pop(); next && !parser.budget.isSpent; next = this.pending.pop()) {
      const [pop, below, first] = next;
      parser.budget.spend(1);
      if (below && first) this.uncover(below, pop.rule, pop.item - 1).push({ first, rest: pop.suffix });
      else this.finish(pop);
    }
  }

  private act(vertex: Vertex): void {
    const { tables, rivals } = this.parser;
    const lookAhead = this.read(vertex.state);
    if (lookAhead.problem && readsInput(tables, vertex.state)) return;
    const action = nextAction(tables, vertex.state, lookAhead.token);
    if (action.kind === "shift") this.shifts.push({ from: vertex, state: action.state, lookAhead });
    const rules = rivalsOn(rivals, vertex.state, lookAhead.token);
    if (action.kind === "reduce") rules.push(action.rule);
    for (const rule of rules) this.uncover(vertex, rule, lastItem(tables.grammar, rule));
  }

  private uncover(vertex: Vertex, rule: RuleId, item: number): Suffix {
    const pops = remembered(this.pops, vertex, () => new Map<number, Pop>());
    return remembered(pops, item, () => {
      const pop: Pop = { vertex, rule, item, suffix: [] };
      if (this.isWhole(pop)) this.pending.push([pop]);
      else for (const [below, first] of vertex.edges) this.pending.push([pop, below, first]);
      return pop;
    }).suffix;
  }

  private isWhole({ rule, item }: Pop): boolean {
    return item === this.parser.tables.grammar.ruleStart[rule];
  }

  private finish({ vertex: below, rule, suffix }: Pop): void {
    const { tables } = this.parser;
    const { offset } = this;
    const forestOf = (symbol: SymbolId): Forest => ({
      symbol,
      start: below.offset,
      end: offset,
      byRule: [{ rule, suffix }],
    });
    if (rule === 0) this.forest = forestOf(tables.grammar.ruleLhs[0]);
    for (const state of rule === 0 ? [] : gotos(tables, below.state, rule)) {
      const isNew = !this.vertices.has(state);
      const vertex = remembered(this.vertices, state, () => ({ state, offset, edges: new Map() }));
      const known = vertex.edges.get(below);
      known?.byRule.push({ rule, suffix });
      if (known) continue;
      const forest = forestOf(enteredOn(tables.structure, state));
      vertex.edges.set(below, forest);
      // Reductions that have been through this vertex did not see the new edge.
      for (const pop of this.pops.get(vertex)?.values() ?? [])
        if (!this.isWhole(pop)) this.pending.push([pop, below, forest]);
      if (isNew) this.act(vertex);
    }
  }
}
