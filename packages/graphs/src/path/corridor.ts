// The part of a network that paths can use. Whether a directed simple path passes a node is NP-hard to tell, so two
// necessary tests stand in, in linear time. Together they are exact for undirected and for acyclic networks.
import { type Arcs, groupArcs, type Network, reachable, reverseArcs, tailsOf } from "../network.js";

/** A corridor's own numbers for the two ends. */
export const SOURCE = 0;
export const TARGET = 1;

/** The arcs that may lie on a simple path, on nodes of their own. The source and the target must differ. */
export function corridorOf({ arcs, source, target, nodeCount }: Network): Arcs {
  const { head, element } = arcs;
  const tail = tailsOf(arcs);
  const backward = reverseArcs(arcs);
  const afterSource = reachable(arcs, source, (arc) => tail[arc] !== target);
  const backwardTail = tailsOf(backward);
  const beforeTarget = reachable(backward, target, (arc) => backwardTail[arc] !== source);
  const onWalk = (arc: number): boolean =>
    tail[arc] !== target && head[arc] !== source && afterSource[tail[arc]] + beforeTarget[head[arc]] === 2;

  const ways = new Int32Array(2 * head.length).map((_, way) => way >> 1);
  const bothWays = groupArcs(
    nodeCount,
    ways.map((arc, way) => (onWalk(arc) ? (way % 2 ? head : tail)[arc] : -1)),
    ways.map((arc, way) => (way % 2 ? tail : head)[arc]),
    ways,
  );
  const kept = blockOf(bothWays, source, target);
  const place = new Int32Array(nodeCount).fill(-1);
  for (const [i, node] of kept.entries()) place[node] = i;
  return groupArcs(
    kept.length,
    tail.map((node, arc) => (onWalk(arc) && place[head[arc]] >= 0 ? place[node] : -1)),
    head.map((node) => place[node]),
    element,
  );
}

/** The two ends, then the other nodes of the biconnected block that an edge between the ends would be in. */
function blockOf({ start, head }: Arcs, source: number, target: number): number[] {
  const visited = [source, target];
  // These are by place in `visited`, the order of a depth-first search that begins with that edge.
  const parent = [SOURCE, SOURCE];
  const earliest = [SOURCE, SOURCE];
  const order = new Int32Array(start.length - 1).fill(-1);
  [order[source], order[target]] = [SOURCE, TARGET];
  const nextArc = start.slice();
  for (let at = TARGET; at !== SOURCE; ) {
    const node = visited[at];
    if (nextArc[node] === start[node + 1]) {
      earliest[parent[at]] = Math.min(earliest[parent[at]], earliest[at]);
      at = parent[at];
      continue;
    }
    const neighbour = head[nextArc[node]++];
    if (order[neighbour] >= 0) earliest[at] = Math.min(earliest[at], order[neighbour]);
    else {
      parent.push(at);
      at = order[neighbour] = visited.push(neighbour) - 1;
      earliest.push(at);
    }
  }
  const inBlock = [true, true];
  for (let at = 2; at < visited.length; at++) inBlock.push(inBlock[parent[at]] && earliest[at] < parent[at]);
  return visited.filter((_, at) => inBlock[at]);
}
