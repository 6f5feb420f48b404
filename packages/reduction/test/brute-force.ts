// Checks `solve` against a list of all feasible subsets, which each test enumerates by its own means.
import { glpk } from "@minnorm/lp/glpk";
import { highs } from "@minnorm/lp/highs";
import { jslp } from "@minnorm/lp/jslp";
import { customNorm, majorizationFactor, toNorm } from "@minnorm/norms";
import fc from "fast-check";
import { expect } from "vitest";
import { checkResult, profileOf } from "../src/conformance/check-result.js";
import { allNorms, solve } from "../src/index.js";

/** Raise this through the environment for a longer hunt. */
export const runs = (count) => ({
  seed: Number(process.env.MINNORM_TEST_SEED ?? 2025),
  numRuns: count * Number(process.env.MINNORM_TEST_SCALE ?? 1),
  // Shrinking would solve each instance under every norm thousands of times.
  endOnFailure: true,
});

export const BACKENDS = [highs, glpk, jslp];

export const ORDERED = [
  "sum",
  "max",
  "top:2",
  "top:3",
  "top:1.5",
  "2.5*top:2",
  "ordered:3,2,1",
  "ordered:9,1,1",
  "harmonic",
  "geometric:0.7",
  "0.5*max+0.5*sum",
  "leximax",
];
export const SIZED = ["top:50%", "linear"];
export const POWERS = ["lp:2", "lp:1.5", "3*lp:300"];
const kSupport = (sorted) => Math.hypot(sorted[0], sorted[1] ?? 0);
export const MIXED = ["max(top:2,0.6*sum)", "lp:2+0.5*max"];
export const GENERAL = [
  ...MIXED,
  kSupport,
  customNorm(kSupport, { subgradient: (sorted) => sorted.slice(0, 2).map((cost) => cost / kSupport(sorted)) }),
];

const magnitudes = (low, high) =>
  fc.tuple(fc.integer({ min: 0, max: 9 }), fc.integer({ min: low, max: high })).map(([a, b]) => a * 10 ** b);
export const between = (low, high) => fc.noBias(fc.integer({ min: low, max: high }));
export const numbers = (count) => Array.from({ length: count }, (_, i) => i);
export const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });

/** Each is a way to draw all the costs of one instance. */
export const COST_STYLES = [
  between(0, 3),
  between(0, 30),
  between(1, 100_000).map((n) => n / 700),
  magnitudes(-9, 12),
  magnitudes(-200, 200),
  fc.oneof(between(1, 5), fc.constant(1e17)),
];
export const SIGNED_STYLES = [between(-5, 5), between(-9000, 9000).map((n) => n / 70), ...COST_STYLES];

export function subsetsOf(count, accepts) {
  const all = Array.from({ length: 2 ** count }, (_, mask) =>
    Array.from({ length: count }, (_, e) => e).filter((e) => (mask >> e) & 1),
  );
  return all.filter(accepts);
}

export function minimalSubsetsOf(count, accepts) {
  const needsAll = (subset) => subset.every((e) => !accepts(subset.filter((other) => other !== e)));
  return subsetsOf(count, (subset) => accepts(subset) && needsAll(subset));
}

/** Solves to the end, checking each snapshot on the way, and again with an abort after `patience` reports. */
export async function expectSolves(problem, feasible, norm, { provable = true, patience = 2, ...options } = {}) {
  const snapshots = [];
  const result = await solve(problem, norm, {
    timeLimit: 60,
    ...options,
    onProgress: (_, snapshot) => snapshots.push(snapshot()),
  });
  for (const each of [...snapshots, result]) checkResult(problem, feasible, norm, each);
  if (feasible.length === 0) expect(result.status).toBe("infeasible");
  else if (provable) expect(result.status).toBe("optimal");

  const controller = new AbortController();
  let reports = 0;
  const onProgress = () => ++reports >= patience && controller.abort();
  checkResult(
    problem,
    feasible,
    norm,
    await solve(problem, norm, { ...options, signal: controller.signal, onProgress }),
  );
  return result;
}

export async function expectAllNorms(problem, feasible, options = {}) {
  const result = await allNorms(problem, options);
  expect(result.status === "infeasible").toBe(feasible.length === 0);
  for (const subset of feasible) {
    const other = profileOf(problem, subset);
    expect(majorizationFactor(result.ideal, other)).toBeLessThanOrEqual(1 + 1e-11);
    expect(majorizationFactor(result.costs, other)).toBeLessThanOrEqual(result.factor * (1 + 1e-11));
  }
}

/** Totals are proved on the backend, which cannot resolve costs of wholly different sizes. */
function spansLittle({ costs }) {
  const sizes = Array.from(costs, Math.abs).filter((size) => size > 0 && size < Infinity);
  return Math.max(...sizes) <= 1e5 * Math.min(...sizes);
}

/** Every norm family that the problem admits. `proved` lists the general norms that must end optimal too. */
export async function expectEveryNorm(problem, feasible, { proved = [], ...options } = {}) {
  const signed = problem.maximize || Array.from(problem.costs).some((cost) => cost < 0);
  const exact = [...ORDERED, ...(problem.solutionSize === undefined ? [] : SIZED), ...(signed ? [] : POWERS)];
  for (const [i, norm] of [...exact, ...(signed ? [] : GENERAL)].entries()) {
    const provable = (i < exact.length || proved.includes(norm)) && (!problem.owners || spansLittle(problem));
    await expectSolves(problem, feasible, norm, { ...options, provable, patience: 1 + (i % 4) }).catch((error) => {
      throw new Error(`under ${toNorm(norm).spec}: ${error.message}`, { cause: error });
    });
  }
  if (!signed) await expectAllNorms(problem, feasible, options);
}

/** The `milp` method, and `auto` on the oracle that the linear model gives. */
export async function expectModelAgrees(problem, feasible, backend) {
  const costs = Array.from(problem.costs).filter((cost) => cost < Infinity);
  const signed = problem.maximize || costs.some((cost) => cost < 0);
  // A solver's tolerances may leave a gap on other costs, but never a false bound.
  const provable = costs.every((cost) => Number.isInteger(cost) && Math.abs(cost) < 100);
  const norms = [
    "sum",
    "max",
    "top:2.5",
    "ordered:3,2,1",
    "leximax",
    ...(signed ? [] : ["lp:2", ...GENERAL.slice(0, 3)]),
  ];
  const modelOnly = { ...problem, createOracle: undefined };
  const needsOracle = signed && problem.solutionSize === undefined;
  for (const norm of norms) {
    for (const [each, method] of [[problem, "milp"], ...(needsOracle ? [] : [[modelOnly, "auto"]])]) {
      const result = await solve(each, norm, { backend, method, timeLimit: 60 });
      try {
        checkResult(problem, feasible, norm, result);
        expect(result.status).toMatch(
          feasible.length === 0 ? /infeasible/ : provable ? /optimal/ : /^(optimal|feasible)/,
        );
      } catch (error) {
        throw new Error(`${method} under ${toNorm(norm).spec}: ${error.message}`, { cause: error });
      }
    }
  }
}

/** A seeded stream in [0, 1), for instances too large to shrink. */
export function randomStream(seed) {
  let state = seed + 1;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (Math.imul(state ^ (state >>> 15), 2246822519) >>> 0) / 2 ** 32;
  };
}
