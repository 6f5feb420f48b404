import { checkProblem } from "@minnorm/reduction/conformance";
import fc from "fast-check";
import { expect, test } from "vitest";
import { expectEveryNorm, numbers, randomStream, runs } from "../../reduction/test/brute-force.js";
import { solve, steinerTree } from "../src/index.js";
import { allTrees, instances } from "./families.js";

test("it passes the conformance check", async () => {
  await fc.assert(
    fc.asyncProperty(instances, (instance) => checkProblem(steinerTree(instance))),
    runs(8),
  );
});

test("it agrees with brute force under every norm, also when cut short", async () => {
  const agrees = (instance) => expectEveryNorm(steinerTree(instance), allTrees(instance));
  await fc.assert(fc.asyncProperty(instances, agrees), runs(15));
});

test.each(numbers(runs(1).numRuns))(
  "on a hypercube, where bounds are weak, it agrees with milp (seed %d)",
  async (seed) => {
    const random = randomStream(seed);
    const edges = numbers(16).flatMap((from) =>
      [1, 2, 4, 8]
        .filter((bit) => from & bit)
        .map((bit) => ({ from, to: from ^ bit, cost: 100 + Math.floor(12 * random()) })),
    );
    const problem = steinerTree({ edges, terminals: [0, 3, 5, 6, 9, 10, 12, 15] });
    const norm = seed % 2 ? "lp:2" : "sum";
    const own = await solve(problem, norm);
    const baseline = await solve(problem, norm, { method: "milp", timeLimit: 60 });
    expect([own.status, baseline.status]).toEqual(["optimal", "optimal"]);
    expect(own.value).toBeCloseTo(baseline.value, 8);
  },
);

const star = [..."abc"].map((to) => ({ from: "hub", to, cost: 4 }));

test("a junction is used where it helps, and named", async () => {
  const problem = steinerTree({
    edges: [...star, { from: "a", to: "b", cost: 1 }, { from: "b", to: "c", cost: 7 }],
    terminals: [..."abc"],
  });
  expect(await solve(problem, "sum")).toMatchObject({ value: 8, solution: { steinerNodes: [] } });
  expect(await solve(problem, "max")).toMatchObject({ costs: [4, 4, 1], solution: { steinerNodes: ["hub"] } });
});

test("terminals that are cut off or unknown are named", async () => {
  const { reason } = await solve(steinerTree({ edges: star, nodes: ["z"], terminals: ["a", "z"] }));
  expect(reason).toBe("no path joins a to terminal z");
  expect(() => steinerTree({ edges: star, terminals: ["z"] })).toThrow(/the terminal z is not in the graph/);
});
