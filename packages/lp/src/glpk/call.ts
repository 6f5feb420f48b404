import type { LP, Options, Result } from "glpk.js";
import type { Capabilities, SolverAnswer } from "../backend.js";
import { Deadline } from "../deadline.js";
import { dualBound, provesInfeasible } from "../dual-bound.js";
import { hasIntegers, type ModelData } from "../model-data.js";
import { importSolver, isAbort, SharedRuntime } from "../solver-import.js";
import { elasticModel } from "./elastic.js";

/** What the Node build and the browser build, which runs in a worker of its own, have in common. */
interface Glpk {
  solve(lp: LP, options: Options): Result | Promise<Result>;
  terminate?(): void;
}

export const CAPABILITIES: Capabilities = { precision: 1e-10, duals: true };

// The constants of glpk.h.
const MINIMISE = 1;
const BOUNDS = { free: 1, lower: 2, upper: 3, double: 4, fixed: 5 } as const;
const FEASIBLE = 2;
/** Its code 3 only says that the point in hand is infeasible, as at a time limit, and proves nothing. */
const STATUSES: Readonly<Record<number, SolverAnswer["status"]>> = { 4: "infeasible", 5: "optimal", 6: "unbounded" };
/** GLPK counts milliseconds in 32 bits. */
const LONGEST_LIMIT = 2e6;
const MAGNIFICATION = 1024;
/** glpk.js copies a model in and out off the clock, in about this long for each entry of the matrix. */
const COPY_SECONDS = 1.5e-6;

const runtime = new SharedRuntime<Glpk>(async () =>
  (await importSolver("glpk", "glpk.js", () => import("#glpk"))).default(),
);

export function loadGlpk(): Promise<Glpk> {
  return runtime.get();
}

export async function solveLp(data: ModelData, deadline: Deadline): Promise<SolverAnswer> {
  const answer = await callSimplex(data, deadline);
  if (answer.status === "infeasible") {
    // GLPK also says this of some feasible LPs whose rows are nearly parallel.
    const { rowDuals } = await callSimplex(elasticModel(data), deadline);
    return { status: rowDuals && provesInfeasible(data, rowDuals) ? "infeasible" : "stopped" };
  }
  if (answer.status !== "optimal" || !answer.rowDuals) return answer;
  return { ...answer, bound: dualBound(data, answer.rowDuals).boundWithinNoise };
}

/** GLPK forgives 1e-7 in a value, and glpk.js cannot change that; so every value is magnified instead. */
async function callSimplex(data: ModelData, deadline: Deadline): Promise<SolverAnswer> {
  const magnify = (bounds: Float64Array): Float64Array => bounds.map((bound) => bound * MAGNIFICATION);
  const magnified = {
    ...data,
    lower: magnify(data.lower),
    upper: magnify(data.upper),
    rowLower: magnify(data.rowLower),
    rowUpper: magnify(data.rowUpper),
  };
  const answer = await callGlpk(magnified, new Deadline(Math.min(deadline.secondsLeft, stallSeconds(data))));
  return { ...answer, values: answer.values && Float64Array.from(answer.values, (value) => value / MAGNIFICATION) };
}

/** Far longer than an LP of this size takes. On some badly scaled ones GLPK restarts for ever. */
export function stallSeconds({ rowCount, columnCount, entryValues }: ModelData): number {
  return 0.1 + COPY_SECONDS * (rowCount + columnCount) * (rowCount + entryValues.length);
}

/** Whether too little time is left for another call, allowing for GLPK's clock, which counts whole milliseconds. */
export function isOutOfTime(data: ModelData, deadline: Deadline): boolean {
  return deadline.secondsLeft <= COPY_SECONDS * data.entryValues.length + 0.002;
}

export async function callGlpk(data: ModelData, deadline: Deadline): Promise<SolverAnswer> {
  const reserve = COPY_SECONDS * data.entryValues.length;
  if (deadline.secondsLeft <= reserve) return { status: "stopped" };
  const glpk = await runtime.get();
  const lp = toGlpk(data);
  const tmlim = Math.max(0.001, Math.min(deadline.secondsLeft - reserve, LONGEST_LIMIT));
  try {
    // A MILP does not run without the presolver. An LP is better off without: with it, infeasible and unbounded
    // both come back as undefined.
    const { result } = await glpk.solve(lp, { msglev: 0, presol: hasIntegers(data), tmlim });
    const { vars, dual } = result;
    const status = STATUSES[result.status] ?? "stopped";
    const hasPoint = status === "optimal" || result.status === FEASIBLE;
    return {
      status,
      values: hasPoint ? data.costs.map((_, column) => vars[`x${column}`]) : undefined,
      rowDuals: dual && data.rowLower.map((_, row) => dual[`r${row}`]),
    };
  } catch (error) {
    if (!isAbort(error)) throw error;
    runtime.discard(glpk);
    glpk.terminate?.();
    return { status: "stopped" };
  }
}

function toGlpk(data: ModelData): LP {
  const names = Array.from(data.costs, (_, column) => `x${column}`);
  const subjectTo = Array.from(data.rowLower, (lower, row) => {
    const vars: LP["objective"]["vars"] = [];
    for (let entry = data.rowStarts[row]; entry < data.rowStarts[row + 1]; entry++) {
      vars.push({ name: names[data.entryColumns[entry]], coef: data.entryValues[entry] });
    }
    return { name: `r${row}`, vars, bnds: toBounds(lower, data.rowUpper[row]) };
  });
  return {
    name: "model",
    objective: { direction: MINIMISE, name: "cost", vars: names.map((name, j) => ({ name, coef: data.costs[j] })) },
    subjectTo,
    bounds: names.map((name, j) => ({ name, ...toBounds(data.lower[j], data.upper[j]) })),
    generals: names.filter((_, column) => data.integer[column]),
  };
}

function toBounds(lb: number, ub: number): LP["subjectTo"][number]["bnds"] {
  if (lb === -Infinity)
    return ub === Infinity ? { type: BOUNDS.free, lb: 0, ub: 0 } : { type: BOUNDS.upper, lb: 0, ub };
  if (ub === Infinity) return { type: BOUNDS.lower, lb, ub: 0 };
  return { type: lb === ub ? BOUNDS.fixed : BOUNDS.double, lb, ub };
}
