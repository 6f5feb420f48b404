import { GreedyOracle } from "../matroids/greedy-oracle.js";
import { canModel } from "../milp/element-model.js";
import { ModelOracle } from "../milp/model-oracle.js";
import type { Found, MinSumOracle, OracleAnswer, OracleRequest } from "../oracle.js";
import type { Problem } from "../problem.js";
import type { Run } from "../run/run.js";

/** The problem's own oracle, or else its matroid's or its model's. The run disposes of any model that is opened. */
export function oracleFor(problem: Problem, run: Run): MinSumOracle {
  const onModel = run.own(new ModelOracle(problem, run));
  if (!problem.createOracle) {
    return problem.matroid ? new GreedyOracle(problem.matroid, problem.solutionSize ?? 0) : onModel;
  }
  return problem.createOracle({
    async finishOnBackend(useful: Float64Array, found: Found, request: OracleRequest): Promise<OracleAnswer> {
      const { selected, total, lowerBound } = found;
      if (!canModel(problem) || request.limits.expired() || useful.some((cost) => cost < 0))
        return { selected, lowerBound };
      if (selected) request.offer(selected);
      const cutoff = Math.min(total, request.cutoff);
      const rest = await onModel.minimize(useful, { ...request, effort: "exact", cutoff, reducedCosts: undefined });
      if (rest.infeasible) return cutoff === Infinity ? rest : { selected, lowerBound: Math.max(lowerBound, cutoff) };
      const isBetter = rest.selected && Array.from(rest.selected).reduce((sum, e) => sum + useful[e], 0) < total;
      return {
        selected: isBetter ? rest.selected : selected,
        lowerBound: Math.max(lowerBound, Math.min(rest.lowerBound, cutoff)),
      };
    },
  });
}
