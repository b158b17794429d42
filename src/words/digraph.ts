// Directed graphs on the vertices 0, 1, 2, …, each given by the list of its successors.

export type Digraph = readonly (readonly number[])[];

/** The strongly connected components (Tarjan's algorithm, with its own stack so that long paths are safe). */
export function strongComponents(graph: Digraph): number[][] {
  const order = new Int32Array(graph.length);
  const low = new Int32Array(graph.length);
  const nextEdge = new Int32Array(graph.length);
  const placed = new Uint8Array(graph.length);
  const open: number[] = [];
  const components: number[][] = [];
  let visited = 0;
  for (let root = 0; root < graph.length; root++) {
    const path = order[root] ? [] : [root];
    while (path.length > 0) {
      const vertex = path[path.length - 1];
      if (!order[vertex]) {
        order[vertex] = low[vertex] = ++visited;
        open.push(vertex);
      }
      const next = graph[vertex][nextEdge[vertex]];
      if (next === undefined) {
        path.pop();
        if (low[vertex] < order[vertex]) continue;
        const component = open.splice(open.lastIndexOf(vertex));
        for (const member of component) placed[member] = 1;
        components.push(component);
      } else if (order[next]) {
        if (!placed[next]) low[vertex] = Math.min(low[vertex], low[next]);
        nextEdge[vertex]++;
      } else path.push(next);
    }
  }
  return components;
}

export function verticesOnCycles(graph: Digraph): Set<number> {
  const cyclic = (component: number[]) => component.length > 1 || graph[component[0]].includes(component[0]);
  return new Set(strongComponents(graph).filter(cyclic).flat());
}

/** The starting vertices, and all that a path from one of them leads to. */
export function reachableFrom(graph: Digraph, starts: Iterable<number>): Set<number> {
  const reached = new Set(starts);
  for (const vertex of reached) for (const next of graph[vertex]) reached.add(next);
  return reached;
}

/** The greatest common divisor of the lengths of the cycles of a strongly connected graph. */
export function cyclePeriod(graph: Digraph): number {
  const depth = new Map([[0, 0]]);
  let period = 0;
  for (const [vertex, level] of depth) {
    for (const next of graph[vertex]) {
      if (!depth.has(next)) depth.set(next, level + 1);
      let slack = Math.abs(level + 1 - (depth.get(next) ?? 0));
      while (slack > 0) [period, slack] = [slack, period % slack];
    }
  }
  return period;
}
