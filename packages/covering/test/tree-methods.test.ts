import { Session } from "@minnorm/lp";
import { highs } from "@minnorm/lp/highs";
import { validityOf } from "@minnorm/reduction";
import { describe, expect, test } from "vitest";
import { BACKENDS, numbers, randomStream, runs } from "../../reduction/test/brute-force.js";
import { solveBudgets, treeCover } from "../src/index.js";
import { Forest } from "../src/tree-cover/forest.js";
import { stagesOf, treeLp } from "../src/tree-cover/grouped-forest.js";
import { PartialEnumeration } from "../src/tree-cover/partial-enumeration.js";
import { withRisingGroups } from "../src/tree-cover/rising-groups.js";
import { solveTreeBudgets } from "../src/tree-cover/tree-budgets.js";
import { firstStage, roundInTwoStages } from "../src/tree-cover/two-stage-rounding.js";
import { branches, EXPIRED, isFractional, watched } from "./watched-method.js";

/** A shape is a group followed by the shapes of its children. */
const times = (count, shape) => new Array(count).fill(shape);

function treeOf(shapes, groupCount) {
  const [parents, groups] = [[], []];
  const add = ([group, ...children], parent) => {
    const node = parents.push(parent) - 1;
    groups.push(group);
    for (const child of children) add(child, node);
  };
  for (const shape of shapes) add(shape, -1);
  const [forest, groupOf] = [new Forest(Int32Array.from(parents)), Int32Array.from(groups)];
  return { forest, groupOf, groupCount, source: Int32Array.from(groups.keys()) };
}

/** Every cover with nothing to spare. */
function coversOf({ forest }) {
  const ofAll = (nodes) => nodes.reduce((all, node) => all.flatMap((a) => ofOne(node).map((b) => [...a, ...b])), [[]]);
  const ofOne = (node) => [[node], ...(forest.isLeaf(node) ? [] : ofAll([...forest.childrenOf(node)]))];
  return ofAll([...forest.topDown].filter((node) => forest.parent[node] < 0));
}

const leastValidity = (tree, covers) => covers.reduce((least, c) => Math.min(least, validityOf(c, tree)), Infinity);

function* seeded(count) {
  const { seed, numRuns } = runs(count);
  const random = randomStream(seed);
  for (let run = 0; run < numRuns; run++) yield (low, high) => low + Math.floor(random() * (high - low + 1));
}

/** A few trees with rising groups, and single leaves that fill the budgets `fill`·2^j up to a fractional cover. */
function randomTree(pick, groupCount, fill, innerGroup = 2) {
  const load = new Array(6).fill(0);
  const grow = (group, depth, left) => {
    const value = depth === 0 ? left : pick(25, 45) / 100;
    load[group] += value;
    const children = numbers([0, pick(2, 7), pick(1, 3)][depth]);
    return [
      group,
      ...children.map(() => grow(depth === 2 ? innerGroup : pick(innerGroup + 1, 5), depth - 1, left - value)),
    ];
  };
  const trees = numbers(pick(2, 3)).map(() => grow(1, 2, 1));
  const roomIn = (j) => Math.round(load[j] - pick(0, 5) / 10);
  const singles = [1, 2, 3, 4, 5].flatMap((j) => times(Math.max(0, fill * 2 ** j - Math.max(0, roomIn(j))), [j]));
  return treeOf([...trees, ...singles], groupCount);
}

/** Any extreme point will do for the lemmas, so each LP gets a random objective. */
function contextOn(backend, pick, results = []) {
  const openLp = (model) => {
    for (let column = 0; column < model.columnCount; column++) model.setCost(column, pick(-99, 99));
    const session = new Session(model, backend);
    const solve = async () => results[results.push(await session.solve({ relax: true })) - 1];
    return { solve, dispose: () => session.dispose() };
  };
  return { openLp, limits: { ...EXPIRED, expired: () => false } };
}

test("the stages leave room for what rounding adds, and for what the enumeration passes over", () => {
  for (let groupCount = 1; groupCount <= 64; groupCount++) {
    const { lastEarly, lastMiddle } = stagesOf(groupCount);
    expect(2 ** (lastMiddle + 1)).toBeGreaterThanOrEqual(groupCount);
    expect(2 ** (lastEarly + 1)).toBeGreaterThanOrEqual(lastMiddle);
    expect(2 ** (lastEarly + 1) - 2).toBeLessThan(groupCount);
  }
});

test("standing in for nodes whose groups do not rise costs at most the factor that it reports", () => {
  const { note, expectAll } = branches();
  for (const pick of seeded(300)) {
    const grow = (depth) => [pick(0, 9) && pick(1, 3), ...numbers(depth && pick(0, 3)).map(() => grow(depth - 1))];
    const given = treeOf([grow(2), grow(2), grow(1)], 5);
    const { tree, validity } = withRisingGroups(given.forest, given);
    const least = leastValidity(given, coversOf(given));
    note(tree ? `c₀ = ${validity}` : "no cover");
    expect(tree === undefined).toBe(least === Infinity);
    if (!tree) continue;
    expect(tree.forest.parent.every((up, node) => up < 0 || tree.groupOf[up] < tree.groupOf[node])).toBe(true);
    const covers = coversOf(tree);
    expect(leastValidity(tree, covers)).toBeLessThanOrEqual(validity * least);
    const toGiven = (cover) => cover.map((node) => tree.source[node]);
    expect(covers.every((cover) => given.forest.topmostOf(toGiven(cover))?.length === cover.length)).toBe(true);
  }
  expectAll("no cover", "c₀ = 1", "c₀ = 2");
});

test("if a cover is c₀-valid, the enumeration lists a choice with a 2c₀-valid extension", () => {
  const { note, expectAll } = branches();
  for (const pick of seeded(150)) {
    const late = () => [pick(3, 7)];
    const second = () => [2, ...numbers(pick(0, 3)).map(late)];
    const first = () => [1, ...numbers(pick(0, 2)).map(() => (pick(0, 1) ? second() : late()))];
    const groupCount = pick(0, 1) ? 9 : 17;
    const tree = treeOf(numbers(pick(2, 5)).map(first), groupCount);
    const covers = coversOf(tree);
    const validity = Math.max(0.5, leastValidity(tree, covers));
    const enumeration = new PartialEnumeration(tree, validity);
    const complete = (partial) => {
      note("pruned", !partial);
      if (!partial?.open.length) return partial ? [partial] : [];
      return [...complete(enumeration.take(partial)), ...complete(enumeration.skip(partial))];
    };
    const listed = new Set(complete(enumeration.start()).map(({ chosen }) => String(chosen.toSorted((a, b) => a - b))));
    const earlyPart = (cover) => cover.filter((node) => tree.groupOf[node] <= stagesOf(groupCount).lastEarly);
    const extensions = covers.filter((cover) => listed.has(String(earlyPart(cover))));
    expect(leastValidity(tree, extensions)).toBeLessThanOrEqual(2 * validity);
    note("several choices", listed.size > 1);
    note(
      "negligible node",
      [...tree.source].some((node) => enumeration.isNegligible(node)),
    );
  }
  expectAll("pruned", "several choices", "negligible node");
});

describe.each(BACKENDS)("on $name", (backend) => {
  test("an extreme point has few positive inner nodes, the second LP is feasible, and the cover 5-valid", async () => {
    const { note, expectAll } = branches();
    for (const pick of seeded(60)) {
      const tree = randomTree(pick, 8, 2, pick(0, 1) ? 2 : 3);
      const results = [];
      const context = contextOn(backend, pick, results);
      const lp = context.openLp(treeLp(tree, (group) => 2 * 2 ** group));
      const { values } = await lp.solve();
      lp.dispose();
      if (!values) continue;
      const downTo = (node) => (node < 0 ? 0 : values[node] + downTo(tree.forest.parent[node]));
      const inner = [...tree.source].filter((node) => values[node] > 1e-6 && isFractional(downTo(node)));
      expect(inner.length).toBeLessThanOrEqual(5);

      const nodes = await roundInTwoStages(tree, 1, values, context);
      expect(results.every(({ status }) => status === "optimal")).toBe(true);
      expect(tree.forest.topmostOf(nodes)).toHaveLength(nodes.length);
      expect(validityOf(nodes, tree)).toBeLessThanOrEqual(5);
      note(results.length > 1 ? "second stage" : "first stage only");
      note(
        "late inner node",
        firstStage(tree, values).taken.some((node) => values[node] < 0.49),
      );
    }
    expectAll("first stage only", "second stage", "late inner node");
  });

  test("the second LP keeps to what the first stage left of 4c₀·2^j, though its objective wants more", async () => {
    // With 17 groups the second LP has groups 2 to 4. The point fills group 4: 100 leaves at 0.2, and 12 at 1.
    const tree = treeOf([[2, [3, ...times(100, [4])]], ...times(12, [4])], 17);
    const values = Float64Array.from([0.4, 0.4, ...times(100, 0.2), ...times(12, 1)]);
    const results = [];
    // Every column costs −1, so the LP takes as much of the 100 leaves as it may.
    const context = contextOn(backend, () => -1, results);
    const nodes = await roundInTwoStages(tree, 1, values, context);
    expect(validityOf(nodes, tree)).toBeLessThanOrEqual(5);
    const leaves = results[0].values.subarray(2);
    expect(leaves.reduce((total, value) => total + value)).toBeCloseTo(4 * 2 ** 4 - 12, 6);
  });

  test("a 1-valid cover is not refuted where stand-ins need c₀ = 2", async () => {
    // The cover is the two nodes of group 1, and every leaf not under them. Group 5 stands in for 28 of those and has
    // 32 of its own. The enumeration passes over the two nodes, which adds 6: more than the 64 that c₀ = 1 allows.
    const shapes = [
      ...times(2, [1, ...times(3, [5])]),
      ...[2, 3, 4].flatMap((group) => times(2 ** group, [5, [group]])),
      ...times(32, [5]),
      ...times(200, [9]),
    ];
    expect(await solveShapes(shapes, backend)).toMatchObject({ status: "valid", factor: 9 });
  });

  test("Theorem 16: a 5-valid cover, or none is 1-valid", async () => {
    const { note, expectAll } = branches();
    for (const pick of seeded(60)) {
      const tree = randomTree(pick, pick(0, 1) ? 9 : 17, pick(1, 2));
      const results = [];
      const { status, selected } = await solveTreeBudgets(tree, 1, contextOn(backend, pick, results));
      note(status);
      note("backtracked", status === "valid" && results.some((result) => result.status === "infeasible"));
      if (status === "refuted") expect(leastValidity(tree, coversOf(tree))).toBeGreaterThan(1);
      else {
        expect(tree.forest.topmostOf(selected)).toHaveLength(selected.length);
        expect(validityOf(selected, tree)).toBeLessThanOrEqual(5);
      }
    }
    expectAll("valid", "refuted", "backtracked");
  });

  test("solveBudgets reaches the second stage, and is 5-valid where groups rise", async () => {
    const { status, validity, lps } = await solveShapes(THREE_WAY, backend);
    expect(status).toBe("valid");
    expect(validity).toBeLessThanOrEqual(5);
    expect(lps.map((results) => results.map((result) => result.status))).toEqual([["optimal"], ["optimal"]]);
  });

  test("past 256 nodes it enumerates the first group", async () => {
    const { status, validity, lps } = await solveShapes(PADDED, backend);
    expect(status).toBe("valid");
    expect(validity).toBeLessThanOrEqual(5);
    expect(lps[0].length).toBeGreaterThan(1);
  });
});

/** The budgets split the first node 0.4, one of its children 0.4, and that child's leaves 0.2. */
const THREE_WAY = [
  [1, ...times(3, [2, ...times(3, [3])])],
  [1, ...times(5, [4])],
  ...times(3, [1]),
  ...times(7, [2]),
  ...times(30, [4]),
];
const PADDED = [...THREE_WAY, ...times(200, [9])];

async function solveShapes(shapes, backend, overrides) {
  const { forest, groupOf } = treeOf(shapes);
  const nodes = Array.from(forest.parent, (up, id) => ({ id, parent: up < 0 ? undefined : up, cost: 1 }));
  const problem = treeCover({ nodes });
  const { method, lps } = watched(problem, "tree-cover", overrides);
  return { ...(await solveBudgets(problem, Array.from(groupOf), { method, backend })), lps };
}

test("the enumeration stops when the limits expire", async () => {
  expect((await solveShapes(PADDED, highs, { limits: EXPIRED })).status).toBe("unknown");
});

test("a cover whose least share is too large is refuted without an LP", async () => {
  expect(await solveShapes(times(40, [1]), highs)).toMatchObject({ status: "refuted", lps: [] });
});
