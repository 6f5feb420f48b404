// Small instances of each problem, and all their covers with nothing to spare, found without the package's code.
import fc from "fast-check";
import { between, COST_STYLES, listOf, minimalSubsetsOf, numbers } from "../../reduction/test/brute-force.js";
import { intervalCover, knapsackCover, setCover, treeCover, vertexCover } from "../src/index.js";

const withCosts = (build, styles = COST_STYLES) =>
  fc.tuple(fc.constantFrom(...styles), between(4, 10)).chain(([cost, count]) => build(cost, count));

/** Tenths are inexact in binary, and the last two styles differ past a solver's tolerance or a double's digits. */
const WEIGHT_STYLES = [
  { weight: between(0, 9).map((n) => n / 10), demand: between(0, 20).map((n) => n / 10) },
  { weight: between(0, 2).map((n) => 1e12 + n), demand: between(1, 5).map((n) => 3e12 + n) },
  { weight: fc.constantFrom(0.333333333333333, 0.333333333333334, 1e-15, 0.5, 1e-20), demand: fc.constant(1) },
];
const exact = (value) =>
  value === 1e-20 ? 1n : value < 1e6 ? BigInt(Math.round(value * 1e15)) * 10n ** 5n : BigInt(value) * 10n ** 20n;

export const PROBLEMS = {
  "set cover": {
    create: setCover,
    instances: (styles) =>
      withCosts(
        (cost, count) =>
          fc.record({
            universe: fc.constant(numbers(6)),
            sets: listOf(fc.record({ cost, covers: between(1, 4).chain((n) => listOf(between(0, 6), n + 1)) }), count),
          }),
        styles,
      ),
    covers: ({ sets, universe }) =>
      minimalSubsetsOf(sets.length, (s) => universe.every((item) => s.some((e) => sets[e].covers.includes(item)))),
  },
  "vertex cover": {
    create: vertexCover,
    instances: (styles) =>
      withCosts((cost, count) => {
        const edge = fc.record({ from: between(0, count - 1), to: between(0, count - 1) });
        return fc.record({
          vertices: fc.tuple(...numbers(count).map((id) => fc.record({ id: fc.constant(id), cost }))),
          edges: between(0, 2 * count).chain((length) => listOf(edge, length)),
        });
      }, styles),
    covers: ({ vertices, edges }) =>
      minimalSubsetsOf(vertices.length, (s) => edges.every(({ from, to }) => s.includes(from) || s.includes(to))),
  },
  "interval cover": {
    create: intervalCover,
    instances: (styles) =>
      withCosts((cost, count) => {
        const interval = fc
          .tuple(between(-2, 6), between(0, 5), cost)
          .map(([start, length, price]) => ({ start, end: start + length, cost: price }));
        const target = fc.tuple(between(0, 2), between(0, 6)).map(([start, length]) => [start, start + length]);
        return fc.record({ intervals: listOf(interval, count + 1), target });
      }, styles),
    covers: ({ intervals, target: [from, to] }) =>
      minimalSubsetsOf(intervals.length, (s) =>
        numbers(2 * (to - from) + 1).every((half) =>
          s.some((e) => intervals[e].start <= from + half / 2 && from + half / 2 <= intervals[e].end),
        ),
      ),
  },
  "tree cover": {
    create: treeCover,
    instances: (styles) =>
      withCosts((cost, count) => {
        const parent = (id) => between(-1, id - 1).map((n) => (n < 0 ? undefined : n));
        const node = (id) => fc.record({ id: fc.constant(id), parent: parent(id), cost });
        return fc.record({ nodes: fc.tuple(...numbers(count).map(node)) });
      }, styles),
    covers: ({ nodes }) => {
      const isUnder = (s, id) => id !== undefined && (s.includes(id) || isUnder(s, nodes[id].parent));
      const leaves = nodes.filter(({ id }) => nodes.every(({ parent }) => parent !== id));
      return minimalSubsetsOf(nodes.length, (s) => leaves.every(({ id }) => isUnder(s, id)));
    },
  },
  "knapsack cover": {
    create: knapsackCover,
    instances: (styles) =>
      withCosts(
        (cost, count) =>
          fc.tuple(fc.constantFrom(...WEIGHT_STYLES), between(1, 3)).chain(([{ weight, demand }, d]) =>
            fc.record({
              items: listOf(fc.record({ cost, weights: listOf(weight, d) }), count),
              demand: listOf(demand, d),
            }),
          ),
        styles,
      ),
    covers: ({ items, demand }) =>
      minimalSubsetsOf(items.length, (s) =>
        demand.every((amount, i) => s.reduce((total, e) => total + exact(items[e].weights[i]), 0n) >= exact(amount)),
      ),
  },
};
