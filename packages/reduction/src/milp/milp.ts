// The `milp` method: the formulation that a practitioner would write by hand, on the chosen backend.
import { InputError } from "@minnorm/norms";
import { minimizeWith } from "../auto/auto.js";
import type { Search } from "../run/search.js";
import { MOST_MODELLED } from "./element-model.js";
import { ModelOracle } from "./model-oracle.js";
import { minimizeByMilp } from "./norm-milp.js";

export async function milp(search: Search): Promise<void> {
  const { norm, costs } = search.objective;
  if (costs.reduce((count, cost) => count + +(cost < Infinity), 0) > MOST_MODELLED) {
    throw new InputError(`milp serves up to ${MOST_MODELLED} elements, and this instance has more; use auto`, {
      path: ["method"],
    });
  }
  // ℓp is linear in the powers of the costs, and leximax is a series of integer programs.
  const isSeries = norm.kind === "lp" || norm.kind === "leximax";
  await (isSeries ? minimizeWith(search, new ModelOracle(search, true)) : minimizeByMilp(search));
}
