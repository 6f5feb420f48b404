import type { Highs, HighsCallbackMap, Model as HighsModel, InitOptions, ModelStatusCode } from "highs";
import type { Solver, SolverAnswer, SolverRequest } from "../backend.js";
import { Deadline } from "../deadline.js";
import { hasIntegers, type ModelData, objectiveOf } from "../model-data.js";
import { objectiveStep } from "../objective-step.js";
import { importSolver, isAbort, SharedRuntime } from "../solver-import.js";
import { confirmed } from "./confirmation.js";
import { transfer } from "./transfer.js";

type Loader = (options?: InitOptions) => Promise<Highs>;

const runtime = new SharedRuntime<Highs>(async () => {
  const module = await importSolver("highs", "highs", () => import("highs"));
  // The typings describe the CommonJS build. The module finds its .wasm by `import.meta.url`, which bundlers follow.
  return (module.default as unknown as Loader)();
});

/** HiGHS throws on `Infinity` as an option. */
const NO_LIMIT = 1e300;

/** HiGHS sets up a MILP without a look at the clock, in about this long for each entry of the matrix. */
const SETUP_SECONDS = 5e-6;

const SETTINGS: Readonly<Record<string, number | boolean>> = {
  output_flag: false,
  mip_abs_gap: 0,
  mip_feasibility_tolerance: 1e-9,
  primal_feasibility_tolerance: 1e-9,
  // Also the difference below which the MILP solver takes two numbers for equal.
  small_matrix_value: 1e-12,
};

/** The presolve calls some small feasible models infeasible, and the jump takes most of the time of a small MILP. */
const FIRST_SEARCH = { presolve: "off", mip_heuristic_run_feasibility_jump: false, random_seed: 0 };
/** As unlike the first as can be. It never proves more than the first did. */
const SECOND_SEARCH = { presolve: "on", mip_heuristic_run_feasibility_jump: true, random_seed: 1 };

export class HighsSolver implements Solver {
  #instance?: { readonly highs: Highs; readonly model: HighsModel };
  /** What the instance holds. */
  #held?: ModelData;

  async solve(data: ModelData, request: SolverRequest): Promise<SolverAnswer> {
    if (hasIntegers(data) && request.timeLimit < SETUP_SECONDS * data.entryValues.length) {
      return { status: "stopped", outOfTime: true };
    }
    const deadline = new Deadline(request.timeLimit);
    const highs = await runtime.get();
    try {
      if (this.#instance?.highs !== highs) {
        this.#instance = { highs, model: highs.createModel() };
        this.#held = undefined;
        this.#instance.model.options.set(SETTINGS);
      }
      const { model } = this.#instance;
      transfer(model, this.#held, data);
      this.#held = data;
      if (!hasIntegers(data)) return solveLp(highs, model, request, deadline);
      return confirmed(data, request, (each, isFirst) => {
        if (!isFirst) transfer(model, undefined, data);
        return solveMilp(highs, model, data, each, deadline, isFirst ? FIRST_SEARCH : SECOND_SEARCH);
      });
    } catch (error) {
      this.#held = undefined;
      // Memory ends at 2 GiB with an abort.
      if (isAbort(error)) runtime.discard(highs);
      else if (!isNumericalFailure(highs, error)) throw error;
      return { status: "stopped" };
    }
  }

  dispose(): void {
    if (this.#instance && runtime.isCurrent(this.#instance.highs)) this.#instance.model.dispose();
    this.#instance = undefined;
  }
}

function solveLp(highs: Highs, model: HighsModel, request: SolverRequest, deadline: Deadline): SolverAnswer {
  const { shouldStop } = request;
  const callbacks: HighsCallbackMap = shouldStop
    ? { [highs.constants.callbackType.simplexInterrupt]: (event) => void (shouldStop() && event.interrupt()) }
    : {};
  // Only the simplex method is sure to end at an extreme point.
  model.options.set({ solver: "simplex" });
  const code = run(model, deadline, callbacks);
  const status = statusOf(highs, code);
  if (status === "infeasible" || status === "unbounded") return { status };
  const { colValue, rowDual } = model.getSolution();
  const outOfTime = code === highs.constants.modelStatus.timeLimit;
  return { status, outOfTime, values: status === "optimal" ? colValue : undefined, rowDuals: rowDual };
}

function solveMilp(
  highs: Highs,
  model: HighsModel,
  data: ModelData,
  request: SolverRequest,
  deadline: Deadline,
  search: typeof FIRST_SEARCH,
): SolverAnswer {
  const { callbackType, solutionStatus } = highs.constants;
  const { shouldStop, onBound, onIncumbent } = request;
  model.options.set(search);
  model.options.set({ mip_rel_gap: request.gap, objective_bound: Math.min(request.cutoff, NO_LIMIT) });
  if (request.start) model.setSolution({ colValue: request.start });

  const code = run(model, deadline, {
    [callbackType.mipImprovingSolution]: (event) => {
      if (event.data.mip_solution) onIncumbent?.(event.data.mip_solution);
    },
    [callbackType.mipInterrupt]: (event) => {
      onBound?.(event.data.mip_dual_bound ?? -Infinity);
      if (shouldStop?.()) event.interrupt();
    },
  });
  const status = statusOf(highs, code);
  if (status === "infeasible" || status === "unbounded") return { status };
  const { optimal, timeLimit, interrupted } = highs.constants.modelStatus;
  const endedInOrder = code === optimal || code === timeLimit || code === interrupted;
  const hasPoint = model.info.get("primal_solution_status") !== solutionStatus.none;
  const values = hasPoint ? model.getSolution().colValue : undefined;
  let bound = endedInOrder ? Number(model.info.get("mip_dual_bound")) : undefined;
  if (code === optimal && values && bound !== undefined) {
    // A search that has ended reports where it pruned: a step below the optimum, or nothing if the cutoff ended it.
    const objective = objectiveOf(data, values);
    if (bound === -Infinity && objective >= request.cutoff) bound = request.cutoff;
    else if (request.gap === 0 && objective - bound < objectiveStep(data)) bound = objective;
  }
  return { status, outOfTime: code === timeLimit, values, bound };
}

function run(model: HighsModel, deadline: Deadline, callbacks: HighsCallbackMap): ModelStatusCode {
  // The limit is on the sum of all runs, unless the clocks are reset.
  model.zeroAllClocks();
  model.options.set({ time_limit: Math.min(deadline.secondsLeft, NO_LIMIT) });
  return model.run(callbacks).modelStatus;
}

function statusOf(highs: Highs, code: ModelStatusCode): SolverAnswer["status"] {
  const { optimal, infeasible, unbounded, unboundedOrInfeasible } = highs.constants.modelStatus;
  if (code === optimal) return "optimal";
  if (code === infeasible) return "infeasible";
  return code === unbounded || code === unboundedOrInfeasible ? "unbounded" : "stopped";
}

/** HiGHS reports a solve that went numerically wrong as an error of `run`. */
function isNumericalFailure(highs: Highs, error: unknown): boolean {
  return error instanceof highs.errors.HighsError && /run/i.test(error.operation);
}
