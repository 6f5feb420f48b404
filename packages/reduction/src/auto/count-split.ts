// Where to split a count box. Counts fall as levels rise, so "at most j" at one level also holds for those above, and
// "more than j" for those below. The best split takes much of a subset's undervaluation away on both sides.
import type { CountBox } from "./count-box.js";
import type { WeightSums } from "./weight-sums.js";

/** One side has at most `count` costs from `level` up, and the other has more. */
export interface Split {
  readonly level: number;
  readonly count: number;
}

/** The subset is not undervalued, so splitting cannot help. */
export const NO_SPLIT: Split = { level: 0, count: 0 };

const SAMPLES = 32;

/** The box's secants must be on its scope. */
export function chooseSplit(box: CountBox, selected: ArrayLike<number>): Split {
  const { least, most } = box;
  const { sums } = box.levels;
  const counts = box.levels.countsOf(selected);
  const sample = undervaluedLevels(box, counts);
  const sags = sample.map((level) => sag(sums, least[level], most[level], counts[level]));
  let best = NO_SPLIT;
  let bestScore = -1;
  for (const [index, level] of sample.entries()) {
    if (level === sample[index - 1]) continue;
    for (const count of sums.areWhole ? [counts[level], counts[level] - 1] : [counts[level]]) {
      const next = sums.areWhole ? count + 1 : count;
      let [gainAtMost, gainAbove] = [0, 0];
      for (let i = 0; i < sample.length; i++) {
        const other = sample[i];
        const [low, high, own] = [least[other], most[other], counts[other]];
        if (!(sags[i] > 0)) continue;
        if (other >= level) gainAtMost += 1 - sag(sums, low, Math.min(high, count), own) / sags[i];
        if (other <= level) gainAbove += 1 - sag(sums, Math.max(low, next), high, own) / sags[i];
      }
      if (gainAtMost * gainAbove > bestScore) [best, bestScore] = [{ level, count }, gainAtMost * gainAbove];
    }
  }
  return best;
}

/** Levels that each stand for an equal share of the undervaluation. Their counts are strictly inside the box. */
function undervaluedLevels(box: CountBox, counts: Float64Array): number[] {
  let total = 0;
  for (let level = 1; level < counts.length; level++) total += box.shortfall(level, counts[level]);
  const sample: number[] = [];
  for (let level = 1, gathered = 0; level < counts.length; level++) {
    const shortfall = box.shortfall(level, counts[level]);
    gathered += shortfall;
    while (shortfall > 0 && gathered / total >= (sample.length + 0.5) / SAMPLES) sample.push(level);
  }
  return sample;
}

/** How far W lies above its secant from `low` to `high`, at this count. */
function sag(sums: WeightSums, low: number, high: number, count: number): number {
  if (count <= low || count >= high) return 0;
  const atLow = sums.upTo(low);
  return sums.upTo(count) - atLow - ((sums.upTo(high) - atLow) * (count - low)) / (high - low);
}
