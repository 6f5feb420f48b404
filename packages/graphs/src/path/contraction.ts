import type { Arcs } from "../network.js";

export interface Contraction {
  readonly arcs: Arcs;
  /** Each old node's new number. */
  readonly nodeOf: Int32Array;
}

/** Merges the nodes that reach each other by elements that cost 0, and keeps the arcs between the rest. */
export function contractFree(arcs: Arcs, costs: Float64Array): Contraction {
  const { start, head, element } = arcs;
  const { component: nodeOf, count } = freeComponents(arcs, costs);
  const newStart = new Int32Array(count + 2);
  for (let node = 0; node < nodeOf.length; node++) {
    for (let arc = start[node]; arc < start[node + 1]; arc++)
      newStart[nodeOf[node] + 2] += +(nodeOf[head[arc]] !== nodeOf[node]);
  }
  for (let node = 2; node < newStart.length; node++) newStart[node] += newStart[node - 1];
  const newHead = new Int32Array(newStart[count + 1]);
  const newElement = new Int32Array(newHead.length);
  for (let node = 0; node < nodeOf.length; node++) {
    for (let arc = start[node]; arc < start[node + 1]; arc++) {
      if (nodeOf[head[arc]] === nodeOf[node]) continue;
      const place = newStart[nodeOf[node] + 1]++;
      newHead[place] = nodeOf[head[arc]];
      newElement[place] = element[arc];
    }
  }
  return { arcs: { start: newStart.subarray(0, count + 1), head: newHead, element: newElement }, nodeOf };
}

/** The strong components of the free arcs, by Tarjan's algorithm without recursion. */
function freeComponents({ start, head, element }: Arcs, costs: Float64Array): { component: Int32Array; count: number } {
  const nodeCount = start.length - 1;
  const component = new Int32Array(nodeCount).fill(-1);
  // A node's place on the stack of unfinished nodes serves as its number. `earliest` is -1 until it is visited.
  const earliest = new Int32Array(nodeCount).fill(-1);
  const unfinished = new Int32Array(nodeCount);
  const trail = new Int32Array(nodeCount);
  const nextArc = new Int32Array(nodeCount);
  let [count, size, depth] = [0, 0, 0];
  const enter = (node: number): void => {
    earliest[node] = size;
    unfinished[size++] = node;
    nextArc[depth] = start[node];
    trail[depth++] = node;
  };
  for (let root = 0; root < nodeCount; root++) {
    if (earliest[root] < 0) enter(root);
    while (depth > 0) {
      const node = trail[depth - 1];
      let arc = nextArc[depth - 1];
      for (; arc < start[node + 1]; arc++) {
        if (costs[element[arc]] > 0 || component[head[arc]] >= 0) continue;
        if (earliest[head[arc]] < 0) break;
        earliest[node] = Math.min(earliest[node], earliest[head[arc]]);
      }
      // The search comes back to the same arc, and then takes over what its head has reached.
      nextArc[depth - 1] = arc;
      if (arc < start[node + 1]) {
        enter(head[arc]);
        continue;
      }
      depth--;
      if (unfinished[earliest[node]] !== node) continue;
      while (size > earliest[node]) component[unfinished[--size]] = count;
      count++;
    }
  }
  return { component, count };
}
