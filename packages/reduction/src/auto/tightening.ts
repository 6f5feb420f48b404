// Narrows a count box by oracle calls. A better solution costs less than the ceiling under the secants. So if the
// secants plus λ·N_i cost at least B for every subset, it has N_i > (B − ceiling) / λ; and likewise with −λ.
import type { CountBox } from "./count-box.js";

const LEVELS_PER_ROUND = 36;
const FIRST_STEP_SCALE = 8;

export class Tightening {
  /** For each probe of a round: the multiplier to try, relative to the gap for each count still in doubt. */
  constructor(
    private readonly stepScale: Float64Array = new Float64Array(2 * LEVELS_PER_ROUND).fill(FIRST_STEP_SCALE),
  ) {}

  /**
   * Probes the levels where the secants are loosest. `gap` is the distance from their bound to the ceiling.
   * Returns the tightening for the next round, which has learnt from this one.
   */
  async round(box: CountBox, gap: number): Promise<Tightening> {
    const stepScale = this.stepScale.slice();
    const levels = loosestLevels(box);
    // One direction at a time, so that each call is like the last and starts warm.
    for (const direction of [1, -1]) {
      for (const [index, level] of levels.entries()) {
        if (box.isEmpty || box.most[level] === box.least[level]) continue;
        const place = 2 * index + +(direction < 0);
        const multiplier = (stepScale[place] * gap) / (box.most[level] - box.least[level]);
        const wasTooLarge = await probe(box, level, direction * multiplier);
        stepScale[place] = Math.min(1e3, Math.max(1, stepScale[place] * (wasTooLarge ? 0.7 : 1.5)));
      }
    }
    return new Tightening(stepScale);
  }
}

/** Levels that part the box's largest possible shortfall into equal shares, from the top down. */
function loosestLevels(box: CountBox): number[] {
  box.costBySecants();
  const round = box.levels.sums.areWhole ? Math.floor : Number;
  const shortfalls = Array.from(box.least, (least, level) =>
    level === 0 ? 0 : Math.sqrt(box.shortfall(level, round((least + box.most[level]) / 2))),
  );
  const share = shortfalls.reduce((a, b) => a + b) / LEVELS_PER_ROUND;
  const chosen: number[] = [];
  for (let level = shortfalls.length - 1, gathered = share / 2; level > 0 && share > 0; level--) {
    gathered += shortfalls[level];
    if (gathered < share) continue;
    chosen.push(level);
    gathered %= share;
  }
  return chosen.slice(0, LEVELS_PER_ROUND);
}

/** Returns whether a smaller multiplier would have proved more. */
async function probe(box: CountBox, level: number, wanted: number): Promise<boolean> {
  const { scope, ofElement, sums } = box.levels;
  const { search, transformed } = scope;
  const size = search.objective.length;
  let constant = box.costBySecants();
  let multiplier = wanted;
  if (multiplier < 0 && size !== undefined) {
    // Costs must not be negative. With one size, a discount on these elements is a surcharge on the others.
    for (let e = 0; e < transformed.length; e++) if (ofElement[e] < level) transformed[e] -= multiplier;
    constant += multiplier * size;
  } else {
    for (let e = 0; e < transformed.length; e++) {
      if (ofElement[e] >= level) multiplier = Math.max(multiplier, -transformed[e]);
    }
    if (multiplier === 0) return true;
    for (let e = 0; e < transformed.length; e++) if (ofElement[e] >= level) transformed[e] += multiplier;
  }

  const { bound, selected } = await scope.minimize();
  const rounding = 1e-11 * (Math.abs(constant) + Math.abs(search.ceiling) + (bound < Infinity ? bound : 0));
  const limit = (constant + bound - search.closingBound - rounding) / multiplier;
  if (multiplier > 0) box.atLeast(level, sums.areWhole ? Math.floor(limit) + 1 : limit);
  else box.atMost(level, sums.areWhole ? Math.ceil(limit) - 1 : limit);
  if (!selected) return true;
  const count = box.levels.countsOf(selected)[level];
  return multiplier > 0 ? count < limit : count > limit;
}
