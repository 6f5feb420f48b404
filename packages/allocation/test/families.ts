import fc from "fast-check";
import { between, COST_STYLES, listOf, numbers, SIGNED_STYLES, subsetsOf } from "../../reduction/test/brute-force.js";
import { allocation } from "../src/index.js";

const range = fc.tuple(between(0, 1), between(0, 3)).map(([min, more]) => ({ min, max: min + more }));
const loose = fc.oneof(range, fc.constantFrom({ max: 2 }, { max: 3 }, {}, { min: 1 }));
const quotas = (quota, count) => fc.oneof(quota, listOf(quota, count));
const exact = fc.constantFrom(1, 1, 2);
const SHAPES = [
  [2, 5],
  [3, 4],
  [4, 3],
  [5, 2],
  [3, 3],
  [1, 3],
];

const groupsOf = (width) =>
  fc
    .tuple(listOf(between(0, 3), width), listOf(between(1, 4), 2))
    .map(([parts, limits]) =>
      limits.map((max, part) => ({ name: `g${part}`, columns: numbers(width).filter((c) => parts[c] === part), max })),
    );

/** With `fixed`, one side's quotas are exact, so that all solutions have one size. */
export function instances(styles, fixed, more = {}) {
  return fc.tuple(fc.constantFrom(...SHAPES), fc.constantFrom(...styles)).chain(([[height, width], cost]) => {
    const free = fc.oneof({ arbitrary: loose, weight: 4 }, { arbitrary: exact, weight: 1 });
    const cell = fc.oneof({ arbitrary: cost, weight: 7 }, { arbitrary: fc.constant(null), weight: 1 });
    return fc.record({
      costs: listOf(listOf(cell, width), height),
      perRow: quotas(fixed && height > width ? exact : free, height),
      perColumn: quotas(fixed && height <= width ? exact : free, width),
      groups: fc.oneof(fc.constant(undefined), groupsOf(width)),
      ...more,
    });
  });
}

export function allAllocations({ costs, perRow = {}, perColumn = {}, groups = [] }) {
  const width = costs[0].length;
  const allows = (given, index, count) => {
    const quota = Array.isArray(given) ? given[index] : given;
    return typeof quota === "number" ? count === quota : count >= (quota.min ?? 0) && count <= (quota.max ?? count);
  };
  return subsetsOf(costs.length * width, (cells) => {
    const inColumn = (c) => cells.filter((e) => e % width === c).length;
    return (
      cells.every((e) => costs.flat()[e] !== null) &&
      costs.every((_, r) => allows(perRow, r, cells.filter((e) => Math.floor(e / width) === r).length)) &&
      numbers(width).every((c) => allows(perColumn, c, inColumn(c))) &&
      groups.every(({ columns, max }) => columns.reduce((sum, c) => sum + inColumn(c), 0) <= max)
    );
  });
}

const totals = fc.constantFrom("rows", "columns");

export const FAMILIES = [
  ["allocations", instances(COST_STYLES, false), allocation, allAllocations],
  ["allocations of one size", instances(SIGNED_STYLES, true, { maximize: fc.boolean() }), allocation, allAllocations],
  ["workloads", instances(COST_STYLES, true, { totals }), allocation, allAllocations],
  [
    "totals of any size and sign",
    instances(SIGNED_STYLES, false, { totals, maximize: fc.boolean() }),
    allocation,
    allAllocations,
  ],
];
