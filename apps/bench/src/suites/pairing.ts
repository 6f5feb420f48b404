import { createRequire } from "node:module";
import { pairing, solve } from "@minnorm/graphs";
import type { Result, SolvedResult } from "@minnorm/reduction";
import { seededRandom } from "@minnorm/reduction/authoring";
import { randomPoints, roundedDistances } from "@minnorm/reduction/definition";
import { assertClose, checkCover } from "../checks.js";
import { median, showRatio, showTime, timed } from "../figures.js";
import { type Row, type Settings, type Suite, seedsOf } from "../suite.js";

type Blossom = (edges: number[][], maxCardinality: boolean) => number[];

const SIZE = 1000;
/** Above any distance, so that the heaviest matching is the shortest. */
const TOP_WEIGHT = 2000;

function check(costs: readonly number[][], result: Result): SolvedResult {
  const cells = {
    at: (e: number) => ({ ends: [Math.floor(e / SIZE), e % SIZE], cost: costs[Math.floor(e / SIZE)][e % SIZE] }),
  };
  return checkCover(
    cells,
    result,
    (pairs) => 2 * pairs.length === SIZE && new Set(pairs.flatMap(({ ends }) => ends)).size === SIZE,
  );
}

/** Our time includes checking and copying the matrix. The peer is given its list of edges, and runs once. */
export const pairingSuite: Suite = {
  name: "pairing",
  async *run(settings: Settings): AsyncGenerator<Row> {
    const blossom: Blossom = createRequire(import.meta.url)("edmonds-blossom-fixed");
    const runs: { sum: number; top: number; peer: number; optimal: boolean[] }[] = [];
    for (const seed of seedsOf(settings)) {
      const points = randomPoints(SIZE, seededRandom(seed));
      const costs = roundedDistances(points, points);
      const edges = costs.flatMap((row, from) => row.slice(0, from).map((cost, to) => [from, to, TOP_WEIGHT - cost]));
      const start = performance.now();
      const partners = blossom(edges, true);
      const peer = (performance.now() - start) / 1000;
      const sum = await timed(() => solve(pairing({ costs }), "sum"));
      const top = await timed(() => solve(pairing({ costs }), "top:10%"), 1);
      const peerTotal = partners.reduce((total, partner, node) => total + costs[node][partner] / 2, 0);
      assertClose(check(costs, sum.outcome).value, peerTotal, "the total beside edmonds-blossom-fixed");
      const optimal = [sum, top].map(({ outcome }) => check(costs, outcome).status === "optimal");
      runs.push({ sum: sum.seconds, top: top.seconds, peer, optimal });
    }
    const ratio = median(runs.map(({ sum, peer }) => sum / peer));
    yield {
      work: "pairing of 1,000 plane points, `sum`",
      target: "optimal, < 1× edmonds-blossom-fixed",
      measured: `${showTime(median(runs.map(({ sum }) => sum)))}, ${showRatio(ratio)}`,
      met: ratio < 1 && runs.every(({ optimal }) => optimal[0]),
    };
    yield {
      work: "the same, `top:10%`",
      target: "optimal in 10 s",
      measured: showTime(median(runs.map(({ top }) => top))),
      met: runs.every(({ optimal }) => optimal[1]),
    };
  },
};
