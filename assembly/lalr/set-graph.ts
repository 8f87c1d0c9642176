import { Ints } from "../collections/ints";
import { NONE } from "../protocol";
import { EMPTY_SET, TokenBits, TokenSets } from "../token-sets";

const MAX_RESERVED_NODES = 1 << 18;

/**
 * Equations of the form "this node's set contains that node's". This is the digraph algorithm of
 * DeRemer and Pennello (1982), after Tarjan (1972): the nodes of a cycle get one set, the union of all
 * that they reach. It has an explicit stack and works on demand: only what `solve` reaches is computed.
 */
export class SetGraph {
  /** A node's set once it is known. Before: NONE, or -2 - its lowest reachable stack position. */
  private value: Ints = new Ints();
  private firstEdge: Ints = new Ints();
  /** Pairs of a source node and the index of the next edge. */
  private edges: Ints = new Ints();

  /** Nodes of unfinished components, in the order of discovery. */
  private open: Ints = new Ints();
  /** The path of the search: pairs of a position in `open` and the next edge to follow. */
  private path: Ints = new Ints();
  private union: TokenBits;

  constructor(
    private sets: TokenSets,
    memberCount: i32,
  ) {
    this.union = new TokenBits(memberCount);
  }

  /** Makes room for about this many nodes, with a few edges each. */
  reserve(nodeCount: i32): void {
    const room = min(nodeCount, MAX_RESERVED_NODES);
    this.value.reserve(room);
    this.firstEdge.reserve(room);
    this.edges.reserve(room * 8);
  }

  addNode(): i32 {
    this.value.push(NONE);
    this.firstEdge.push(NONE);
    return this.value.length - 1;
  }

  /** Returns the first of `count` new nodes. */
  addNodes(count: i32): i32 {
    const first = this.value.length;
    this.value.extend(count, NONE);
    this.firstEdge.extend(count, NONE);
    return first;
  }

  addConstant(set: i32): i32 {
    const node = this.addNode();
    this.value[node] = set;
    return node;
  }

  /** States that `node` contains `source`, if that is not NONE. */
  include(node: i32, source: i32): void {
    const latest = this.firstEdge[node];
    // Neighbouring items tend to repeat an edge.
    if (source === NONE || source === node || (latest !== NONE && this.edges[latest] === source)) return;
    this.firstEdge[node] = this.edges.length;
    this.edges.push(source);
    this.edges.push(latest);
  }

  solve(root: i32): i32 {
    if (this.value[root] === NONE) this.enter(root);
    while (this.path.length > 0) this.advance();
    return this.value[root];
  }

  private enter(node: i32): void {
    this.value[node] = -2 - this.open.length;
    this.path.push(this.open.length);
    this.path.push(this.firstEdge[node]);
    this.open.push(node);
  }

  /** Works on the innermost node until it is finished or an edge leads to a new one. */
  private advance(): void {
    const top = this.path.length - 2;
    const position = this.path[top];
    const node = this.open[position];
    for (let edge = this.path[top + 1]; edge !== NONE; edge = this.edges[edge + 1]) {
      const reached = this.value[this.edges[edge]];
      if (reached === NONE) {
        // The same edge is looked at again on return, to pick up what it reached.
        this.path[top + 1] = edge;
        this.enter(this.edges[edge]);
        return;
      }
      if (reached < 0 && reached > this.value[node]) this.value[node] = reached;
    }
    this.path.length = top;
    if (this.value[node] === -2 - position) this.finishComponent(position);
  }

  private finishComponent(position: i32): void {
    const open = this.open;
    let set = EMPTY_SET;
    let united = false;
    for (let i = position; i < open.length; i++) {
      for (let edge = this.firstEdge[open[i]]; edge !== NONE; edge = this.edges[edge + 1]) {
        const source = this.value[this.edges[edge]];
        if (source <= EMPTY_SET || source === set) continue;
        if (set !== EMPTY_SET) {
          if (!united) this.sets.load(this.union, set);
          this.sets.addTo(this.union, source);
          united = true;
        }
        set = source;
      }
    }
    if (united) set = this.sets.store(this.union);
    for (let i = position; i < open.length; i++) this.value[open[i]] = set;
    open.length = position;
  }
}
