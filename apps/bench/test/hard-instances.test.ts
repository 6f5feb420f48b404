import { intervalCover, knapsackCover, solve, solveBudgets, treeCover } from "@minnorm/covering";
import { expect, test } from "vitest";
import { isFractional, watched } from "../../../packages/covering/test/watched-method.js";
import { hardIntervalCover, hardKnapsackCover, hardTreeCover } from "../src/paper/hard-instances.js";

test.each([
  ["tree-cover", "a tree", treeCover, hardTreeCover(400), 2],
  ["tree-cover", "a larger tree", treeCover, hardTreeCover(800), 2],
  ["tree-cover", "intervals", intervalCover, hardIntervalCover(1200), 2],
  ["enumerate-and-round", "items", knapsackCover, hardKnapsackCover(128), 1],
  ["weight-classes", "items", knapsackCover, hardKnapsackCover(128), 1],
])("%s rounds a fractional point on %s, the same one from both entry points", async (name, _, create, hard, stages) => {
  const problem = create(hard.instance);
  const [posed, guessed] = [watched(problem, name), watched(problem, name)];
  expect((await solveBudgets(problem, hard.groups, { method: posed.method })).status).toBe("valid");
  expect(posed.lps).toHaveLength(stages);
  expect(posed.lps[0][0].values.some(isFractional)).toBe(true);

  expect((await solve(problem, "top:10", { method: guessed.method })).guarantee).toBeDefined();
  expect(guessed.lps.slice(0, stages)).toEqual(posed.lps);
});
