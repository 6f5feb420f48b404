// Only covers with nothing to spare are listed as feasible, so these also show that no returned cover has any.
import { checkProblem } from "@minnorm/reduction/conformance";
import fc from "fast-check";
import { describe, test } from "vitest";
import { BACKENDS, expectEveryNorm, expectModelAgrees, MIXED, runs } from "../../reduction/test/brute-force.js";
import { PROBLEMS } from "./instances.js";

describe.each(BACKENDS)("on $name", (backend) => {
  describe.each(Object.entries(PROBLEMS))("%s", (_, { create, instances, covers }) => {
    test("auto agrees with brute force under every norm, also when cut short", async () => {
      const agrees = (instance) => expectEveryNorm(create(instance), covers(instance), { backend, proved: MIXED });
      await fc.assert(fc.asyncProperty(instances(), agrees), runs(backend.name === "highs" ? 10 : 4));
    });

    test("so do milp, and auto on the linear model alone", async () => {
      const agrees = (instance) => expectModelAgrees(create(instance), covers(instance), backend);
      await fc.assert(fc.asyncProperty(instances(), agrees), runs(2));
    });
  });
});

test.each(Object.entries(PROBLEMS))("%s passes the conformance check", async (_, { create, instances }) => {
  await fc.assert(
    fc.asyncProperty(instances(), (instance) => checkProblem(create(instance))),
    runs(3),
  );
});
