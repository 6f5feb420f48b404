/** How far a cost may be from a multiple of the step, relatively: a few roundings. */
const SNAP = 1e-14;
const MAX_STEPS = 1e9;

/** Where all costs are multiples of one step, so is every total, and a lower bound can be rounded up to one. */
export class CostGrid {
  /** 0 if the costs share no step. */
  readonly step: number;

  /** Costs of `limit` or more are left out. */
  constructor(costs: ArrayLike<number>, limit = Infinity) {
    this.step = commonStep(costs, limit);
  }

  /** The least lower bound which shows, rounding apart, that no total is below `target`. */
  boundToReach(target: number): number {
    const nearly = target * (1 - 2e-13);
    return this.step > 0 ? Math.min(nearly, target * (1 + 1e-9) - this.step) : nearly;
  }

  /** The least total that is possible from `bound` up. */
  roundUp(bound: number): number {
    const { step } = this;
    if (step === 0 || !(bound > 0 && bound < Infinity)) return bound;
    return Math.max(bound, Math.ceil((bound / step) * (1 - 20 * SNAP)) * step);
  }
}

function isMultiple(cost: number, step: number): boolean {
  const ratio = cost / step;
  return ratio <= MAX_STEPS && Math.abs(ratio - Math.round(ratio)) <= SNAP * ratio;
}

function commonStep(costs: ArrayLike<number>, limit: number): number {
  let least = Infinity;
  for (let e = 0; e < costs.length; e++) if (costs[e] > 0 && costs[e] < least) least = costs[e];
  if (!(least < limit)) return 0;
  let parts = 1;
  for (let e = 0; e < costs.length; e++) {
    // Whole costs on a step of 1 are the usual case, and need no division.
    if (parts === least && (costs[e] | 0) === costs[e]) continue;
    if (!(costs[e] < limit) || isMultiple(costs[e], least / parts)) continue;
    parts *= denominatorOf(costs[e] / (least / parts));
    if (!isMultiple(costs[e], least / parts)) return 0;
  }
  return least / parts;
}

/** Of the first convergent of the continued fraction that matches `ratio`. */
function denominatorOf(ratio: number): number {
  let [previous, denominator] = [0, 1];
  for (let rest = ratio % 1; rest > 0 && denominator < MAX_STEPS && !isMultiple(ratio * denominator, 1); ) {
    [previous, denominator] = [denominator, Math.floor(1 / rest) * denominator + previous];
    rest = (1 / rest) % 1;
  }
  return denominator;
}
