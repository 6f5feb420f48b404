// Makes a problem with rules ready for one run. First the oracle tries each row alone: its reduced costs show elements
// that no subset within the row can hold, and without them many a row cannot be broken any more. That is how a required
// pair comes down to forbidding its rivals. The rows that are left are priced.
import { MAX_MODELLED } from "../milp/element-model.js";
import { ModelOracle } from "../milp/model-oracle.js";
import { oracleFor } from "../milp/oracle-for.js";
import type { MinSumOracle, OracleRequest } from "../oracle.js";
import type { Problem } from "../problem.js";
import type { Run } from "../run/run.js";
import { largestEntry } from "./cap-model.js";
import { conditionsOf, type Row, rowOf } from "./conditions.js";
import type { Rules } from "./limits.js";
import { PricedOracle } from "./priced-oracle.js";
import { Relaxation } from "./relaxation.js";
import { RowTable } from "./row-table.js";
import { conditioned } from "./with-rules.js";

const MAX_PROBED_ROWS = 12;
/** The backend sees only the elements that are left, but the model has a column for each. */
const MAX_ELEMENTS = 4 * MAX_MODELLED;

/** The elements in `kept` stay, even where they are only spare. */
export async function pricedProblem(rules: Rules, run: Run, kept: ReadonlySet<number> = new Set()): Promise<Problem> {
  const { base } = rules;
  const costs = Float64Array.from(base.costs);
  const { rows: given, caps } = conditionsOf(base, rules.limits);
  for (const cap of base.owners ? [] : caps) {
    const dearest = largestEntry(cap);
    for (const [e, cost] of cap.objective.costs.entries()) if (cost > dearest) costs[e] = Infinity;
  }
  let rows = withRequiredJoined(given).filter((row) => !forbidsOnly(row, costs));
  if (!base.createOracle) return conditioned(rules, costs, { rows, caps });

  // The backend is not asked to finish a priced call: it does better with the rules themselves.
  const unaided = (): MinSumOracle =>
    base.createOracle?.({ finishOnBackend: async (_, found) => found }) as MinSumOracle;
  if (rows.length > 0 && rows.length <= MAX_PROBED_ROWS) {
    const relaxation = new Relaxation(base, run, unaided(), RowTable.of([], costs.length));
    const open: Row[] = [];
    for (const row of rows) if (!(await probe(relaxation, row, costs, kept, run))) open.push(row);
    rows = open;
  }
  const problem = conditioned(rules, costs, { rows, caps });
  return { ...problem, createOracle };

  function createOracle(): MinSumOracle {
    if (rows.length + caps.length === 0) return oracleFor(base, run);
    const backend = costs.length <= MAX_ELEMENTS ? run.own(new ModelOracle(problem, run)) : undefined;
    const relaxation = new Relaxation(base, run, unaided(), RowTable.of(rows, costs.length));
    return new PricedOracle(problem, backend, { relaxation, prices: new Float64Array(rows.length), columns: [] });
  }
}

/** One row for all that is required takes one price, not one each. */
function withRequiredJoined(rows: readonly Row[]): readonly Row[] {
  const requiresAll = ({ amounts, limit }: Row): boolean =>
    limit === -amounts.length && amounts.every((amount) => amount === -1);
  const required = Int32Array.from(new Set(rows.filter(requiresAll).flatMap(({ elements }) => [...elements]))).sort();
  const joined = rowOf(required, new Float64Array(required.length).fill(-1), -required.length);
  return [joined, ...rows.filter((row) => !requiresAll(row))];
}

/** Forbids the elements that break the row by themselves. Says whether it then holds whatever is chosen. */
function forbidsOnly({ elements, amounts, limit }: Row, costs: Float64Array): boolean {
  let [gains, rest] = [0, 0];
  for (let k = 0; k < elements.length; k++) if (amounts[k] < 0 && costs[elements[k]] < Infinity) gains += amounts[k];
  for (let k = 0; k < elements.length; k++) {
    const e = elements[k];
    if (amounts[k] > 0 && amounts[k] + gains * (1 + 1e-12) > limit) costs[e] = Infinity;
    else if (amounts[k] > 0 && costs[e] < Infinity) rest += amounts[k];
  }
  return rest * (1 + 1e-12) <= limit;
}

/** The same by the oracle. */
async function probe(
  blank: Relaxation,
  row: Row,
  costs: Float64Array,
  kept: ReadonlySet<number>,
  run: Run,
): Promise<boolean> {
  if (run.clock.expired()) return false;
  const relaxation = blank.withTable(RowTable.of([row], costs.length));
  const request: OracleRequest = { effort: "quick", cutoff: Infinity, limits: run.clock, offer: () => undefined };
  const reducedCosts = new Float64Array(costs.length);
  const least = await relaxation.at(costs, 0, Float64Array.of(1), { ...request, reducedCosts });
  for (let e = 0; e < costs.length; e++) if (least.bound + reducedCosts[e] > 0 && !kept.has(e)) costs[e] = Infinity;
  if (least.bound > 0) return false;
  // At a price of −1, the bound is on what is left of the limit.
  const left = await relaxation.at(costs, 0, Float64Array.of(-1), request);
  return row.isWhole ? left.bound > -0.5 : left.bound >= 0;
}
