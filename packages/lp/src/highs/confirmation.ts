// HiGHS 1.15 can miss the optimum of a MILP, or call a feasible one infeasible, even if every column is binary (compare
// its issues 3170 and 3171, on invalid cuts). That depends on the path of the search, so a second, different search
// must agree before a proof counts.
import type { SolverAnswer, SolverRequest } from "../backend.js";
import { type ModelData, objectiveOf } from "../model-data.js";

export function confirmed(
  data: ModelData,
  request: SolverRequest,
  search: (request: SolverRequest, isFirst: boolean) => SolverAnswer,
): SolverAnswer {
  // A bound that is reported on the way could close the gap unconfirmed.
  const first = search({ ...request, onBound: undefined }, true);
  if (first.status !== "optimal" && first.status !== "infeasible") return first;

  const costOf = ({ values }: SolverAnswer): number => (values ? objectiveOf(data, values) : Infinity);
  const boundOf = (answer: SolverAnswer): number =>
    answer.status === "infeasible" ? Infinity : (answer.bound ?? -Infinity);
  const { onBound } = request;
  const second = search(
    {
      ...request,
      start: first.values ? Float64Array.from(first.values) : request.start,
      onBound: onBound && ((bound) => onBound(Math.min(bound, boundOf(first)))),
    },
    false,
  );
  if (first.status === "infeasible" && second.status === "infeasible") return first;
  const { values } = costOf(second) < costOf(first) ? second : first;
  const isEnded = second.status === "optimal" || second.status === "infeasible";
  const bound = Math.min(boundOf(first), boundOf(second));
  return { status: isEnded && values ? "optimal" : "stopped", outOfTime: second.outOfTime, values, bound };
}
