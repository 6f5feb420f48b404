// A search on thresholds jumps between far parts of their range, so the last call is seldom the best one to start from.
import type { Matching } from "./matching.js";

const MAX_KEPT = 32;
const SAMPLE_SIZE = 128;
/** Its multiples spread evenly, and never fall into step with the width of a matrix. */
const GOLDEN_RATIO = 0.6180339887;
/** Prices are of no use for costs that differ from theirs by more than this share. */
const MAX_DIFFERENCE = 0.3;
/** Stands for a forbidden arc, so that differences stay finite. */
const FORBIDDEN = 1e300;

interface State {
  readonly sample: Float64Array;
  readonly price: Float64Array;
  readonly arcOf: Int32Array;
}

/** Where recent calls ended, each with a sample of its costs. */
export class WarmStarts {
  private readonly states: State[] = [];
  private sample: Float64Array = new Float64Array(0);
  private nearest: State | undefined;

  constructor(private readonly matching: Matching) {}

  /** Puts back the prices and pairs of the call most like this one. Says whether the prices are worth trying. */
  restore(costs: Float64Array): boolean {
    const sample = new Float64Array(SAMPLE_SIZE);
    let size = 0;
    for (let i = 0; i < SAMPLE_SIZE; i++) {
      sample[i] = Math.min(FORBIDDEN, costs[Math.floor(((i * GOLDEN_RATIO) % 1) * costs.length)]);
      size += sample[i];
    }
    this.sample = sample;
    let least = Infinity;
    for (const state of this.states) {
      let difference = 0;
      for (let i = 0; i < SAMPLE_SIZE; i++) difference += Math.abs(sample[i] - state.sample[i]);
      if (difference <= least) [least, this.nearest] = [difference, state];
    }
    if (!this.nearest) return true;
    this.matching.price.set(this.nearest.price);
    this.restorePairs();
    return least <= MAX_DIFFERENCE * size;
  }

  /** Where most costs are 0, old pairs are a far better start than the first that come to hand. */
  restorePairs(): void {
    if (this.nearest) this.matching.arcOf.set(this.nearest.arcOf);
  }

  /** Orders that a call left unmatched keep their older arcs. */
  save(): void {
    const { price, arcOf } = this.matching;
    const older = this.nearest?.arcOf;
    const pairs = arcOf.slice();
    for (let order = 0; older && order < pairs.length; order++) if (pairs[order] < 0) pairs[order] = older[order];
    if (this.states.push({ sample: this.sample, price: price.slice(), arcOf: pairs }) > MAX_KEPT) this.states.shift();
  }
}
