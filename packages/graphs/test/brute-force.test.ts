import { checkProblem } from "@minnorm/reduction/conformance";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  BACKENDS,
  COST_STYLES,
  expectEveryNorm,
  expectModelAgrees,
  MIXED,
  runs,
} from "../../reduction/test/brute-force.js";
import { assignment, solve } from "../src/index.js";
import { assignments } from "./arbitraries.js";
import { FAMILIES } from "./families.js";

test.each(FAMILIES)(
  "%s agree with brute force under every norm, also when cut short",
  async (_, instances, factory, enumerate) => {
    const agrees = (instance) => expectEveryNorm(factory(instance), enumerate(instance), { proved: MIXED });
    await fc.assert(fc.asyncProperty(instances, agrees), runs(14));
  },
);

test.each(FAMILIES.slice(0, 6))("%s pass the conformance check", async (_, instances, factory, enumerate) => {
  const conforms = (instance) => checkProblem(factory(instance), { feasible: enumerate(instance) });
  await fc.assert(fc.asyncProperty(instances, conforms), runs(4));
});

describe.each(BACKENDS)("on $name", (backend) => {
  test.each(FAMILIES)("the linear model of %s agrees with brute force", async (_, instances, factory, enumerate) => {
    const agrees = (instance) => expectModelAgrees(factory(instance), enumerate(instance), backend);
    await fc.assert(fc.asyncProperty(instances, agrees), runs(3));
  });
});

test("an infeasible assignment names a set that breaks Hall's condition", async () => {
  let seen = 0;
  const namesWitness = async (instance) => {
    const { status, witness } = await solve(assignment(instance));
    if (status !== "infeasible") return;
    seen++;
    const { costs, edges, rows = costs, columns = costs[0], rowCapacity } = instance;
    const pairs = edges ?? costs.flatMap((row, from) => row.flatMap((cost, to) => (cost === null ? [] : { from, to })));
    if (rowCapacity === undefined && rows.length <= columns.length) {
      expect(pairs.filter((p) => witness.rows.includes(p.from) && !witness.columns.includes(p.to))).toEqual([]);
      expect(witness.rows.length).toBeGreaterThan(witness.columns.length);
    } else {
      expect(pairs.filter((p) => witness.columns.includes(p.to) && !witness.rows.includes(p.from))).toEqual([]);
      const room = witness.rows.reduce((total, row) => total + (rowCapacity?.[row] ?? rowCapacity ?? 1), 0);
      expect(witness.columns.length).toBeGreaterThan(room);
    }
  };
  await fc.assert(fc.asyncProperty(assignments(COST_STYLES), namesWitness), runs(600));
  expect(seen).toBeGreaterThan(30);
});
