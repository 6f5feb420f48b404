import { describe, expect, test } from "vitest";
import { conformanceCases } from "../src/conformance/index.js";
import { glpk } from "../src/glpk/index.js";
import { highs } from "../src/highs/index.js";
import { jslp } from "../src/jslp/index.js";
import { altered } from "./altered-backend.js";

/** The least that a third party can write: a status and a point. */
const bare = {
  ...altered(jslp, ({ status, values }) => ({ status, values })),
  name: "a backend that declares nothing",
  capabilities: { precision: 1e-10 },
};

for (const backend of [highs, glpk, jslp, bare]) {
  describe(backend.name, () => {
    for (const { name, run } of conformanceCases) test(name, () => run(backend));
  });
}

test("the suite fails a backend that calls its first solution optimal", async () => {
  const hasty = {
    ...jslp,
    async open() {
      const solver = await jslp.open();
      return {
        solve: async (data, request) => ({ ...(await solver.solve(data, { ...request, gap: 1 })), bound: undefined }),
      };
    },
  };
  const covers = conformanceCases.find(({ name }) => name === "random set covers with nearly tied costs");
  await expect(covers.run(hasty)).rejects.toThrow(/^Seed \d+: Expected a bound of at most/);
});
