import { validityOf } from "@minnorm/reduction";
import fc from "fast-check";
import { expect, test } from "vitest";
import { between, listOf, minimalSubsetsOf, numbers, runs } from "../../reduction/test/brute-force.js";
import { intervalCover, solveBudgets } from "../src/index.js";
import { Line } from "../src/interval-cover/line.js";
import { nestIntervals } from "../src/interval-cover/tree-reduction.js";
import { branches } from "./watched-method.js";

const GROUPS = 4;
const interval = fc.record({ start: between(-3, 9), length: between(0, 7), group: between(0, GROUPS) });

function nest(intervals) {
  const starts = Float64Array.from(intervals, ({ start }) => start);
  const ends = Float64Array.from(intervals, ({ start, length }) => start + length);
  const line = new Line(starts, ends, 0, 10);
  const budgets = { groupCount: GROUPS, groupOf: Int32Array.from(intervals, ({ group }) => group) };
  const atoms = line.atoms();
  return { line, budgets, atoms, ...nestIntervals(atoms, budgets) };
}

test("the pieces are laminar, lie within their intervals, and nest as the tree does", () => {
  const { note, expectAll } = branches();
  const holds = (intervals) => {
    const { atoms, budgets, pieces, tree } = nest(intervals);
    const holdsAll = (a, b) => a.first <= b.first && b.past <= a.past;
    const isAbove = (a, b) => holdsAll(a, b) && budgets.groupOf[a.interval] < budgets.groupOf[b.interval];
    const all = [...pieces.values()];
    for (const a of all) {
      expect(holdsAll({ first: atoms.first[a.interval], past: atoms.past[a.interval] }, a)).toBe(true);
      const overlapping = all.filter((b) => b !== a && a.first < b.past && b.first < a.past);
      expect(overlapping.every((b) => isAbove(a, b) || isAbove(b, a))).toBe(true);
      note("trimmed", a.past < atoms.past[a.interval]);
    }
    if (!tree) return;
    const pieceOf = (node) => pieces.get(tree.source[node]);
    expect(tree.forest.parent.every((up, node) => up < 0 || isAbove(pieceOf(up), pieceOf(node)))).toBe(true);
    note("children dropped", tree.source.length < pieces.size);
    note("nested", tree.forest.leaves().length < tree.source.length);
  };
  fc.assert(fc.property(listOf(interval, 16), holds), runs(300));
  expectAll("trimmed", "children dropped", "nested");
});

test("a c₀-valid cover gives a 6c₀-valid tree cover, and a c-valid tree cover a c-valid cover", () => {
  const { note, expectAll } = branches();
  const holds = (intervals) => {
    const { line, budgets, tree } = nest(intervals);
    const isCover = (subset) => line.firstGap(subset) === undefined;
    const covers = minimalSubsetsOf(intervals.length, isCover).filter((cover) => validityOf(cover, budgets) < Infinity);
    expect(tree === undefined).toBe(covers.length === 0);
    note(tree ? "tree" : "no cover");
    if (!tree) return;
    const treeCovers = minimalSubsetsOf(tree.source.length, (nodes) => tree.forest.topmostOf(nodes) !== undefined);
    for (const nodes of treeCovers) {
      const cover = nodes.map((node) => tree.source[node]);
      expect([isCover(cover), validityOf(cover, budgets)]).toEqual([true, validityOf(nodes, tree)]);
    }
    // The counts behind the factor 6, which at this size say more than the factor does.
    const count = (subset, { groupOf }, passes) => subset.filter((e) => passes(groupOf[e])).length;
    for (const cover of covers) {
      const mostIn = (j) => 2 * count(cover, budgets, (g) => g === j) + 4 * count(cover, budgets, (g) => g < j);
      const fitting = treeCovers.filter((nodes) =>
        numbers(GROUPS + 1).every((j) => count(nodes, tree, (g) => g === j) <= mostIn(j)),
      );
      const least = Math.min(...fitting.map((nodes) => validityOf(nodes, tree)));
      expect(least).toBeLessThanOrEqual(6 * validityOf(cover, budgets));
      note("lost something", least > validityOf(cover, budgets));
    }
  };
  fc.assert(fc.property(listOf(interval, 10), holds), runs(150));
  expectAll("tree", "no cover", "lost something");
});

test.each([
  [24, "valid"],
  [25, "refuted"],
])("a chain of %i intervals of group 1, whose LP budget is 24, is %s", async (length, status) => {
  const intervals = numbers(length).map((start) => ({ start, end: start + 1, cost: 1 }));
  const problem = intervalCover({ intervals, target: [0, length] });
  const result = await solveBudgets(problem, new Array(length).fill(1), { method: "tree-cover" });
  expect(result).toMatchObject({ status, factor: 25 });
});
