// The prices at which the cheapest of some known subsets is dearest: max θ with θ ≤ cost_j + λ·excess_j and λ ≥ 0.
// It is Kelley's cutting-plane model of the Lagrangian bound, and too small to be worth a call to the backend.
// Any prices give a true bound, so its rounding can only cost time.

export interface Known {
  readonly cost: number;
  readonly excess: Float64Array;
}

export interface BestPrices {
  readonly prices: Float64Array;
  /** No prices give a higher bound, unless `isUnbounded`. */
  readonly value: number;
  /** No mixture of the subsets meets all rows. The prices then show the way in which they all fail. */
  readonly isUnbounded: boolean;
  /** For each subset, its share in the cheapest mixture that meets the rows. */
  readonly shares: readonly number[];
}

/** The most that the prices add up to, with costs and excesses in units of their ranges. */
const MAX_PRICE = 1e5;
const TINY = 1e-11;
/** Further rows stay unpriced. */
const MAX_ROWS = 64;

export function bestPrices(known: readonly Known[]): BestPrices {
  const prices = new Float64Array(known[0].excess.length);
  const rows = [...prices.keys()].filter((row) => known.some(({ excess }) => excess[row] > 0)).slice(0, MAX_ROWS);
  const units = rows.map((row) => Math.max(...known.map(({ excess }) => Math.abs(excess[row]))));
  const costs = known.map(({ cost }) => cost);
  const least = Math.min(...costs);
  const range = Math.max(...costs) - least || Math.abs(least) || 1;
  const { point, duals } = maximiseFirst([
    ...known.map(({ cost, excess }) => [1, ...rows.map((row, i) => -excess[row] / units[i]), (cost - least) / range]),
    [0, ...rows.map(() => 1), MAX_PRICE],
  ]);
  for (const [i, row] of rows.entries()) prices[row] = (point[i + 1] * range) / units[i];
  const total = point.slice(1).reduce((a, b) => a + b, 0);
  return { prices, value: least + point[0] * range, isUnbounded: total > MAX_PRICE / 2, shares: duals };
}

/** The simplex method with Bland's rule. Each line is a·x ≤ b, with b ≥ 0 last; x ≥ 0. The lines are overwritten. */
function maximiseFirst(lines: number[][]): { point: number[]; duals: number[] } {
  const width = lines[0].length - 1;
  const gains = Array.from({ length: width + 1 }, (_, column): number => (column === 0 ? -1 : 0));
  const outside = Array.from({ length: width }, (_, column) => column);
  const inside = lines.map((_, line) => width + line);
  for (let step = 0; step < 50 * width + lines.length; step++) {
    let column = -1;
    for (let c = 0; c < width; c++) if (gains[c] < -TINY && (column < 0 || outside[c] < outside[column])) column = c;
    let at = -1;
    for (let line = 0, least = Infinity; column >= 0 && line < lines.length; line++) {
      const ratio = lines[line][column] > TINY ? Math.max(0, lines[line][width]) / lines[line][column] : Infinity;
      if (ratio < least || (ratio === least && at >= 0 && inside[line] < inside[at])) [at, least] = [line, ratio];
    }
    if (at < 0) break;
    const pivotLine = lines[at];
    const pivot = pivotLine[column];
    pivotLine[column] = 1;
    for (let c = 0; c <= width; c++) pivotLine[c] /= pivot;
    for (const line of [...lines, gains]) {
      const factor = line[column];
      if (line === pivotLine || factor === 0) continue;
      line[column] = 0;
      for (let c = 0; c <= width; c++) line[c] -= factor * pivotLine[c];
    }
    [outside[column], inside[at]] = [inside[at], outside[column]];
  }
  return {
    point: outside.map((_, variable) => Math.max(0, lines[inside.indexOf(variable)]?.[width] ?? 0)),
    duals: lines.map((_, line) => gains[outside.indexOf(width + line)] ?? 0),
  };
}
