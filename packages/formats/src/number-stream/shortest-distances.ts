// Distances between all nodes of an undirected graph, by Dijkstra's algorithm from each: O(n m log n).
import FlatQueue from "flatqueue";

/** For each node from 0, the length of the edge to each neighbour. None is negative. */
export type Neighbours = readonly ReadonlyMap<number, number>[];

/** `null` where no path joins two nodes. */
export function shortestDistances(neighbours: Neighbours): (number | null)[][] {
  const heads = neighbours.map((edges) => Int32Array.from(edges.keys()));
  const lengths = neighbours.map((edges) => Float64Array.from(edges.values()));
  const distances = new Float64Array(neighbours.length);
  const queue = new FlatQueue<number>();
  return neighbours.map((_, source) => {
    distances.fill(Infinity)[source] = 0;
    queue.push(source, 0);
    while (queue.length > 0) {
      const reached = queue.peekValue() as number;
      const node = queue.pop() as number;
      if (reached > distances[node]) continue;
      for (let edge = 0; edge < heads[node].length; edge++) {
        const head = heads[node][edge];
        const distance = reached + lengths[node][edge];
        if (distance >= distances[head]) continue;
        distances[head] = distance;
        queue.push(head, distance);
      }
    }
    return Array.from(distances, (distance) => (distance < Infinity ? distance : null));
  });
}
