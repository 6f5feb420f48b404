// The table Q of Theorem 22. After i doublings, for every path of at most 2^i edges that is within the budgets, it
// holds a walk between the same ends whose rounded loads are at most p^(i+1) times that path's true ones.
import type { Limits } from "@minnorm/reduction";
import type { Arcs } from "../network.js";
import { SOURCE, TARGET } from "./corridor.js";
import type { LoadScale, Loads } from "./load-scale.js";

const JOINS_BETWEEN_CHECKS = 64;

export interface Walk {
  readonly loads: Loads;
  /** The doubling that made it; 0 for a single arc. */
  readonly round: number;
  /** One arc, or two halves. */
  readonly parts: number | readonly [Walk, Walk];
}

/** In the order of travel. */
export function arcsOf({ parts }: Walk): number[] {
  return typeof parts === "number" ? [parts] : parts.flatMap(arcsOf);
}

export class WalkTable {
  /** The doublings so far. */
  round = 0;
  /** By first node, then by last: the walks whose loads no other's are at or below. */
  private fronts: Walk[][][];
  private readonly sum: number[];

  constructor(
    { start, head, element }: Arcs,
    groupOf: Int32Array,
    private readonly scale: LoadScale,
  ) {
    const nodes = Array.from(start.subarray(1).keys());
    this.fronts = nodes.map(() => nodes.map((): Walk[] => []));
    this.sum = scale.ofEdge(Infinity);
    for (const node of nodes) {
      for (let arc = start[node]; arc < start[node + 1]; arc++) {
        if (groupOf[element[arc]] === 0) continue;
        const loads = scale.ofEdge(groupOf[element[arc]]);
        const front = this.fronts[node][head[arc]];
        if (makeRoom(front, loads)) front.push({ loads, round: 0, parts: arc });
      }
    }
  }

  /** From the source to the target. */
  get routes(): readonly Walk[] {
    return this.fronts[SOURCE][TARGET];
  }

  /**
   * Joins walks end to end, and returns false if the limits cut it short. The source's row comes first; if `isLast`
   * is then content with the new routes, the other rows are spared, and there can be no further doubling.
   */
  async double(isLast: (routes: readonly Walk[]) => boolean, limits: Limits): Promise<boolean> {
    const { fronts } = this;
    const next = fronts.map((row) => row.map((front) => front.slice()));
    let untilCheck = 1;
    for (const from of fronts.keys()) {
      for (const [via, front] of fronts[from].entries()) {
        for (const first of front) {
          if (--untilCheck === 0) {
            untilCheck = JOINS_BETWEEN_CHECKS;
            await limits.pause();
            if (limits.expired()) return false;
          }
          this.join(first, from, fronts[via], next[from]);
        }
      }
      if (from === SOURCE && isLast(next[SOURCE][TARGET])) break;
    }
    this.fronts = next;
    this.round++;
    return true;
  }

  private join(first: Walk, from: number, onward: readonly Walk[][], into: Walk[][]): void {
    const { scale, sum, round } = this;
    for (let to = 0; to < onward.length; to++) {
      if (to === from) continue;
      const seconds = onward[to];
      for (let i = seconds.length - 1; i >= 0; i--) {
        const second = seconds[i];
        // A front is in order of age, and two old walks have been joined before.
        if (first.round < round && second.round < round) break;
        if (scale.add(first.loads, second.loads, sum) && makeRoom(into[to], sum)) {
          into[to].push({ loads: sum.slice(), round: round + 1, parts: [first, second] });
        }
      }
    }
  }
}

/** Returns false if a walk of the front is as light; otherwise drops those that are no lighter. */
function makeRoom(front: Walk[], loads: Loads): boolean {
  for (let i = front.length - 1; i >= 0; i--) if (isAtMost(front[i].loads, loads)) return false;
  let kept = 0;
  for (let i = 0; i < front.length; i++) if (!isAtMost(loads, front[i].loads)) front[kept++] = front[i];
  front.length = kept;
  return true;
}

function isAtMost(loads: Loads, other: Loads): boolean {
  for (let i = 0; i < loads.length; i++) if (loads[i] > other[i]) return false;
  return true;
}
