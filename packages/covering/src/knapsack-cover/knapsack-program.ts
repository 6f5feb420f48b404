import { type CoverProgram, programOf } from "../program/program.js";
import type { Dimension } from "./dimension.js";

/**
 * A row for each dimension with a demand. One too fine for exact sums in doubles is coarsened, with weights rounded
 * up, so that no cover is lost. A last row asks for as many items as the most demanding dimension needs.
 */
export function knapsackProgram(itemCount: number, dimensions: readonly Dimension[]): CoverProgram {
  const finest = BigInt(Math.floor(2 ** 52 / (itemCount + 1)));
  const entries = { columns: [] as number[], rows: [] as number[], weights: [] as number[] };
  const demands: number[] = [];
  const addRow = (weights: readonly bigint[], demand: bigint): void => {
    if (demand <= 0n) return;
    const units = demand < finest ? demand : finest;
    for (const [item, weight] of weights.entries()) {
      if (weight === 0n) continue;
      entries.columns.push(item);
      entries.rows.push(demands.length);
      entries.weights.push(Number(weight >= demand ? units : (weight * units + demand - 1n) / demand));
    }
    demands.push(Number(units));
  };
  for (const { weights, demand } of dimensions) addRow(weights, demand);
  const fewest = dimensions.reduce((most, dimension) => Math.max(most, dimension.fewestItems()), 0);
  if (fewest > 1) addRow(new Array(itemCount).fill(1n), BigInt(fewest));
  return { ...programOf(itemCount, entries, demands), isCoarse: dimensions.some(({ demand }) => demand > finest) };
}
