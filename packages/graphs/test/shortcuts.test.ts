// An oracle's optional methods are for speed alone: beyond brute force, each is compared with doing without it.
import { expect, test } from "vitest";
import { randomStream, runs } from "../../reduction/test/brute-force.js";
import { assignment, path, solve } from "../src/index.js";
import { Network, reachable, tailsOf } from "../src/network.js";
import { contractFree } from "../src/path/contraction.js";
import { Dijkstra } from "../src/path/dijkstra.js";

const { seed: firstSeed, numRuns } = runs(6);
const seeds = Array.from({ length: numRuns }, (_, i) => firstSeed + i);
const listOf = (length, make) => Array.from({ length }, (_, i) => make(i));

function without(problem, method) {
  return { ...problem, createOracle: () => Object.assign(problem.createOracle(), { [method]: undefined }) };
}

test.each(seeds)("the assignment's own leximax and max agree with min-sum calls (seed %d)", async (seed) => {
  const random = randomStream(seed);
  const below = (limit) => Math.floor(limit * random());
  for (const levels of [3, 40, 1e6]) {
    const [rows, columns] = [20 + below(50), 20 + below(50)];
    const [rowCosts, columnCosts] = [rows, columns].map((count) => listOf(count, random));
    const costOf = (from, to) => Math.floor(levels * (rowCosts[from] * columnCosts[to] + 0.2 * random() - 0.3));
    const edges = listOf(rows * (2 + below(40)), () => [below(rows), below(columns)]).map(([from, to]) => ({
      from,
      to,
      cost: costOf(from, to),
    }));
    const shapes = [
      { costs: listOf(rows, (from) => listOf(columns, (to) => costOf(from, to))) },
      { costs: listOf(rows, (from) => listOf(rows, (to) => costOf(from, to % columns))), maximize: true },
      { edges, partial: true },
      { edges, partial: true, rowCapacity: 2 },
      { edges, rowCapacity: 5 },
    ];
    for (const problem of shapes.map(assignment)) {
      const expected = await solve(without(problem, "minimizeInOrder"), "leximax", { timeLimit: 60 });
      const { status, costs } = await solve(problem, "leximax");
      expect([status, costs]).toEqual([expected.status, expected.costs]);
      expect((await solve(problem, "max")).value).toBe(expected.value);
    }
  }
});

function randomNetwork(random, nodeCount, directed) {
  const near = (from) => (from + nodeCount + Math.floor(40 * random()) - 20) % nodeCount;
  const edges = listOf(3 * nodeCount, (e) => {
    const from = e % nodeCount;
    const to = e < nodeCount ? (from + 1) % nodeCount : random() < 0.02 ? Math.floor(nodeCount * random()) : near(from);
    return { from, to, cost: 1 + Math.floor(100 * random()) };
  });
  return { edges, source: 0, target: nodeCount >> 1, directed };
}

test.each(seeds)("contraction merges exactly the nodes that reach each other for free (seed %d)", (seed) => {
  const { arcs, edges } = new Network(randomNetwork(randomStream(seed), 80, seed % 3 > 0), "path");
  const costs = edges.costs.map((cost) => Math.max(0, cost - 55));
  const { nodeOf } = contractFree(arcs, costs);
  const reach = listOf(80, (node) => reachable(arcs, node, (arc) => costs[arcs.element[arc]] === 0));
  const expected = listOf(80, (a) => listOf(80, (b) => Boolean(reach[a][b] && reach[b][a])));
  expect(listOf(80, (a) => listOf(80, (b) => nodeOf[a] === nodeOf[b]))).toEqual(expected);
});

test.each(seeds)("distances are shortest where the fringe outgrows its heap (seed %d)", (seed) => {
  const { arcs, edges } = new Network(randomNetwork(randomStream(seed), 20_000, seed % 2 > 0), "path");
  const costs = edges.costs.map((cost) => Math.max(0, cost - 10 * (seed % 3)));
  const search = new Dijkstra(arcs);
  search.run(costs, 0, -1, Infinity);
  const { distance } = search;
  const shorter = tailsOf(arcs).filter(
    (tail, arc) => distance[tail] + costs[arcs.element[arc]] < distance[arcs.head[arc]],
  );
  expect(shorter).toHaveLength(0);
  expect(search.elementsTo(9_999).reduce((total, e) => total + costs[e], 0)).toBe(distance[9_999]);
});

test.each([true, false])(
  "top-k on a large network is the same without contraction (directed: %s)",
  async (directed) => {
    const problem = path(randomNetwork(randomStream(firstSeed), 50_000, directed));
    const own = await solve(problem, "top:12", { timeLimit: 60 });
    const expected = await solve(without(problem, "assumeFree"), "top:12", { timeLimit: 60 });
    expect([own.status, own.value]).toEqual(["optimal", expected.value]);
    expect(own.stats.oracleCalls).toBeGreaterThan(8);
  },
);
