// The program LP-LBO of Section 7: the least z for which a point of the problem's linear model holds at most z·2^j of
// each group j. Rounding that model's points cannot promise a better factor than the integer z over the fractional z.
import { InputError, sum } from "@minnorm/norms";
import { bucketsBy } from "./authoring/buckets.js";
import { fieldError, readList } from "./authoring/fields.js";
import { groupCountFor } from "./budgets/groups.js";
import { ElementModel } from "./milp/element-model.js";
import { checkOptions, RUN_OPTIONS, type RunOptions } from "./options.js";
import { checkProblem, type Problem } from "./problem.js";
import type { Stats, StopReason } from "./result.js";
import { Clock } from "./run/clock.js";
import { Objective } from "./run/objective.js";
import { statsOf } from "./run/report.js";
import { Search } from "./run/search.js";

const NO_BUDGET = -1;
/** How far a solver's bound may be from the value that it proves. */
const SOLVER_NOISE = 1e-6;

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
  checkProblem(problem);
  checkOptions(options, RUN_OPTIONS);
  if (!problem.formulate) throw new InputError(`${problem.name} has no linear model; give the problem formulate`);
  const groupOf = readGroups(groups, problem.costs.length);
  const search = new Search(new Objective(problem, sum), new Clock(options), 0, options.backend);
  const found: Findings = { status: "unknown", lpValue: null, integerValue: null, ratio: null };

  await search.run(async () => {
    await search.checkpoint();
    const program = search.own(new ElementModel(search));
    const loadOf = addBudgets(program, groupOf);
    const relaxed = await program.solve({ relax: true });
    if (relaxed.status === "infeasible") found.status = "infeasible";
    // A limit may have come before the model had all its rows.
    if (relaxed.status !== "optimal" || (search.clock.hit && program.formulation.refine)) return;
    const lpValue = Math.max(0, relaxed.objective as number);
    found.lpValue = lpValue;

    await search.checkpoint();
    const { status, selected, bound } = await program.solve({});
    if (status === "infeasible") found.status = status;
    if (status !== "optimal" || !selected) return;
    const integerValue = loadOf(selected);
    if (integerValue > bound + SOLVER_NOISE * Math.max(1, bound)) return;
    found.status = status;
    found.integerValue = integerValue;
    found.ratio = integerValue === 0 ? 1 : lpValue > 0 ? integerValue / lpValue : null;
  });
  const { status, ...figures } = found;
  const stoppedBy = status === "unknown" ? (search.clock.hit ?? "method") : "proof";
  const head = { version: 1, problem: problem.name, elementCount: groupOf.length } as const;
  return { ...head, status, stoppedBy, ...figures, stats: statsOf(search) };
}

/** Returns what gives a subset's own z. */
function addBudgets({ model }: ElementModel, groupOf: Int32Array): (selected: readonly number[]) => number {
  const z = model.addColumn({ cost: 1 });
  const groupCount = groupCountFor(groupOf.length);
  const { start, members } = bucketsBy(groupOf, groupCount + 1);
  for (const forbidden of members.subarray(0, start[1])) model.setBounds(forbidden, 0, 0);
  for (let group = 1; group <= groupCount; group++) {
    const elements = Array.from(members.subarray(start[group], start[group + 1]));
    if (elements.length > 0) model.addRow([z, ...elements], [-(2 ** group), ...elements.map(() => 1)], { upper: 0 });
  }
  return (selected) => {
    const loads = new Float64Array(groupCount + 1);
    for (const e of selected) if (groupOf[e] !== NO_BUDGET) loads[groupOf[e]] += 2 ** -groupOf[e];
    return Math.max(...loads);
  };
}

/** Here z may be below 1, so even the last group's budget can bind, and `null` has to stay apart from it. */
function readGroups(groups: ArrayLike<number | null>, count: number): Int32Array {
  if (readList(groups, "groups").length !== count) {
    throw fieldError(["groups", "length"], groups.length, `give one group for each of the ${count} elements`);
  }
  return Int32Array.from(groups, (group, e) => {
    if (group === null) return NO_BUDGET;
    if (Number.isInteger(group) && group >= 0) return Math.min(group, groupCountFor(count));
    throw fieldError(["groups", e], group, "give a group from 1, null for no budget, or 0 to forbid the element");
  });
}
