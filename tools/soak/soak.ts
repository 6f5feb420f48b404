// `npm run soak`: compares every problem, norm and method with brute force on fresh seeds, for as long as it is told.
// A package takes part through its test/families.ts, which lists [name, instances, factory, all feasible subsets].
import { randomInt } from "node:crypto";
import { methodsOf, solve } from "@minnorm/reduction";
import { checkProblem } from "@minnorm/reduction/conformance";
import fc from "fast-check";
import { expect, test } from "vitest";
import { checkResult } from "../../packages/reduction/src/conformance/check-result.js";
import { BACKENDS, expectEveryNorm, expectModelAgrees } from "../../packages/reduction/test/brute-force.js";
import { APPROXIMABLE, expectBudgetAnswer } from "../../packages/reduction/test/guarantees.js";

const FAMILIES = Object.values(import.meta.glob("../../packages/*/test/families.ts", { eager: true })).flatMap(
  (module) => module.FAMILIES,
);
const GROUPS = fc.constantFrom(0, 1, 1, 1, 1, 2, 2, 3, 9, null);
const { seconds, seed: onlySeed } = JSON.parse(process.env.MINNORM_SOAK);

const draw = (arbitrary, seed, count = 1) => fc.sample(arbitrary, { seed, numRuns: count, unbiased: true });

async function compare([, instances, create, enumerate], seed) {
  const [instance] = draw(instances, seed);
  const [problem, feasible] = [create(instance), enumerate(instance)];
  const backend = BACKENDS[seed % BACKENDS.length];
  await expectEveryNorm(problem, feasible, { backend });
  await checkProblem(problem, { feasible, backend, seed });
  if (problem.formulate) await expectModelAgrees(problem, feasible, backend);
  if (problem.owners || problem.counts || problem.maximize || Array.from(problem.costs).some((cost) => cost < 0))
    return;

  const others = ["auto", "milp", "greedy", "thresholds"];
  for (const method of methodsOf(problem).filter((name) => !others.includes(name))) {
    const options = { method, backend, seed, guesses: seed % 2 ? "boxes" : "search" };
    for (const norm of APPROXIMABLE) checkResult(problem, feasible, norm, await solve(problem, norm, options));
  }
  await expectBudgetAnswer(problem, feasible, draw(GROUPS, seed, problem.costs.length), Infinity, { backend });
}

test("no answer differs from brute force", async () => {
  const failures = [];
  const end = performance.now() + 1000 * seconds;
  let seeds = 0;
  do {
    const seed = onlySeed ?? randomInt(2 ** 31);
    for (const family of FAMILIES) {
      await compare(family, seed).catch((error) => {
        failures.push(`${family[0]}, seed ${seed}`);
        console.error(`${family[0]} fail; repeat with: npm run soak -- --seed ${seed}\n  ${error.message}`);
      });
    }
    seeds++;
  } while (onlySeed === undefined && performance.now() < end);
  console.log(
    `${seeds * FAMILIES.length} instances (${seeds} seeds of ${FAMILIES.length} families), ${failures.length} failing`,
  );
  expect(failures).toEqual([]);
});
