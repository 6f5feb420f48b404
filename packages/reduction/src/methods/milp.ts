// The `milp` method: the formulation that a practitioner would write by hand, on the chosen backend.

import { InputError } from "@minnorm/norms";
import { minimizeWith } from "../auto/auto.js";
import { MAX_MODELLED } from "../milp/element-model.js";
import { ModelOracle } from "../milp/model-oracle.js";
import { minimizeByMilp } from "../milp/norm-milp.js";
import type { Search } from "../run/search.js";
import { minimizeTotalsByMilp } from "../totals/minimize-totals.js";

export async function milp(search: Search): Promise<void> {
  const { norm, costs, problem } = search.objective;
  if (costs.reduce((count, cost) => count + +(cost < Infinity), 0) > MAX_MODELLED) {
    throw new InputError(`milp serves up to ${MAX_MODELLED} elements, and this instance has more; use auto`, {
      path: ["method"],
    });
  }
  if (problem.owners) return minimizeTotalsByMilp(search);
  // ℓp is linear in the powers of the costs, and leximax is a series of integer programs.
  const isSeries = norm.kind === "lp" || norm.kind === "leximax";
  await (isSeries ? minimizeWith(search, new ModelOracle(problem, search.run, true)) : minimizeByMilp(search));
}
