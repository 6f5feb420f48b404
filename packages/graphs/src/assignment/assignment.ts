import { type Infeasibility, InputError, type Problem } from "@minnorm/reduction";
import { listNames, type PairTable, readPairs } from "@minnorm/reduction/authoring";
import { checkInstance } from "@minnorm/reduction/definition";
import { formulateAssignment } from "./assignment-model.js";
import { AssignmentOracle, type ExplainShortage } from "./assignment-oracle.js";
import { ASSIGNMENT, type AssignmentInstance, type AssignmentSolution } from "./definition.js";
import { marketOf } from "./market.js";
import { nearMatching } from "./near-matching.js";
import { largestMatchingsOf } from "./partial.js";

/**
 * Pairs of a row and a column. The smaller side is fully matched; with `rowCapacity`, every column is; and with
 * `partial`, as many as can be. The elements are the cells of `costs`, or the `edges`.
 */
export function assignment(instance: AssignmentInstance): Problem<AssignmentSolution> {
  checkInstance("assignment", ASSIGNMENT, instance);
  const table = readPairs(instance);
  const { rows, columns, costs, rowOf, columnOf } = table;
  const rowCapacity = readRowCapacity(instance.rowCapacity ?? 1, table);
  const rowsBuy = instance.rowCapacity === undefined && rows.length <= columns.length;
  const whole = marketOf(table, rowsBuy, rowsBuy ? new Int32Array(columns.length).fill(1) : rowCapacity);
  const market = instance.partial ? largestMatchingsOf(whole, costs) : whole;
  const solutionSize = market.demand.reduce((a, b) => a + b, 0);
  const explain = shortageExplainer(table, rowsBuy, instance.rowCapacity === undefined ? undefined : rowCapacity);

  const loads = (selected: readonly number[], sideOf: (element: number) => number, count: number): Int32Array => {
    const load = new Int32Array(count);
    for (const element of selected) load[sideOf(element)]++;
    return load;
  };
  const isMatching = (selected: readonly number[]): boolean =>
    selected.every((element) => costs[element] < Infinity) &&
    loads(selected, rowOf, rows.length).every((load, row) => load <= rowCapacity[row]) &&
    loads(selected, columnOf, columns.length).every((load) => load <= 1);
  return {
    name: "assignment",
    costs,
    solutionSize,
    maximize: instance.maximize ?? false,
    methods: [nearMatching(market, isMatching)],
    locate: table.locate,
    createOracle: () => new AssignmentOracle(market, costs.length, explain),
    formulate: (model) => formulateAssignment(model, market, costs.length),
    isFeasible: (selected) => selected.length === solutionSize && isMatching(selected),
    isPartial: isMatching,
    describe(selected: readonly number[]): AssignmentSolution {
      const rowLoads = loads(selected, rowOf, rows.length);
      const columnLoads = loads(selected, columnOf, columns.length);
      return {
        pairs: selected.toSorted((a, b) => rowOf(a) - rowOf(b) || columnOf(a) - columnOf(b)).map(table.describe),
        unmatchedRows: rows.filter((_, row) => rowLoads[row] === 0),
        unmatchedColumns: columns.filter((_, column) => columnLoads[column] === 0),
      };
    },
  };
}

function readRowCapacity(given: number | readonly number[], { rows, columns }: PairTable): Int32Array {
  if (typeof given === "number") return new Int32Array(rows.length).fill(Math.min(given, columns.length));
  if (given.length !== rows.length) {
    throw new InputError(
      `rowCapacity has ${given.length} entries for ${rows.length} rows; give one number, or one a row`,
      { path: ["rowCapacity"] },
    );
  }
  return Int32Array.from(given, (value) => Math.min(value, columns.length));
}

/** A violation of Hall's condition, in words. */
function shortageExplainer(table: PairTable, rowsBuy: boolean, rowCapacity: Int32Array | undefined): ExplainShortage {
  return (buyers: number[], sellers: number[]): Infeasibility => {
    const rows = (rowsBuy ? buyers : sellers).map((row) => table.rows[row]);
    const columns = (rowsBuy ? sellers : buyers).map((column) => table.columns[column]);
    const lists = [listNames("row", rows), listNames("column", columns)];
    const [needy, scarce] = rowsBuy ? lists : lists.reverse();
    const room = rowCapacity && `, with room for ${sellers.reduce((total, row) => total + rowCapacity[row], 0)}`;
    const reason =
      sellers.length === 0
        ? `${needy} has no allowed ${rowsBuy ? "column" : "row"}`
        : `${needy} ${buyers.length === 1 ? "can only go to" : "share"} ${scarce}${room ?? ""}`;
    return { reason, witness: { rows, columns } };
  };
}
