/**
 * The strongly connected components of a graph, each after all those that it reaches. This is
 * Tarjan's algorithm with an explicit stack.
 */
export function components(nodeCount: number, successors: (node: number) => readonly number[]): number[][] {
  const FINISHED = nodeCount + 1;
  const found: number[][] = [];
  // Zero until a node is seen; then one more than the lowest position in `open` that it reaches.
  const low = new Int32Array(nodeCount);
  const open: number[] = [];
  const path: { node: number; position: number; edges: readonly number[]; next: number }[] = [];
  const enter = (node: number): void => {
    low[node] = open.push(node);
    path.push({ node, position: open.length, edges: successors(node), next: 0 });
  };

  for (let root = 0; root < nodeCount; root++) {
    if (low[root] === 0) enter(root);
    while (path.length > 0) {
      const top = path[path.length - 1];
      if (top.next < top.edges.length) {
        const target = top.edges[top.next];
        if (low[target] === 0) {
          enter(target);
        } else {
          low[top.node] = Math.min(low[top.node], low[target]);
          top.next++;
        }
        continue;
      }
      path.pop();
      if (low[top.node] < top.position) continue;
      const component = open.splice(top.position - 1);
      for (const node of component) low[node] = FINISHED;
      found.push(component);
    }
  }
  return found;
}
