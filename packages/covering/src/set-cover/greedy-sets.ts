// Chvátal's greedy algorithm, within H(s) = 1 + 1/2 + … + 1/s of the optimum where the largest set has s items.
import type { Approximation } from "../program/approximation.js";
import { greedyCover } from "../program/greedy.js";
import type { CoverProgram } from "../program/program.js";

export function greedySets(program: CoverProgram): Approximation {
  const largest = program.start.reduce((most, end, set) => Math.max(most, end - (program.start[set - 1] ?? 0)), 1);
  let factor = 0;
  for (let size = largest; size >= 1; size--) factor += 1 / size;
  return { factor, cover: (cost) => greedyCover({ ...program, cost }) };
}
