// Makes the tokens' automaton deterministic, by the subset construction of Rabin and Scott, "Finite Automata and Their
// Decision Problems" (1959). A state is a set of nodes. All starts share their states, so a token that is a candidate
// in many places is in the automaton once, except where other candidates begin as it does.

import { IndexSet } from "../collections/index-set";
import { Interner } from "../collections/interner";
import { Ints } from "../collections/ints";
import { Lists } from "../collections/lists";
import { NONE } from "../protocol";
import { DfaArrays, NfaArrays } from "./layouts";

export class Nfa extends NfaArrays<Ints> {
  constructor(
    public patternCount: i32,
    public nodeCount: i32,
    public classCount: i32,
  ) {
    super();
  }
}

export class Dfa extends DfaArrays<Ints, Lists> {
  constructor(public classCount: i32) {
    super();
    this.starts = new Ints();
    this.next = new Ints();
    this.matches = new Lists();
    this.overgrown = new Ints();
  }
}

export function newNfa(patternCount: i32, nodeCount: i32, classCount: i32): Nfa {
  return new Nfa(patternCount, nodeCount, classCount);
}

export function isOvergrown(dfa: Dfa): bool {
  return dfa.overgrown.length > 0;
}

/** A step is one visit to an edge or a class. Few states can take many, if each has many nodes. */
export function determinize(nfa: Nfa, stateLimit: i32, stepLimit: i32): Dfa {
  const dfa = new Dfa(nfa.classCount);
  const builder = new SubsetBuilder(nfa, dfa, stepLimit);
  const states = builder.states;
  // One start is finished before the next, so that the last state belongs to the start that is to blame.
  for (let start = 0, state = 0; start + 1 < nfa.entryStarts.length; start++) {
    builder.addStart(start);
    for (; state < states.count; state++) {
      builder.addRow(state);
      if (states.count <= stateLimit && builder.stepsLeft >= 0) continue;
      dfa.overgrown.appendRun(states.values, states.start(state), states.end(state));
      return dfa;
    }
  }
  return dfa;
}

class SubsetBuilder {
  /** Each state's nodes, ascending, without those that only lead on to others. */
  states: Interner = new Interner();
  private edgesOf: Lists;
  /** The nodes that a closure has yet to visit. */
  private pending: Ints = new Ints();
  /** For each node, the last closure that visited it. */
  private visitedBy: Ints;
  private closures: i32 = 0;
  private found: IndexSet;
  private members: Ints = new Ints();
  /** For each class, a chain of the nodes that it leads to from the state in hand. A link is a node and the next link. */
  private firstLink: Ints = new Ints();
  private links: Ints = new Ints();

  constructor(
    private nfa: Nfa,
    private dfa: Dfa,
    public stepsLeft: i32,
  ) {
    this.edgesOf = Lists.inverse(nfa.edgeSource, nfa.nodeCount);
    this.visitedBy = Ints.filled(nfa.nodeCount, 0);
    this.found = new IndexSet(nfa.nodeCount);
  }

  addStart(start: i32): void {
    const nfa = this.nfa;
    this.pending.appendRun(nfa.entryNodes, nfa.entryStarts[start], nfa.entryStarts[start + 1]);
    this.dfa.starts.push(this.closure());
  }

  addRow(state: i32): void {
    const dfa = this.dfa;
    this.firstLink.fill(dfa.classCount, NONE);
    this.links.clear();
    this.stepsLeft -= dfa.classCount;
    for (let at = this.states.start(state); at < this.states.end(state) && this.stepsLeft >= 0; at++) {
      const node = this.states.values[at];
      if (node < this.nfa.patternCount) dfa.matches.values.push(node);
      for (let edge = this.edgesOf.start(node); edge < this.edgesOf.end(node); edge++)
        this.link(this.edgesOf.values[edge]);
    }
    dfa.matches.close();
    for (let column = 0; column < dfa.classCount && this.stepsLeft >= 0; column++) {
      for (let link = this.firstLink[column]; link !== NONE; link = this.links[link + 1])
        this.pending.push(this.links[link]);
      dfa.next.push(this.pending.length > 0 ? this.closure() : NONE);
    }
  }

  private link(edge: i32): void {
    const nfa = this.nfa;
    const label = nfa.edgeLabel[edge];
    if (label === NONE) return;
    for (let at = nfa.labelStarts[label]; at < nfa.labelStarts[label + 1]; at++) {
      this.links.push(nfa.edgeTarget[edge]);
      this.links.push(this.firstLink[nfa.labelClasses[at]]);
      this.firstLink[nfa.labelClasses[at]] = this.links.length - 2;
      this.stepsLeft--;
    }
  }

  /** The state of the pending nodes and of all that they reach without reading. */
  private closure(): i32 {
    this.closures++;
    while (this.pending.length > 0) {
      const node = this.pending.pop();
      if (this.visitedBy[node] !== this.closures) this.visit(node);
    }
    this.found.drain(this.members);
    return this.states.intern(this.members);
  }

  private visit(node: i32): void {
    const nfa = this.nfa;
    this.visitedBy[node] = this.closures;
    this.stepsLeft -= this.edgesOf.size(node);
    if (node < nfa.patternCount) this.found.add(node);
    for (let at = this.edgesOf.start(node); at < this.edgesOf.end(node); at++) {
      const edge = this.edgesOf.values[at];
      if (nfa.edgeLabel[edge] === NONE) this.pending.push(nfa.edgeTarget[edge]);
      else this.found.add(node);
    }
  }
}
