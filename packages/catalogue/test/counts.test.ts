import { majorizationFactor } from "@minnorm/norms";
import { allNorms, frontier, solve, withRules } from "@minnorm/reduction";
import fc from "fast-check";
import { expect, it } from "vitest";
import { checkResult, profileOf } from "../../reduction/src/conformance/check-result.js";
import { between, randomStream, runs } from "../../reduction/test/brute-force.js";
import { drawing, KINDS, keeping, normOf, randomRule, smallProblem } from "./small-problems.js";

const NORMS = [
  "sum",
  "max",
  "top:3",
  "top:2.5",
  "lp:2",
  "harmonic",
  "ordered:3,2,1",
  "leximax",
  "max(top:2,0.6*sum)",
  "lp:2+max",
];

/** Any problem, with people behind its elements. Brute force repeats each cost that often. */
function check(test, count) {
  const kinds = fc.constantFrom(...KINDS.filter((kind) => !kind.includes("totals")));
  const property = fc.asyncProperty(kinds, between(0, 1e9), async (kind, seed) => {
    const draw = drawing(randomStream(seed));
    const { problem: plain, feasible } = await smallProblem(kind, draw);
    fc.pre(!plain.maximize && Array.from(plain.costs).every((cost) => cost >= 0));
    const values = draw.many(plain.costs.length, () => draw.oneOf([0, 1, 1, 2, 5]));
    await test({ ...plain, counts: { values } }, feasible, draw);
  });
  return fc.assert(property, { ...runs(count), includeErrorInReport: true });
}

it("counted costs match brute force on every problem, with and without a rule", () =>
  check(async (problem, feasible, draw) => {
    const rules = draw.random() < 0.4 ? [randomRule(problem, feasible, draw)] : [];
    const left = keeping(problem, feasible, rules);
    for (const method of ["auto", "auto", draw.oneOf(["auto", "milp"])]) {
      const norm = draw.oneOf(NORMS);
      const stages = [];
      const onProgress = (_, snapshot) => stages.push(snapshot());
      const result = await solve(withRules(problem, rules), norm, { method, timeLimit: 60, onProgress });
      const place = `${method} under ${norm} with ${JSON.stringify(rules)}`;
      expect(() => [...stages, result].map((each) => checkResult(problem, left, norm, each)), place).not.toThrow();
      expect(result.status, place).toBe(left.length > 0 ? "optimal" : "infeasible");
    }
  }, 120));

it("the factor for all norms, and the ends of the frontier, are those of the people", () =>
  check(async (problem, feasible) => {
    fc.pre(feasible.length > 0);
    const { selected, factor } = await allNorms(problem);
    for (const subset of feasible)
      expect(majorizationFactor(profileOf(problem, selected), profileOf(problem, subset))).toBeLessThanOrEqual(
        factor * (1 + 1e-11),
      );
    const { points } = await frontier(problem, "top:3", { points: 2, timeLimit: 60 });
    const least = (norm) => expect.closeTo(Math.min(...feasible.map((subset) => normOf(problem, norm, subset))), 7);
    expect([points[0].total, points.at(-1).value]).toEqual([least("sum"), least("top:3")]);
  }, 20));
