import FlatQueue from "flatqueue";
import type { PricedProgram } from "./lagrangian.js";
import { ProgramTally, withoutSpare } from "./tally.js";

/**
 * Takes the column with the least cost for the demand that it meets, until all is met, and then drops the spare.
 * Columns that the relaxation uses are discounted. The program must be feasible.
 */
export function greedyCover(program: Omit<PricedProgram, "prices">, usage?: Float64Array): number[] {
  const { start, row, weight, demand, cost } = program;
  const tally = new ProgramTally(program);
  const { surplus } = tally;
  const rate = (j: number): number => {
    let gain = 0;
    for (let entry = start[j]; entry < start[j + 1]; entry++) {
      if (surplus[row[entry]] < 0) gain += Math.min(weight[entry], -surplus[row[entry]]) / demand[row[entry]];
    }
    return gain > 0 ? (cost[j] * (usage ? 1.01 - usage[j] : 1)) / gain : Infinity;
  };

  // Rates only rise, so a column's old rate bounds its present one.
  const queue = new FlatQueue<number>(cost.length);
  for (let j = 0; j < cost.length; j++) queue.push(j, rate(j));
  const chosen: number[] = [];
  for (let unmet = 0; unmet < demand.length; ) {
    const j = queue.pop() as number;
    const present = rate(j);
    if (present > (queue.peekValue() ?? Infinity)) {
      if (present < Infinity) queue.push(j, present);
      continue;
    }
    chosen.push(j);
    tally.add(j);
    while (unmet < demand.length && surplus[unmet] >= 0) unmet++;
  }
  return withoutSpare(
    new ProgramTally(program),
    chosen.sort((a, b) => cost[b] - cost[a]),
  ) as number[];
}
