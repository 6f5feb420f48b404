import { assignment } from "@minnorm/graphs";
import { majorizationFactor } from "@minnorm/norms";
import { allNorms, frontier, solve, withRules } from "@minnorm/reduction";
import fc from "fast-check";
import { expect, it } from "vitest";
import { checkResult, profileOf } from "../../reduction/src/conformance/check-result.js";
import { between, randomStream, runs } from "../../reduction/test/brute-force.js";
import { drawing, KINDS, keeping, normOf, normsFor, randomRule, smallProblem } from "./small-problems.js";

async function drawn(kind, seed) {
  const draw = drawing(randomStream(seed));
  const { problem, feasible } = await smallProblem(kind, draw);
  const rules = draw.many(draw.oneOf([1, 1, 2, 3]), (at) => ({
    ...randomRule(problem, feasible, draw),
    name: `r${at}`,
  }));
  return { draw, problem, feasible, rules, ruled: withRules(problem, rules), left: keeping(problem, feasible, rules) };
}

it.each(KINDS)("%s under random rules matches brute force", async (kind) => {
  const property = fc.asyncProperty(between(0, 1e9), async (seed) => {
    const { draw, problem, feasible, rules, ruled, left } = await drawn(kind, seed);
    const norms = [...normsFor(problem), "leximax", "leximax"];
    for (const method of ["auto", "auto", draw.oneOf(["auto", "milp"])]) {
      const norm = draw.oneOf(norms);
      const snapshots = [];
      const onProgress = (_, snapshot) => snapshots.push(snapshot());
      const result = await solve(ruled, norm, { method, timeLimit: 60, onProgress });
      const place = `${method} under ${norm} with ${JSON.stringify(rules)}`;
      expect(() => [...snapshots, result].map((each) => checkResult(problem, left, norm, each)), place).not.toThrow();
      expect(result.status, place).toBe(left.length > 0 ? "optimal" : "infeasible");
      if (left.length > 0) expect(result.rules.filter(({ broken }) => !broken)).toHaveLength(rules.length);
      else {
        const named = rules.filter(({ name }) => result.witness?.rules?.includes(name));
        expect(keeping(problem, feasible, named)).toEqual([]);
        for (const spared of named)
          expect(
            keeping(
              problem,
              feasible,
              named.filter((rule) => rule !== spared),
            ),
          ).not.toEqual([]);
        break;
      }
    }
  });
  await fc.assert(property, { ...runs(25), includeErrorInReport: true });
});

it("the pick for all norms keeps the rules, and its factor is true", async () => {
  const property = fc.asyncProperty(fc.constantFrom(...KINDS), between(0, 1e9), async (kind, seed) => {
    const { problem, ruled, left } = await drawn(kind, seed);
    fc.pre(normsFor(problem).includes("lp:2"));
    const { status, selected, costs, factor } = await allNorms(ruled);
    expect(status === "infeasible" ? [] : left.filter((subset) => `${subset}` === `${selected}`)).toHaveLength(
      +(left.length > 0),
    );
    for (const subset of left)
      expect(majorizationFactor(costs, profileOf(problem, subset))).toBeLessThanOrEqual(factor * (1 + 1e-11));
  });
  await fc.assert(property, runs(30));
});

it("the frontier is that of brute force, and so are the few points of a short one", async () => {
  const property = fc.asyncProperty(fc.constantFrom(...KINDS), between(0, 1e9), async (kind, seed) => {
    const { draw, problem, feasible, ruled, left } = await drawn(kind, seed);
    const [own, picks] = draw.random() < 0.3 ? [ruled, left] : [problem, feasible];
    const norm = draw.oneOf(normsFor(problem).slice(1));
    const sign = problem.maximize ? -1 : 1;
    const rounded = (pair) => pair.map((figure) => Number(figure.toFixed(7)) + 0);
    const curve = picks
      .map((subset) => rounded(["sum", norm].map((each) => normOf(problem, each, subset))))
      .sort((a, b) => sign * (a[0] - b[0] || a[1] - b[1]))
      .filter(([, value], at, all) => all.slice(0, at).every(([, other]) => sign * value < sign * other));
    for (const points of curve.length > 2 ? [100, curve.length - 1] : [100]) {
      const found = await frontier(own, norm, { points, timeLimit: 600 });
      const drawnCurve = found.points.map(({ total, value }) => rounded([total, value]));
      expect([found.status, found.complete]).toEqual([picks.length > 0 ? "optimal" : "infeasible", points === 100]);
      expect(drawnCurve).toHaveLength(Math.min(points, curve.length));
      expect(curve).toEqual(expect.arrayContaining(drawnCurve));
      expect([drawnCurve[0], drawnCurve.at(-1)]).toEqual([curve[0], curve.at(-1)]);
      for (const { result } of found.points) expect(picks).toContainEqual(result.selected);
    }
  });
  await fc.assert(property, { ...runs(60), includeErrorInReport: true });
});

it("a rule forgives only the rounding of what it counts", async () => {
  const cheapest = async (rule) => (await solve(withRules(assignment({ costs: [[1, 5, 9]] }), [rule]))).value;
  expect(await cheapest({ amounts: [5.5, 1e13, -1e13], max: 0 })).toBe(9);
  expect(await cheapest({ amounts: [2e12 + 1, 0, 0], max: 2e12 })).toBe(5);
  const scores = assignment({
    costs: [
      [1, 1, 1e13],
      [1, 1, 1],
      [1, 1, 1],
    ],
    maximize: true,
  });
  expect((await solve(withRules(scores, [{ norm: "top:2", min: 10 }]), "max")).value).toBeNull();
});
