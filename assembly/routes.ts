// The shortest input that reaches each state. Conflict examples are made from it, and a state with
// no route, because conflict resolution took its shifts away, is not counted or reported.
import { Actions } from "./actions";
import { UnclaimedTransitions } from "./closures";
import { Heap } from "./collections/heap";
import { Ints } from "./collections/ints";
import { Grammar } from "./grammar";
import { LONGEST_YIELD, NONE, SymbolFlag } from "./protocol";
import { States } from "./states";

/** An example that needs a syntax error to get going is a last resort. */
const ERROR_TOKEN_LENGTH = 1000;

export class Routes {
  /** For each symbol, the length of its shortest sentence and the rule that starts deriving it. */
  yieldLength: Ints = new Ints();
  yieldRule: Ints = new Ints();
  /** For each state, the length of its route, or NONE, and the state before it on that route. */
  distance: Ints = new Ints();
  previous: Ints = new Ints();
}

export function findRoutes(states: States, actions: Actions): Routes {
  const routes = new Routes();
  findYields(states.grammar, routes);
  new RouteFinder(states, actions, routes).run();
  return routes;
}

/** Knuth's generalization of Dijkstra's algorithm to grammars. */
function findYields(grammar: Grammar, routes: Routes): void {
  const ready = new Heap();
  const missing = new Ints();
  const length = Ints.filled(grammar.ruleCount, 0);
  routes.yieldLength.extend(grammar.symbolCount, LONGEST_YIELD);
  routes.yieldRule.extend(grammar.symbolCount, NONE);
  for (let rule = 0; rule < grammar.ruleCount; rule++) {
    missing.push(grammar.ruleLength(rule));
    if (missing[rule] === 0) ready.push(0, rule);
  }
  for (let token = 0; token < grammar.terminalCount; token++) {
    routes.yieldLength[token] = grammar.symbolIs(token, SymbolFlag.Error) ? ERROR_TOKEN_LENGTH : 1;
    settle(grammar, token, routes.yieldLength[token], missing, length, ready);
  }
  while (!ready.isEmpty) {
    const rule = ready.pop();
    for (let at = grammar.heads.start(rule); at < grammar.heads.end(rule); at++) {
      const head = grammar.heads.values[at];
      if (routes.yieldRule[head] !== NONE) continue;
      routes.yieldRule[head] = rule;
      routes.yieldLength[head] = length[rule];
      settle(grammar, head, length[rule], missing, length, ready);
    }
  }
}

function settle(grammar: Grammar, symbol: i32, symbolLength: i32, missing: Ints, length: Ints, ready: Heap): void {
  for (let at = grammar.occurrences.start(symbol); at < grammar.occurrences.end(symbol); at++) {
    const rule = grammar.occurrences.values[at];
    length[rule] = min(length[rule] + symbolLength, LONGEST_YIELD);
    missing[rule] -= 1;
    if (missing[rule] === 0) ready.push(length[rule], rule);
  }
}

/** Dijkstra's algorithm. The nearest state that takes a shared transition takes it for all. */
class RouteFinder {
  private frontier: Heap = new Heap();
  private visited: Ints;
  private unclaimed: UnclaimedTransitions;
  /** Where each state's pairs begin in `actions.lostShifts`. */
  private firstLost: Ints;
  private lostIn: Ints;
  private targets: Ints = new Ints();

  constructor(
    private states: States,
    private actions: Actions,
    private routes: Routes,
  ) {
    this.visited = Ints.filled(states.count, 0);
    this.unclaimed = new UnclaimedTransitions(states.grammar, states.kernels, states.closures);
    this.firstLost = Ints.filled(states.count, actions.lostShifts.length);
    this.lostIn = Ints.filled(states.grammar.symbolCount, NONE);
  }

  run(): void {
    const lostShifts = this.actions.lostShifts;
    for (let at = lostShifts.length - 2; at >= 0; at -= 2) this.firstLost[lostShifts[at]] = at;
    this.routes.distance.extend(this.states.count, NONE);
    this.routes.previous.extend(this.states.count, NONE);
    this.routes.distance[0] = 0;
    this.frontier.push(0, 0);
    while (!this.frontier.isEmpty) this.visit(this.frontier.pop());
  }

  private visit(state: i32): void {
    if (this.visited[state]) return;
    this.visited[state] = 1;
    const states = this.states;
    const lostShifts = this.actions.lostShifts;
    for (let at = this.firstLost[state]; at < lostShifts.length && lostShifts[at] === state; at += 2) {
      this.lostIn[lostShifts[at + 1]] = state;
      this.unclaimed.block(state, lostShifts[at + 1]);
    }
    this.targets.clear();
    for (let at = states.transitions.start(state); at < states.transitions.end(state); at++) {
      const kernel = states.transitions.values[at];
      this.unclaimed.block(state, states.kernels.symbol[kernel]);
      if (this.lostIn[states.kernels.symbol[kernel]] !== state) this.targets.push(kernel);
    }
    this.unclaimed.claim(state, states.closureOf[state], this.targets);
    for (let i = 0; i < this.targets.length; i++) this.offer(state, this.targets[i]);
  }

  @inline
  private offer(from: i32, kernel: i32): void {
    const routes = this.routes;
    const target = this.states.kernels.state[kernel];
    // Every way into a state is on the same symbol, so the first offer is the best.
    if (routes.distance[target] !== NONE) return;
    const length = routes.yieldLength[this.states.kernels.symbol[kernel]];
    routes.distance[target] = min(routes.distance[from] + length, LONGEST_YIELD);
    routes.previous[target] = from;
    this.frontier.push(routes.distance[target], target);
  }
}
