import fc from "fast-check";
import { between, COST_STYLES, listOf, numbers, SIGNED_STYLES } from "../../reduction/test/brute-force.js";

const sometimes = (item) => fc.oneof({ weight: 2, arbitrary: fc.constant(undefined) }, item);

/** With loops and parallel edges. */
function edgesOf(cost, count, fromCount, toCount = fromCount) {
  return listOf(fc.record({ from: between(0, fromCount - 1), to: between(0, toCount - 1), cost }), count);
}

export const networks = (mostNodes, mostEdges) =>
  fc
    .tuple(fc.constantFrom(...COST_STYLES), between(2, mostNodes), between(mostEdges >> 1, mostEdges))
    .chain(([cost, nodeCount, edgeCount]) =>
      fc.record({
        nodes: fc.constant(numbers(nodeCount)),
        edges: edgesOf(cost, edgeCount, nodeCount),
        source: fc.constant(0),
        target: fc.constant(nodeCount - 1),
        directed: fc.boolean(),
        zones: sometimes(fc.subarray(numbers(nodeCount), { maxLength: 2 })),
      }),
    );

export const graphs = fc
  .tuple(fc.constantFrom(...SIGNED_STYLES), between(1, 6), between(0, 10))
  .chain(([cost, nodeCount, edgeCount]) =>
    fc.record({
      nodes: fc.constant(numbers(nodeCount)),
      edges: edgesOf(cost, edgeCount, nodeCount),
      maximize: fc.boolean(),
    }),
  );

export const assignments = (styles, maximize = false) =>
  fc
    .tuple(fc.constantFrom(...styles), between(1, 5), between(1, 5), between(0, 2))
    .chain(([cost, rowCount, columnCount, shape]) =>
      fc.record({
        ...(shape === 0
          ? {
              rows: fc.constant(numbers(rowCount)),
              columns: fc.constant(numbers(columnCount)),
              edges: between(3, 16).chain((count) => edgesOf(cost, count, rowCount, columnCount)),
            }
          : { costs: listOf(listOf(shape === 1 ? cost : fc.option(cost, { freq: 3 }), columnCount), rowCount) }),
        rowCapacity: sometimes(fc.oneof(between(1, 3), listOf(between(0, 3), rowCount))),
        partial: sometimes(fc.constant(true)),
        maximize: fc.constant(maximize),
      }),
    );

const pairOf = ({ from, to }) => `${[from, to].sort()}`;
const withOneCostAPair = (edges) =>
  edges.map((edge) => ({ ...edge, cost: edges.find((other) => pairOf(other) === pairOf(edge)).cost }));

export const pairings = (styles, maximize = false) =>
  fc
    .tuple(fc.constantFrom(...styles), fc.constantFrom(0, 2, 4, 5, 6, 6, 7, 8, 8), between(0, 2))
    .chain(([cost, size, shape]) => {
      const cells = listOf(listOf(shape === 1 ? cost : fc.option(cost, { freq: 3 }), size), size);
      return fc.record({
        ...(shape === 0 && size > 0
          ? {
              nodes: fc.constant(numbers(size)),
              edges: between(3, 20).chain((count) => edgesOf(cost, count, size).map(withOneCostAPair)),
            }
          : {
              costs: cells.map((rows) => rows.map((row, r) => row.map((_, c) => rows[Math.min(r, c)][Math.max(r, c)]))),
            }),
        partial: sometimes(fc.constant(true)),
        maximize: fc.constant(maximize),
      });
    });
