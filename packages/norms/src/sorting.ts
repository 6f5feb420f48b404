/** A copy of `costs`, largest first. */
export function sortDescending(costs: ArrayLike<number>): Float64Array {
  return new Float64Array(costs).sort().reverse();
}

export function sortMagnitudes(costs: ArrayLike<number>): Float64Array {
  const magnitudes = new Float64Array(costs);
  for (let i = 0; i < magnitudes.length; i++) magnitudes[i] = Math.abs(magnitudes[i]);
  return magnitudes.sort().reverse();
}

/** Gives the i-th weight to the i-th largest magnitude, with its sign. Equal costs keep their order. */
export function weightsByPosition(costs: ArrayLike<number>, weightsByRank: ArrayLike<number>): Float64Array {
  const positions = Array.from(costs, (_, position) => position);
  positions.sort((a, b) => Math.abs(costs[b]) - Math.abs(costs[a]));
  const weights = new Float64Array(costs.length);
  for (const [rank, position] of positions.entries()) {
    const weight = weightsByRank[rank] ?? 0;
    weights[position] = costs[position] < 0 ? -weight : weight;
  }
  return weights;
}
