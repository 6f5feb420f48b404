// Compares each backend with brute force on models made to be hard on tolerances.
// Usage, after a build: node packages/lp/bench/precision.mjs [seeds a family] [columns]
import * as models from "../dist/conformance/random-models.js";
import { SeededRandom } from "../dist/conformance/seeded-random.js";
import { glpk } from "../dist/glpk/index.js";
import { highs } from "../dist/highs/index.js";
import { solveModel } from "../dist/index.js";
import { jslp } from "../dist/jslp/index.js";

const [seeds = 1000, columns = 10] = process.argv.slice(2).map(Number);

for (const backend of [highs, glpk, jslp]) {
  for (const costsOf of [models.nearlyTiedCosts, models.widelySpreadCosts]) {
    let [unproved, overstated] = [0, 0];
    for (const family of [models.setCover, models.knapsackCover, models.topKCover]) {
      for (let seed = 0; seed < seeds; seed++) {
        const random = new SeededRandom(seed);
        const { model, optimum } = family(random, costsOf(random, columns));
        const { status, bound } = await solveModel(model, backend, { timeLimit: 2 });
        if (status !== "optimal" && status !== "infeasible") unproved++;
        if (bound > optimum) overstated = Math.max(overstated, (bound - optimum) / optimum);
      }
    }
    console.log(`${backend.name}, ${costsOf.name}: ${unproved} of ${3 * seeds} unproved, worst excess ${overstated}`);
  }
}
