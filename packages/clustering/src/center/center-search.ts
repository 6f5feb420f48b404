// k-center. Both picks and bounds come from covering a sample of the clients within a radius. Whenever sites cover the
// sample but not everyone, the worst-served clients join it. The two sides take turns, with ever more work each.
import type { Limits, ShortcutContext } from "@minnorm/reduction";
import { countedClients, nearestOf, type Siting, serveFrom } from "../siting.js";
import { CoverWalk } from "./cover-walk.js";
import { coveringSites } from "./covering-sites.js";
import { farthestFirst } from "./farthest-first.js";
import { Sample } from "./sample.js";

/** In entries read. */
const FIRST_TURN = 1e6;
const WORK_BETWEEN_PAUSES = 1e6;
/** The walk aims this share below the best radius, and less each time it fails. */
const FIRST_STRIDE = 0.1;

export async function minimizeRadius(siting: Siting, context: ShortcutContext): Promise<void> {
  const search = new CenterSearch(siting, context);
  // Where pairs are forbidden, even a first pick can be hard to find.
  if (search.radius === Infinity) return;
  for (let turn = FIRST_TURN; !search.isOver; turn *= 1.5) {
    await search.walkFor(turn);
    await search.boundFor(turn);
  }
}

class CenterSearch {
  radius = Infinity;
  private bound = 0;
  private best: Int32Array;
  private readonly clients: Int32Array;
  private readonly sample: Sample;
  private readonly limits: Limits;
  private stride = FIRST_STRIDE;
  private walk: { readonly walk: CoverWalk; readonly limit: number; members: number } | undefined;
  /** The least limit that a quick look has failed to rule out. */
  private undecided = Infinity;
  private work = 0;

  constructor(
    private readonly siting: Siting,
    private readonly context: ShortcutContext,
  ) {
    this.limits = context.limits;
    this.clients = countedClients(siting);
    this.sample = new Sample(siting);
    this.best = farthestFirst(siting, this.clients);
    this.check(this.best, 0);
  }

  get isOver(): boolean {
    return this.bound >= this.radius || this.limits.expired();
  }

  async walkFor(turn: number): Promise<void> {
    const [end, before] = [this.work + turn, this.radius];
    const members = this.sample.members.length;
    while (this.work < end && !this.isOver && this.best.length > 0) {
      const aim = Math.max(this.radius * (1 - this.stride), this.bound / 2 + this.radius / 2);
      const limit = this.stride < 1e-3 || aim <= this.bound ? this.radius : aim;
      if (this.walk?.limit !== limit) {
        const walk = new CoverWalk(this.siting.siteCount, this.best, this.context.random);
        this.walk = { walk, limit, members: 0 };
      }
      const { walk } = this.walk;
      walk.work = 0;
      for (const row of this.sample.rowsBelow(limit, this.walk.members)) walk.add(row);
      this.walk.members = this.sample.members.length;
      while (!walk.isCovered && walk.work < WORK_BETWEEN_PAUSES) walk.swap();
      this.work += walk.work;
      if (walk.isCovered) this.check(walk.open, limit);
      await this.limits.pause();
    }
    if (this.radius === before && this.sample.members.length < 1.1 * members) this.stride /= 3;
  }

  /** Bisects with quick looks while they settle something, and then branches. */
  async boundFor(turn: number): Promise<void> {
    const end = this.work + turn;
    // The sample has grown since.
    this.undecided += (this.radius - Math.min(this.radius, this.undecided)) / 2;
    while (this.work < end && !this.isOver) {
      const { bound, radius } = this;
      const top = Math.min(radius, this.undecided);
      const isQuick = top - bound > Math.max(0.1 * (radius - bound), 0.002 * radius);
      const aim = isQuick ? bound / 2 + top / 2 : radius - bound < 0.005 * radius ? radius : bound + (radius - bound) / 3;
      const limit = aim > bound ? aim : radius;
      const rows = this.sample.rowsBelow(limit);
      this.work += 20 * rows.reduce((entries, row) => entries + row.length, 100);
      const { sites, isImpossible } = await coveringSites(rows, this.best.length, isQuick ? "quick" : "exact", (entries) => {
        const stop = this.work + turn;
        const expired = (): boolean => {
          this.work += entries;
          return (!isQuick && this.work > stop) || this.limits.expired();
        };
        return { ...this.limits, expired };
      });
      if (isImpossible) {
        this.bound = this.sample.nextDistance(limit, radius);
        this.context.raiseBound(this.bound);
      } else if (sites) this.check(this.filled(sites), limit);
      else if (isQuick) this.undecided = limit;
      else return;
      await this.limits.pause();
    }
  }

  private filled(sites: readonly number[]): Int32Array {
    return Int32Array.from(new Set([...sites, ...this.best])).subarray(0, this.best.length);
  }

  /** Keeps these sites if they are the best. The farthest client of each joins the sample, unless nearer than `limit`. */
  private check(chosen: Int32Array, limit: number): void {
    const { siting, clients } = this;
    const open = Int32Array.from([...siting.existing, ...chosen]);
    const farthest = Array.from(open, () => ({ client: -1, distance: -1 }));
    for (const client of clients) {
      const slot = nearestOf(siting, client, open);
      const distance = siting.distance(client, open[slot]);
      if (distance > farthest[slot].distance) farthest[slot] = { client, distance };
    }
    this.work += clients.length * (2 * open.length + (siting.listed ? 10 : 150));
    const radius = farthest.reduce((most, { distance }) => Math.max(most, distance), 0);
    if (radius < this.radius) {
      [this.radius, this.best] = [radius, chosen.slice()];
      this.context.offer(serveFrom(siting, chosen));
    }
    for (const { client, distance } of farthest) if (distance >= limit) this.sample.add(client, this.radius);
  }
}
