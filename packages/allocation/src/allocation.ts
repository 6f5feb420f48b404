import { type Infeasibility, InputError, type Problem } from "@minnorm/reduction";
import { type PairTable, readPairs } from "@minnorm/reduction/authoring";
import { checkInstance } from "@minnorm/reduction/definition";
import { formulateAllocation } from "./allocation-model.js";
import { ALLOCATION, type AllocationInstance, type AllocationSolution } from "./definition.js";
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
  return {
    name: "allocation",
    costs,
    solutionSize: fixedSize(network),
    maximize: instance.maximize ?? false,
    locate: table.locate,
    createOracle: () => new FlowOracle(network, explain),
    formulate: (model) => formulateAllocation(model, network),
    isFeasible: (selected) => selected.every((e) => costs[e] < Infinity) && meetsQuotas(network, selected),
    describe: (selected) => ({
      pairs: selected.toSorted((a, b) => row[a] - row[b] || column[a] - column[b]).map(table.describe),
    }),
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
