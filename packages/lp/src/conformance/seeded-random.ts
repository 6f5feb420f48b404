import { seededRandom } from "../random.js";

/** The kinds of draw that the random models need. */
export class SeededRandom {
  /** In [0, 1). */
  readonly fraction: () => number;

  constructor(seed: number) {
    this.fraction = seededRandom(Math.imul(seed + 1, 0x2545f491) >>> 0);
  }

  /** Both ends included. */
  integer(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.integer(0, choices.length - 1)];
  }
}
