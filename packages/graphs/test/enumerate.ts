// All feasible subsets of small instances, written without the package's code.
import { minimalSubsetsOf, subsetsOf } from "../../reduction/test/brute-force.js";

const ascending = (list) => list.toSorted((a, b) => a - b);

export function allPaths({ edges, source, target, directed = true, zones = [] }) {
  const extend = (node, visited, used) => {
    if (node === target) return [ascending(used)];
    if (node !== source && zones.includes(node)) return [];
    return edges.flatMap(({ from, to }, e) => {
      const next = from === node ? to : !directed && to === node ? from : undefined;
      return next === undefined || visited.includes(next) ? [] : extend(next, [...visited, next], [...used, e]);
    });
  };
  return extend(source, [source], []);
}

/** Those with no edge to spare. */
export function allMinimalCuts(instance) {
  const paths = allPaths(instance);
  return minimalSubsetsOf(instance.edges.length, (cut) => paths.every((route) => route.some((e) => cut.includes(e))));
}

export function allTrees({ edges, nodes }) {
  return subsetsOf(edges.length, (subset) => {
    const reached = new Set([nodes[0]]);
    for (const _ of nodes) {
      for (const { from, to } of subset.map((e) => edges[e])) {
        if (reached.has(from) || reached.has(to)) reached.add(from).add(to);
      }
    }
    return subset.length === nodes.length - 1 && reached.size === nodes.length;
  });
}

export function allAssignments({ costs, edges, rows, columns, rowCapacity, partial }) {
  const rowCount = (rows ?? costs).length;
  const columnCount = (columns ?? costs[0]).length;
  const pairs = edges ?? costs.flatMap((row, from) => row.map((cost, to) => ({ from, to, cost })));
  const room = (row) => rowCapacity?.[row] ?? rowCapacity ?? 1;
  let matchings = [[]];
  for (let column = 0; column < columnCount; column++) {
    matchings = matchings.flatMap((chosen) => [
      chosen,
      ...pairs.flatMap(({ from, to, cost }, e) =>
        to === column && cost !== null && chosen.filter((c) => pairs[c].from === from).length < room(from)
          ? [[...chosen, e]]
          : [],
      ),
    ]);
  }
  const full = rowCapacity === undefined ? Math.min(rowCount, columnCount) : columnCount;
  const size = partial ? matchings.reduce((most, chosen) => Math.max(most, chosen.length), 0) : full;
  return matchings.filter((chosen) => chosen.length === size).map(ascending);
}

export function allPairings({ costs, edges, nodes = costs, partial }) {
  const pairs =
    edges ?? costs.flatMap((row, from) => row.map((cost, to) => ({ from, to, cost: from < to ? cost : null })));
  const among = ([node, ...rest]) => {
    if (node === undefined) return [[]];
    const paired = pairs.flatMap(({ from, to, cost }, e) => {
      const other = from === node ? to : to === node ? from : undefined;
      if (cost === null || !rest.includes(other)) return [];
      return among(rest.filter((each) => each !== other)).map((others) => [e, ...others]);
    });
    return partial ? [...paired, ...among(rest)] : paired;
  };
  const matchings = among([...nodes.keys()]);
  const most = Math.max(...matchings.map(({ length }) => length));
  return matchings.filter(({ length }) => length === most).map(ascending);
}
