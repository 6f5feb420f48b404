/**
 * GLPK's own search prunes at 1e-7 of the objective and takes 1e-5 for whole, and glpk.js can change neither. Its word
 * is therefore final only on models so coarse that nothing can hide within those tolerances. Elsewhere it supplies
 * the solution, and a second search, on GLPK's simplex method with every bound checked, supplies the proof.
 */
import type { SolverAnswer, SolverRequest } from "../backend.js";
import { Deadline } from "../deadline.js";
import { guardedSolve, type SolveContext } from "../guard/guarded-solve.js";
import { type ModelData, objectiveOf, relaxationOf } from "../model-data.js";
import { commonDivisor, objectiveStep, roundUpToStep } from "../objective-step.js";
import { branchAndBound } from "../search/branch-and-bound.js";
import { CAPABILITIES, callGlpk, solveLp, stallSeconds } from "./call.js";

/** How many times its common divisor a coefficient, and the objective, may be in a coarse model. */
const COARSE_COEFFICIENT = 1e4;
const COARSE_OBJECTIVE = 1e6;
/** GLPK's search tends to stall on a row with an entry below this share of its largest. */
const SMALLEST_PIVOT = 1e-7;

export async function solveMilp(data: ModelData, request: SolverRequest, deadline: Deadline): Promise<SolverAnswer> {
  // The relaxation is the only bound to be had if GLPK's search runs out of time.
  const started = performance.now();
  const root = await solveLp(relaxationOf(data), deadline);
  if (root.status === "infeasible" || root.status === "unbounded") return { status: root.status };
  const step = objectiveStep(data);
  const rootBound = roundUpToStep(root.bound ?? -Infinity, step);
  if (rootBound >= request.cutoff) return { status: "stopped", bound: rootBound };

  // GLPK solves the relaxation again, and only then starts the clock of its search.
  const rootSeconds = (performance.now() - started) / 1000;
  const coarse = isCoarse(data, step);
  const allowed = coarse ? deadline.secondsLeft : Math.min(deadline.secondsLeft / 2, 10 * stallSeconds(data));
  const wouldStall = data.entryValues.some((value) => Math.abs(value) < SMALLEST_PIVOT);
  const native = await callGlpk(data, new Deadline(wouldStall ? 0 : allowed - rootSeconds));
  const { values } = native;
  if (coarse && native.status === "infeasible") return native;
  if (coarse && native.status === "optimal" && values) {
    if (Math.abs(objectiveOf(data, values)) <= COARSE_OBJECTIVE * step || step === 0) return native;
  }
  if (values) request.onIncumbent?.(values);

  const context: SolveContext = {
    capabilities: CAPABILITIES,
    deadline,
    solver: async () => ({ solve: (lp) => solveLp(lp, deadline) }),
  };
  const isLate = (): boolean => deadline.secondsLeft <= rootSeconds / 2;
  const proof = await branchAndBound(
    data,
    async (node) => {
      const { status, values, bound } = await guardedSolve(node, { relax: true }, context);
      return { status: status === "infeasible" ? status : "stopped", values, bound };
    },
    {
      ...request,
      start: values ? Float64Array.from(values) : request.start,
      mustStop: () => isLate() || request.shouldStop?.() === true,
    },
  );
  if (proof.status === "infeasible") return proof;
  return {
    ...proof,
    outOfTime: proof.status === "stopped" && isLate(),
    bound: Math.max(rootBound, proof.bound ?? -Infinity),
  };
}

/** Whether all columns are integer, and the costs and each row are small multiples of some number. */
function isCoarse(data: ModelData, step: number): boolean {
  if (data.integer.includes(0) || !areSmallMultiples(data.costs, step)) return false;
  return data.rowLower.every((lower, row) => {
    const entries = data.entryValues.subarray(data.rowStarts[row], data.rowStarts[row + 1]);
    const divisor = commonDivisor(entries);
    const isClear = (side: number): boolean => {
      const miss = Math.abs(side / divisor - Math.round(side / divisor));
      return !(miss > 0 && miss < 0.01);
    };
    return areSmallMultiples(entries, divisor) && isClear(lower) && isClear(data.rowUpper[row]);
  });
}

function areSmallMultiples(values: Float64Array, divisor: number): boolean {
  return values.every((value) => Math.abs(value) <= COARSE_COEFFICIENT * divisor);
}
