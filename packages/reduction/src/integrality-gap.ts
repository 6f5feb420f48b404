// The program LP-LBO of Section 7: the least z for which a point of the problem's linear model holds at most z·2^j of
// each group j. Rounding that model's points cannot promise a better factor than the integer z over the fractional z.

import { InputError } from "@minnorm/norms";
import { membersByGroup, readGroups } from "./budgets/groups.js";
import { ElementModel } from "./milp/element-model.js";
import { checkOptions, RUN_OPTIONS, type RunOptions } from "./options.js";
import { type Problem, requireProblem } from "./problem.js";
import type { Stats, StopReason } from "./result.js";
import { Run } from "./run/run.js";

/** How far a solver's bound may be from the value that it proves, relatively. */
const SOLVER_NOISE = 1e-6;
/** An LP value below this is a solver's noise. */
const LP_ZERO = 1e-9;
/** A model leaves out the budgets of groups further past its unit, as such large coefficients make solvers err. */
const GROUP_SPAN = 22;
/** A group this far before the unit has room for 2^−24 of an element. */
const GROUPS_TO_NOISE = 24;
/** A z this many halvings below the unit is still well above a solver's tolerance. */
const MAX_UNIT_ERROR = 3;
/** Past this group, 2^−j is too small for a double. */
const MAX_UNIT = 1000;

/** Each figure is proved, to the backend's precision, or is null. */
export interface IntegralityGapResult {
  readonly version: 1;
  readonly problem: string;
  readonly elementCount: number;
  /** `optimal`: both values are known. `infeasible`: every feasible subset has a forbidden element, or there is none. */
  readonly status: "optimal" | "infeasible" | "unknown";
  readonly stoppedBy: Exclude<StopReason, "gap">;
  /** The least z of the linear program. */
  readonly lpValue: number | null;
  /** The least z for which a z-valid subset exists. */
  readonly integerValue: number | null;
  /** `integerValue` over `lpValue`. It is 1 if both are 0, and null if only `lpValue` is. */
  readonly ratio: number | null;
  readonly stats: Stats;
}

type Findings = { -readonly [Key in "status" | "lpValue" | "integerValue" | "ratio"]: IntegralityGapResult[Key] };

/** Solves the budget LP on the problem's own linear model, and its integer version. `groups` is as for `solveBudgets`. */
export async function integralityGap(
  problem: Problem,
  groups: ArrayLike<number | null>,
  options: RunOptions = {},
): Promise<IntegralityGapResult> {
  requireProblem(problem);
  checkOptions(options, RUN_OPTIONS);
  if (!problem.formulate) throw new InputError(`${problem.name} has no linear model; give the problem formulate`);
  const groupOf = readGroups(problem, groups);
  const run = new Run(options);
  const found: Findings = { status: "unknown", lpValue: null, integerValue: null, ratio: null };

  await run.perform(async () => {
    const lpValue = await leastLoad(problem, run, groupOf, true);
    found.lpValue = typeof lpValue === "number" ? lpValue : null;
    const integerValue = typeof lpValue === "number" ? await leastLoad(problem, run, groupOf, false) : lpValue;
    if (typeof integerValue === "string") found.status = integerValue;
    else if (typeof lpValue === "number") {
      const ratio = integerValue === 0 ? 1 : lpValue > 0 ? integerValue / lpValue : null;
      Object.assign(found, { status: "optimal", integerValue, ratio });
    }
  });
  const { status, ...figures } = found;
  const stoppedBy = status === "unknown" ? (run.clock.stoppedBy ?? "method") : "proof";
  const head = { version: 1, problem: problem.name, elementCount: groupOf.length } as const;
  return { ...head, status, stoppedBy, ...figures, stats: run.stats };
}

/**
 * The least z. It can be as small as 2^−j for the last group j, far below a solver's tolerance, so each model measures
 * it in a unit of 2^−`unit`. A point that uses much less than the unit shows that the optimum does too.
 */
async function leastLoad(
  problem: Problem,
  run: Run,
  groupOf: Float64Array,
  relax: boolean,
): Promise<number | "infeasible" | "unknown"> {
  const groups = membersByGroup(groupOf).filter(([group]) => group < Infinity);
  for (let unit = 0; unit <= MAX_UNIT; ) {
    await run.checkpoint();
    const program = run.own(new ElementModel(problem, run));
    // With z at most the unit, an earlier group has room for less than one element, and a far earlier one for only noise.
    addBudgets(program, groups, unit, Math.max(1, relax ? unit - GROUPS_TO_NOISE : unit));
    const { status, values, selected, objective = 0, bound } = await program.solve({ relax });
    run.release(program);
    if (status === "infeasible" && unit === 0) return status;
    // A limit may have come before the model had all its rows.
    const isCutShort = !selected && (!relax || (run.clock.stoppedBy && program.formulation.refine));
    if (status !== "optimal" || !values || isCutShort) break;

    const chosen = new Set(selected);
    const amountOf = (e: number): number => (selected ? +chosen.has(e) : values[e] > LP_ZERO ? values[e] : 0);
    const loads = groups
      .filter(([group]) => group >= unit)
      .map(([group, elements]) => ({ group, amount: elements.reduce((total, e) => total + amountOf(e), 0) }));
    if (relax && objective > LP_ZERO) loads.push({ group: unit, amount: objective });
    const exponent = Math.max(...loads.map(({ group, amount }) => Math.log2(amount) - group));
    if (exponent === -Infinity) return 0;
    const load = Math.max(...loads.map(({ group, amount }) => amount * 2 ** -group));
    if (-exponent > unit + MAX_UNIT_ERROR) unit = Math.floor(-exponent);
    else return load * 2 ** unit <= bound * (1 + SOLVER_NOISE) ? load : "unknown";
  }
  return "unknown";
}

function addBudgets(
  { model }: ElementModel,
  groups: readonly [number, number[]][],
  unit: number,
  firstAllowed: number,
): void {
  const z = model.addColumn({ cost: 1, upper: unit > 0 ? 2 : Infinity });
  for (const [group, elements] of groups) {
    if (group < firstAllowed) for (const forbidden of elements) model.setBounds(forbidden, 0, 0);
    else if (group <= unit + GROUP_SPAN) {
      model.addRow([z, ...elements], [-(2 ** (group - unit)), ...elements.map(() => 1)], { upper: 0 });
    }
  }
}
