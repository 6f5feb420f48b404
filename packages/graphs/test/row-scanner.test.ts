// The WebAssembly row scans against the plain loops, which serve where there is no SIMD.
import { afterEach, expect, test, vi } from "vitest";
import { randomStream, runs } from "../../reduction/test/brute-force.js";
import { RowScanner, rowScanner } from "../src/assignment/row-scanner.js";
import { Shortlists } from "../src/assignment/shortlists.js";
import { assignment, solve } from "../src/index.js";

const { seed: firstSeed, numRuns } = runs(4);
const seeds = Array.from({ length: numRuns }, (_, i) => firstSeed + i);
const withoutKernel = () => vi.spyOn(RowScanner.prototype, "load").mockReturnValue(false);
afterEach(() => vi.restoreAllMocks());

const STYLES = [
  (random) => random(),
  (random) => Math.floor(3 * random()),
  (random) => Math.max(0, random() - 0.9),
  (random) => (random() < 0.95 ? Infinity : random()),
  (random, place) => (place % 8 === 3 ? Infinity : random()),
  (_, place) => -place,
  () => Infinity,
];

function randomRow(random, style) {
  const length = 40 + Math.floor(300 * random());
  const isMatrix = random() < 0.5;
  const sellerCount = isMatrix ? length : 500;
  const seller = new Int32Array(length).map((_, place) => (isMatrix ? place : Math.floor(sellerCount * random())));
  // The buyer's number says where ties are taken from.
  const buyer = Math.floor(400 * random());
  const start = new Int32Array(buyer + 2).fill(length, buyer + 1);
  const market = { start, seller, isMatrix, demand: new Int32Array(buyer + 1), capacity: new Int32Array(sellerCount) };
  const costs = new Float64Array(length).map((_, place) => style(random, place));
  const price = new Float64Array(sellerCount).map(() => Math.floor(2 * random()));
  return { market, buyer, costs, price, values: Array.from(costs, (cost, arc) => cost + price[seller[arc]]) };
}

test.each([true, false])("a shortlist holds the best arc, and all below its bound (kernel: %s)", (usesKernel) => {
  if (!usesKernel) withoutKernel();
  const random = randomStream(firstSeed);
  for (let trial = 0; trial < 150 * numRuns; trial++) {
    const { market, buyer, costs, price, values } = randomRow(random, STYLES[trial % STYLES.length]);
    const lists = new Shortlists(market);
    const best = lists.refresh(buyer, costs, price);
    const listed = new Set(lists.arcs.subarray(0, lists.length[buyer]));
    expect(Boolean(lists.scanned)).toBe(usesKernel);
    expect(listed.size).toBe(lists.length[buyer]);
    expect(best).toBe(Math.min(...values));
    expect(Math.min(...Array.from(listed, (arc) => values[arc]))).toBe(best);
    expect(Math.min(...values.filter((_, arc) => !listed.has(arc)))).toBeGreaterThanOrEqual(lists.rest[buyer]);
  }
});

test("the kernel finds exactly the arcs that come nearer", () => {
  const random = randomStream(firstSeed);
  const scanner = rowScanner();
  for (let trial = 0; trial < 50 * numRuns; trial++) {
    const { market, buyer, costs, price, values } = randomRow(random, STYLES[trial % STYLES.length]);
    const distance = price.map(() => (random() < 0.3 ? Infinity : Math.floor(3 * random())));
    const within = trial % 2 ? 1.5 : Infinity;
    scanner.load(market, buyer, costs, price);
    const found = scanner.found.subarray(0, scanner.findNearer(1, 1, within, distance));
    const isNearer = (arc) => 1 + (values[arc] - 1) < Math.min(within, distance[market.seller[arc]]);
    expect([...found]).toEqual([...values.keys()].filter(isNearer));
  }
});

test.each(seeds)("the optima are the same with and without the kernel (seed %d)", async (seed) => {
  const random = randomStream(seed);
  const points = (count) => Array.from({ length: count }, () => [random(), random()]);
  const sites = points([70, 75, 61][seed % 3]);
  const distance = ([x, y], [u, v]) => Math.round((seed % 2 ? 30 : 1e6) * Math.hypot(x - u, y - v));
  const costs = points(70).map((point) => sites.map((site) => (random() < 0.1 ? null : distance(point, site))));
  const optima = async () => {
    const norms = ["sum", "top:7", "max+sum", "lp:2"];
    const results = await Promise.all(norms.map((norm) => solve(assignment({ costs }), norm, { timeLimit: 60 })));
    return results.map(({ status, value }) => [status, value.toPrecision(11)]);
  };
  const fast = await optima();
  withoutKernel();
  expect(await optima()).toEqual(fast);
  expect(fast.map(([status]) => status)).toEqual(Array(4).fill("optimal"));
});
