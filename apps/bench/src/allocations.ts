// Generated allocations, and the check of an answer against the plain instance.
import assert from "node:assert/strict";
import type { AllocationInstance, Quota } from "@minnorm/allocation";
import { parseNorm } from "@minnorm/norms";
import type { Result, SolvedResult } from "@minnorm/reduction";
import { seededRandom } from "@minnorm/reduction/authoring";
import { listOf } from "@minnorm/reduction/definition";
import { assertClose } from "./checks.js";

export interface ReviewLimits {
  readonly coverage: readonly number[];
  readonly minLoad: readonly number[];
  readonly maxLoad: readonly number[];
}

/** Each ranks 8 of 500 courses, of which the first are far more popular. There are a tenth more seats than students. */
export function studentsOf(count: number, seed: number): AllocationInstance {
  const random = seededRandom(seed);
  const edges = listOf(count, (from) => {
    const choices = new Set<number>();
    while (choices.size < 8) choices.add(Math.floor(500 * random() ** 2));
    return [...choices].map((to, rank) => ({ from, to, cost: rank + 1 }));
  }).flat();
  return { edges, perRow: 1, perColumn: { max: Math.ceil((1.1 * count) / 500) } };
}

/**
 * Reviewers and papers are unit vectors scattered round 60 topics, with the papers more crowded on the first topics.
 * An affinity is their cosine, or 0 if that is negative, times the reviewer's expertise from 0.6 to 1.
 */
export function reviewsOf({ coverage, minLoad, maxLoad }: ReviewLimits, seed: number): AllocationInstance {
  const random = seededRandom(seed);
  const normal = (): number => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  const topics = listOf(60, () => listOf(16, normal));
  const near = (crowding: number): number[] => {
    const vector = topics[Math.floor(topics.length * random() ** crowding)].map((centre) => centre + 0.7 * normal());
    return vector.map((entry) => entry / Math.hypot(...vector));
  };
  const reviewers = maxLoad.map(() => near(1.3));
  const papers = coverage.map(() => near(2));
  const costs = reviewers.map((reviewer) => {
    const expertise = 0.6 + 0.4 * random();
    return papers.map(
      (paper) =>
        expertise *
        Math.max(
          0,
          paper.reduce((sum, entry, k) => sum + entry * reviewer[k], 0),
        ),
    );
  });
  const perRow = maxLoad.map((max, row) => ({ min: minLoad[row], max }));
  return { costs, perRow, perColumn: coverage, totals: "columns", maximize: true };
}

export function checkAllocation(instance: AllocationInstance, result: Result): SolvedResult {
  assert(result.status === "optimal" || result.status === "feasible", `the allocation ended ${result.status}`);
  const { costs, edges = [], groups = [], totals, maximize } = instance;
  const width = costs?.[0].length ?? 0;
  const rows = instance.rows ?? (costs ? [...costs.keys()] : [...new Set(edges.map(({ from }) => from))]);
  const columns = instance.columns ?? (costs ? listOf(width, Number) : [...new Set(edges.map(({ to }) => to))]);
  const pairs = result.selected.map((e) =>
    costs
      ? {
          from: rows[Math.floor(e / width)],
          to: columns[e % width],
          cost: costs[Math.floor(e / width)][e % width] as number,
        }
      : edges[e],
  );
  const tally = (end: "from" | "to", names: readonly unknown[], amount: (cost: number) => number): number[] => {
    const sums = new Map(names.map((name) => [name, 0]));
    for (const pair of pairs) sums.set(pair[end], (sums.get(pair[end]) as number) + amount(pair.cost));
    return [...sums.values()];
  };
  for (const [loads, given = {}] of [
    [tally("from", rows, () => 1), instance.perRow],
    [tally("to", columns, () => 1), instance.perColumn],
  ] as const) {
    for (const [at, load] of loads.entries()) {
      const quota: Quota = Array.isArray(given) ? given[at] : given;
      const { min = 0, max = Infinity } = typeof quota === "number" ? { min: quota, max: quota } : quota;
      assert(load >= min && load <= max, "a quota is broken");
    }
  }
  for (const { columns, max } of groups)
    assert(pairs.filter(({ to }) => columns.includes(to)).length <= max, "a group is overfull");

  const vector = totals
    ? totals === "rows"
      ? tally("from", rows, Number)
      : tally("to", columns, Number)
    : pairs.map(({ cost }) => cost);
  const norm = parseNorm(result.norm);
  const weights = norm.kind === "ordered" && maximize ? norm.weights(vector.length) : undefined;
  const lowestFirst = vector.toSorted((a, b) => a - b);
  assertClose(
    result.value,
    weights?.reduce((sum, weight, rank) => sum + weight * lowestFirst[rank], 0) ?? norm.value(vector),
    "the value",
  );
  return result;
}
