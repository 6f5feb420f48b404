import { type Infeasibility, InputError, type Owners, type Problem, totalsOf } from "@minnorm/reduction";
import { type PairTable, readPairs } from "@minnorm/reduction/authoring";
import { checkInstance } from "@minnorm/reduction/definition";
import { formulateAllocation } from "./allocation-model.js";
import { ALLOCATION, type AllocationInstance, type AllocationSolution } from "./definition.js";
import { ExchangeWalk } from "./exchange-walk.js";
import { FlowOracle } from "./flow/flow-oracle.js";
import { fixedSize, meetsQuotas, type Network, readNetwork, restricted } from "./network.js";
import { explainShortage } from "./shortage.js";

/**
 * Pairs of a row and a column, each at most once, within the quotas of the rows, the columns and the groups of
 * columns. The elements are the cells of `costs`, or the `edges`.
 */
export function allocation(instance: AllocationInstance): Problem<AllocationSolution> {
  checkInstance("allocation", ALLOCATION, instance);
  const table = readPairs(instance);
  const network = readNetwork(instance, table);
  const { row, column } = network;
  const costs = table.isMatrix ? table.costs : withoutRepeats(table, network);
  const names = [...table.rows, ...table.columns, ...(instance.groups ?? []).map(({ name }) => name)];
  const explain = (): Infeasibility => {
    const allowed = Int32Array.from(costs.keys()).filter((e) => costs[e] < Infinity);
    return explainShortage(restricted(network, allowed), names);
  };
  const owners = instance.totals && ownersOf(network, table, instance.totals === "rows");
  // Where each owner has exactly one pair, the totals are the single costs, for which the search is far stronger.
  const areSingle = owners?.min.every((least, owner) => least === 1 && owners.max[owner] === 1);
  const solutionSize = fixedSize(network);
  if (instance.maximize && !owners && solutionSize === undefined) {
    const fix = "give an exact number for each row or each column, or set totals";
    throw new InputError(`scores of single pairs need a fixed number of pairs; ${fix}`, { path: ["maximize"] });
  }
  return {
    name: "allocation",
    costs,
    solutionSize,
    maximize: instance.maximize ?? false,
    owners: areSingle ? undefined : owners,
    takesNegativeCosts: true,
    locate: table.locate,
    createOracle: () => new FlowOracle(network, explain),
    ...familyOf(network),
    restrict: (elements) => familyOf(restricted(network, elements)),
    isFeasible: (selected) => selected.every((e) => costs[e] < Infinity) && meetsQuotas(network, selected),
    describe: (selected) => ({
      pairs: selected.toSorted((a, b) => row[a] - row[b] || column[a] - column[b]).map(table.describe),
      ...(owners && {
        totals: Array.from(totalsOf(owners, costs, selected), (total, owner) => ({ name: owners.names[owner], total })),
      }),
    }),
  };
}

function familyOf(network: Network): Required<Pick<Problem, "isFeasible" | "formulate" | "createWalk">> {
  return {
    isFeasible: (selected) => meetsQuotas(network, selected),
    formulate: (model) => formulateAllocation(model, network),
    createWalk: (start, random) => new ExchangeWalk(network, start, random),
  };
}

function ownersOf(network: Network, table: PairTable, areRows: boolean): Owners & Pick<Network, "min" | "max"> {
  const { rowCount, columnCount, row, column, min, max } = network;
  const [first, end] = areRows ? [0, rowCount] : [rowCount, rowCount + columnCount];
  return {
    names: areRows ? table.rows : table.columns,
    noun: areRows ? "row" : "column",
    of: areRows ? row : column.map((node) => node - rowCount),
    min: min.subarray(first, end),
    max: max.subarray(first, end),
  };
}

/** A pair is chosen at most once, so only its first listing counts. */
function withoutRepeats(table: PairTable, { row, column, min }: Network): Float64Array {
  const firsts = new Map<number, number>();
  return table.costs.map((cost, e) => {
    const pair = row[e] * min.length + column[e];
    const first = firsts.get(pair);
    if (first === undefined) firsts.set(pair, e);
    else if (table.costs[first] !== cost) {
      const { name, path } = table.locate(e);
      const fault = `${name} costs ${cost}, but edge ${first} is the same pair at ${table.costs[first]}`;
      throw new InputError(`${fault}; list each pair once`, { path });
    }
    return first === undefined ? cost : Infinity;
  });
}
