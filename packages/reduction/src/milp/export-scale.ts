// Solvers have fixed tolerances, and past them they return a wrong pick, or "infeasible", without complaint. A common
// factor mends costs that are too large or too small. Nothing mends an optimum that is tiny beside the largest cost.
import { InputError } from "@minnorm/norms";
import type { Objective } from "../run/objective.js";

/** What CBC, GLPK and HiGHS all solve truly, as measured at their default tolerances. */
interface Readable {
  readonly maxCost: number;
  /** Of the largest cost to the optimum. */
  readonly maxRatio: number;
}

const IN_OBJECTIVE: Readable = { maxCost: 1e19, maxRatio: 1e7 };
/** In a row, a large cost multiplies the tolerance on its column. */
const IN_ROWS: Readable = { maxCost: 1e7, maxRatio: 1e5 };
/** The only rows of a sum that hold costs are the totals of its groups. */
const IN_GROUP_TOTALS: Readable = { maxCost: 1e9, maxRatio: 1e5 };
/** Scores and negative costs are shifted up to 0, so the optimum is a difference of numbers as large as the shift. */
const MAX_SHIFT_TO_OPTIMUM = 1e3;
/** Past this, the shift leaves costs so nearly equal that HiGHS errs on the total of their group. */
const MAX_SHIFT_TO_LEAST = 1e8;
/** Rows whose costs are all nearly equal lead solvers to say "infeasible"; the totals of groups do so first. */
const MIN_SPREAD = { inRows: 3e-6, inGroupTotals: 1e-4 };
/** Costs that differ by a smaller share are equal but for rounding. */
const ROUNDING = 1e-13;
/** CBC overlooks gains below 1e-5. */
const MIN_OPTIMUM = 0.1;
/** CBC may call a model infeasible if it needs a cost above this. */
const MAX_NEEDED_COST = 1e15;
/** An optimum up to this many times below `trustedFrom` is seldom missed, so its model is not refused. */
const MAX_SHORTFALL = 10;
/** Of the norm's weight on the largest cost. */
const MIN_WEIGHT = 0.01;
const MAX_WEIGHT = 1e6;

/** The model's costs before any factor: shifted up to 0 unless they make totals, and for ℓp raised to `power`. Sizes are in those units. */
interface Costs {
  readonly values: Float64Array;
  readonly power: number;
  readonly shift: number;
  readonly largest: number;
  /** The least size other than 0, before the shift. */
  readonly least: number;
  /** The distance between the two ends of the values, as a share of `largest`. */
  readonly spread: number;
}

interface Scaling {
  readonly costFactor: number;
  readonly weightFactor: number;
  readonly factor: number;
  readonly trustedFrom: number;
  /** Groups only strengthen a model, so they go where their rows would be misread. */
  readonly keepsGroups: boolean;
}

export function refuse(why: string, path: string): never {
  throw new InputError(`there is no single integer program for this: ${why}`, { path: [path] });
}

/** Parsed, because `10 ** exponent` can be a digit off. */
const tenTo = (exponent: number): number => Number(`1e${exponent}`);

export function costsOf(objective: Objective): Costs {
  const { costs, grain, norm, scale } = objective;
  const lowest = objective.ranges ? 0 : objective.lowest;
  const unit = Math.abs(scale);
  const power = norm.kind === "lp" ? norm.p : 1;
  const values = costs.map((cost) => {
    const lifted = cost < Infinity ? (cost - lowest) / unit : 0;
    if (norm.kind === "lp" && lifted > 0 && !(lifted ** power > 1e-300 && lifted ** power < 1e300)) {
      refuse(`${lifted} to the power ${power} is out of range; use a lower power, or rescale the costs`, "norm");
    }
    return lifted ** power;
  });
  const shift = Math.abs(lowest) / unit;
  const largest = values.reduce((a, b) => Math.max(a, Math.abs(b)), shift);
  const allowed = values.filter((_, e) => costs[e] < Infinity);
  const width = allowed.reduce((a, b) => Math.max(a, b), -largest) - allowed.reduce((a, b) => Math.min(a, b), largest);
  return {
    values,
    power,
    shift,
    largest,
    least: (grain / unit) ** power,
    spread: Math.max(0, width) && width / largest,
  };
}

export function scalingOf(
  { norm, problem, single, counting, topForm }: Objective,
  costs: Costs,
  hasGroups: boolean,
  value?: number,
): Scaling {
  const { power, shift, largest, least, spread } = costs;
  const weightExponent = single >= MIN_WEIGHT && single <= MAX_WEIGHT ? 0 : -Math.floor(Math.log10(single));
  const weight = single * tenTo(weightExponent);
  // An optimum of 0 must still be told from the least cost.
  const optimum = value === undefined ? largest : Math.max(least, Math.abs(value / single) ** power);

  const isSum =
    !problem.owners &&
    norm.kind === "ordered" &&
    (counting ? topForm?.isTotal : norm.weights(problem.solutionSize ?? problem.costs.length).at(-1) === single);
  const fitsTotals = largest <= Math.min(IN_GROUP_TOTALS.maxCost, IN_GROUP_TOTALS.maxRatio * optimum);
  const isNarrow = (minSpread: number): boolean => spread > ROUNDING && spread < minSpread;
  const keepsGroups =
    hasGroups && !isNarrow(MIN_SPREAD.inGroupTotals) && shift <= MAX_SHIFT_TO_LEAST * least && (fitsTotals || !isSum);
  const ofSum = keepsGroups ? IN_GROUP_TOTALS : IN_OBJECTIVE;
  const { maxCost, maxRatio } = norm.kind === "lp" ? IN_OBJECTIVE : isSum ? ofSum : IN_ROWS;

  if (norm.kind !== "lp" && !isSum && isNarrow(MIN_SPREAD.inRows)) {
    refuse(
      "the costs agree in their first 5 digits, which misleads solvers at any scale; round them, or use solve",
      "norm",
    );
  }
  const resolved = Math.max(largest / maxRatio, shift / MAX_SHIFT_TO_OPTIMUM);
  if (resolved > MAX_SHORTFALL * optimum) {
    const [raised, fix] = power === 1 ? ["", ""] : [` to the power ${power}`, "use a lower power, "];
    refuse(
      `the costs${raised} reach ${(largest / optimum).toExponential(0)} times the optimum, which solvers would then ` +
        `miss at any scale; ${fix}remove the most extreme costs, or use solve`,
      "norm",
    );
  }

  const minOptimum = MIN_OPTIMUM / Math.min(1, weight);
  const isTooLarge =
    largest > maxCost ||
    largest * weight > IN_OBJECTIVE.maxCost ||
    Math.min(largest, optimum) * weight > MAX_NEEDED_COST;
  const staysAsItIs = largest === 0 || (!isTooLarge && optimum >= minOptimum);
  // The exponent depends on the largest cost alone, so that a rough `value` gives the same model as the exact one.
  const exponent = staysAsItIs ? 0 : Math.ceil(Math.log10(maxRatio * minOptimum) - Math.log10(largest));
  const [costFactor, factor] = [tenTo(exponent), tenTo(exponent + weightExponent)];
  if (![costFactor, factor].every((each) => each > 1e-307 && each < Infinity)) {
    refuse("the costs are too near the limits of double precision; rescale them", "norm");
  }
  const floor = Math.max(minOptimum, resolved * costFactor);
  const trustedFrom = least * costFactor >= floor ? 0 : floor * weight;
  return { costFactor, weightFactor: tenTo(weightExponent), factor, trustedFrom, keepsGroups };
}
