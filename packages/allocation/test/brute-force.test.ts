import { checkProblem } from "@minnorm/reduction/conformance";
import fc from "fast-check";
import { describe, test } from "vitest";
import { BACKENDS, between, expectEveryNorm, expectModelAgrees, runs } from "../../reduction/test/brute-force.js";
import { FAMILIES } from "./families.js";

describe.each(FAMILIES)("%s", (_, instances, create, enumerate) => {
  test("match brute force under every norm, also when cut short", () =>
    fc.assert(
      fc.asyncProperty(instances, (instance) => expectEveryNorm(create(instance), enumerate(instance))),
      runs(25),
    ));

  test("conform, and agree with their linear model on each backend", () =>
    fc.assert(
      fc.asyncProperty(instances, between(0, 2), async (instance, backend) => {
        const [problem, feasible] = [create(instance), enumerate(instance)];
        await checkProblem(problem, { feasible });
        await expectModelAgrees(problem, feasible, BACKENDS[backend]);
      }),
      runs(6),
    ));
});
