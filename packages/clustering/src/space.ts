// Clients and sites as places in space, where the square of a straight line, the "spread", takes three products to
// find. Its leading bits are its level, and each level has a distance that no pair on it falls below.
import { firstAtLeast } from "@minnorm/reduction/authoring";
import type { Point } from "@minnorm/reduction/definition";
import type { Measure } from "./metrics.js";

export const LEVEL_COUNT = 65_536;
/** Levels to each doubling of the spread, so that a distance is rounded down by 0.05% at most. */
export const LEVELS_AN_OCTAVE = 1024;

const FLOAT = new Float64Array(1);
const WORDS = new Int32Array(FLOAT.buffer);
const HIGH = new Uint8Array(Uint16Array.of(1).buffer)[0];

function leadingBits(spread: number): number {
  FLOAT[0] = spread;
  return WORDS[HIGH] >> 10;
}

export class Space {
  /** Three coordinates each. */
  readonly clients: Float64Array;
  readonly sites: Float64Array;
  private readonly base: number;
  private knownLevels: Float64Array | undefined;

  constructor(
    readonly clientPoints: readonly Point[],
    readonly sitePoints: readonly Point[],
    readonly measure: Measure,
  ) {
    this.clients = Float64Array.from(clientPoints.flatMap(measure.place));
    this.sites = Float64Array.from(sitePoints.flatMap(measure.place));
    const [least, most] = [
      [Infinity, Infinity, Infinity],
      [-Infinity, -Infinity, -Infinity],
    ];
    for (const places of [this.clients, this.sites]) {
      for (const [at, value] of places.entries()) {
        least[at % 3] = Math.min(least[at % 3], value);
        most[at % 3] = Math.max(most[at % 3], value);
      }
    }
    const widest = least.reduce((total, low, axis) => total + (most[axis] - low) ** 2, 0);
    // The last levels stay empty, and stand for having no site.
    this.base = Math.max(LEVELS_AN_OCTAVE, leadingBits(widest) - (LEVEL_COUNT - 4));
  }

  /** The distance of each level. */
  get levels(): Float64Array {
    this.knownLevels ??= new Float64Array(LEVEL_COUNT).map((_, level) =>
      level === 0 ? 0 : Math.max(0, this.measure.atLeast(Math.sqrt(this.spreadAt(level)))),
    );
    return this.knownLevels;
  }

  levelOf(spread: number): number {
    return Math.max(0, leadingBits(spread) - this.base);
  }

  /** The same for the first `count` of a list. */
  levelsOf(spreads: Float64Array, count: number, into: Int32Array): void {
    const words = new Int32Array(spreads.buffer).subarray(HIGH);
    const { base } = this;
    for (let i = 0; i < count; i++) into[i] = Math.max(0, (words[2 * i] >> 10) - base);
  }

  /** The least on this level. */
  spreadAt(level: number): number {
    FLOAT[0] = 0;
    WORDS[HIGH] = level > 0 ? (level + this.base) << 10 : 0;
    return FLOAT[0];
  }

  /** From this spread on, every distance is at least the one given. */
  spreadFor(distance: number): number {
    return this.spreadAt(firstAtLeast(this.levels, distance));
  }

  spread(client: number, site: number): number {
    const { clients, sites } = this;
    const x = clients[3 * client] - sites[3 * site];
    const y = clients[3 * client + 1] - sites[3 * site + 1];
    const z = clients[3 * client + 2] - sites[3 * site + 2];
    return x * x + y * y + z * z;
  }
}
