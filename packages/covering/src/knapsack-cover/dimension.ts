import type { Tally } from "../program/tally.js";

/** The decimal that a number prints as: `digits` times ten to the `exponent`. */
function decimalOf(value: number): { digits: bigint; exponent: number } {
  const [mantissa, exponent] = value.toExponential().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

/** One dimension's weights and demand as exact integers, in a common power of ten. */
export class Dimension {
  readonly weights: readonly bigint[];
  readonly demand: bigint;
  private readonly exponent: number;

  constructor(weights: readonly number[], demand: number) {
    const decimals = [...weights, demand].map(decimalOf);
    const least = decimals.reduce((low, { digits, exponent }) => (digits ? Math.min(low, exponent) : low), 308);
    const scaled = decimals.map(({ digits, exponent }) => digits && digits * 10n ** BigInt(exponent - least));
    this.exponent = least;
    this.demand = scaled.pop() as bigint;
    this.weights = scaled;
  }

  totalOf(items: readonly number[]): number {
    return Number(`${items.reduce((total, item) => total + this.weights[item], 0n)}e${this.exponent}`);
  }

  /** How many items any cover has at least, going by the heaviest. */
  fewestItems(): number {
    let count = 0;
    const heaviestFirst = this.weights.toSorted((a, b) => Number(b - a));
    for (let total = 0n; total < this.demand && count < heaviestFirst.length; ) total += heaviestFirst[count++];
    return count;
  }
}

export class ExactTally implements Tally {
  private readonly surplus: bigint[];

  constructor(private readonly dimensions: readonly Dimension[]) {
    this.surplus = dimensions.map(({ demand }) => -demand);
  }

  add(item: number): void {
    for (const [i, { weights }] of this.dimensions.entries()) this.surplus[i] += weights[item];
  }

  dropIfSpare(item: number): boolean {
    if (this.dimensions.some(({ weights }, i) => this.surplus[i] < weights[item])) return false;
    for (const [i, { weights }] of this.dimensions.entries()) this.surplus[i] -= weights[item];
    return true;
  }

  firstUnmet(): number {
    return this.surplus.findIndex((surplus) => surplus < 0n);
  }
}
