/**
 * Plain branch and bound need not end when an integer column has no bounds (2x − 2y = 1), and GLPK's bound tightening
 * can then loop without looking at the clock. So such columns are searched in a box around the relaxation's optimum,
 * and the region beyond each side of the box is bounded by an LP.
 */
import type { SolverAnswer } from "../backend.js";
import { type ModelData, objectiveOf, relaxationOf } from "../model-data.js";

const WIDEST_RANGE = 2 ** 16;
const BOX_RADIUS = 2 ** 10;

type Solve = (data: ModelData) => SolverAnswer | Promise<SolverAnswer>;

/** `solveLp` gives a `bound` with each optimum. `solveMilp` only ever sees integer columns of moderate range. */
export async function solveWithBoxedIntegers(data: ModelData, solveLp: Solve, solveMilp: Solve): Promise<SolverAnswer> {
  const wide = [...data.integer.keys()].filter((j) => data.integer[j] && data.upper[j] - data.lower[j] > WIDEST_RANGE);
  if (wide.length === 0) return solveMilp(data);

  const relaxation = relaxationOf(data);
  const root = await solveLp(relaxation);
  if (root.status !== "optimal" || !root.values) return { status: root.status };
  const box = { ...data, lower: data.lower.slice(), upper: data.upper.slice() };
  for (const column of wide) {
    box.lower[column] = Math.max(data.lower[column], Math.round(root.values[column]) - BOX_RADIUS);
    box.upper[column] = Math.min(data.upper[column], Math.round(root.values[column]) + BOX_RADIUS);
  }
  const inside = await solveMilp(box);

  let outside = Infinity;
  for (const column of wide) {
    for (const [lower, upper] of [
      [data.lower[column], box.lower[column] - 1],
      [box.upper[column] + 1, data.upper[column]],
    ]) {
      if (lower > upper || lower === Infinity || upper === -Infinity) continue;
      const region = { lower: data.lower.with(column, lower), upper: data.upper.with(column, upper) };
      const beyond = await solveLp({ ...relaxation, ...region });
      if (beyond.status === "stopped") return { ...inside, status: "stopped", bound: root.bound };
      outside = Math.min(outside, boundOf(data, beyond));
    }
  }
  if (outside === Infinity) return inside;
  const status = inside.status === "optimal" ? "optimal" : "stopped";
  return { ...inside, status, bound: Math.min(boundOf(data, inside), outside) };
}

function boundOf(data: ModelData, { status, values, bound }: SolverAnswer): number {
  if (status === "infeasible") return bound ?? Infinity;
  return bound ?? (status === "optimal" && values ? objectiveOf(data, values) : -Infinity);
}
