// The shortest input that reaches each state. Conflict examples are made from it.

import { Heap } from "./collections/heap";
import { Ints } from "./collections/ints";
import { Actions } from "./decisions";
import { Grammar } from "./grammar";
import { Routes } from "./layouts";
import { GrammarFlag, LONGEST_YIELD, NONE, SymbolFlag } from "./protocol";
import { RemainingTransitions } from "./reachability";
import { States } from "./states";

/** An example that needs a syntax error to get going is a last resort. */
const ERROR_TOKEN_LENGTH = 1000;

export function findRoutes(states: States, actions: Actions): Routes<Ints> {
  const routes: Routes<Ints> = {
    yieldLength: Ints.filled(states.grammar.symbolCount, LONGEST_YIELD),
    yieldRule: Ints.filled(states.grammar.symbolCount, NONE),
    distance: Ints.filled(states.count, NONE),
    previous: Ints.filled(states.count, NONE),
  };
  findYields(states.grammar, routes);
  new RouteFinder(states, actions, routes).run();
  return routes;
}

/** length(A) = min { the sum of length(X) for X in ω | A -> ω }, by Knuth's "A generalization of Dijkstra's algorithm" (1977). */
function findYields(grammar: Grammar, routes: Routes<Ints>): void {
  const ready = new Heap();
  const missing = new Ints();
  const length = Ints.filled(grammar.ruleCount, 0);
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

/** Dijkstra's algorithm, with each symbol as long as its shortest sentence. */
class RouteFinder {
  private frontier: Heap = new Heap();
  /** In the order of their distance. */
  private visited: Ints = new Ints();
  private transitions: RemainingTransitions;
  private targets: Ints = new Ints();

  constructor(
    private states: States,
    private actions: Actions,
    private routes: Routes<Ints>,
  ) {
    this.transitions = new RemainingTransitions(states, actions);
  }

  run(): void {
    this.routes.distance[0] = 0;
    this.frontier.push(0, 0);
    while (!this.frontier.isEmpty) this.visit(this.frontier.pop());
    if (!this.states.grammar.is(GrammarFlag.KeepUnreachableStates)) return;
    for (let i = 0; i < this.visited.length; i++) this.crossLostShifts(this.visited[i]);
  }

  /** States that are kept need routes too, even ones that the parser cannot take. */
  private crossLostShifts(state: i32): void {
    const lost = this.actions.lostShifts;
    for (let at = lost.start(state); at < lost.end(state); at++) {
      this.offer(state, this.states.transitionOn(state, lost.values[at]));
    }
    while (!this.frontier.isEmpty) this.visit(this.frontier.pop());
  }

  private visit(state: i32): void {
    this.visited.push(state);
    this.transitions.list(state, this.targets);
    for (let i = 0; i < this.targets.length; i++) this.offer(state, this.targets[i]);
  }

  @inline
  private offer(from: i32, kernel: i32): void {
    const routes = this.routes;
    const target = this.states.kernelState[kernel];
    // Every way into a state is on the same symbol, so the first offer is the best.
    if (routes.distance[target] !== NONE) return;
    const length = routes.yieldLength[this.states.kernelSymbol[kernel]];
    routes.distance[target] = min(routes.distance[from] + length, LONGEST_YIELD);
    routes.previous[target] = from;
    this.frontier.push(routes.distance[target], target);
  }
}
