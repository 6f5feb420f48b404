// k-center. Both picks and bounds come from covering a sample of the clients within a radius. Whenever sites cover the
// sample but not everyone, the worst-served clients join it. The two sides take turns, with ever more work each.
import type { Limits, ShortcutContext } from "@minnorm/reduction";
import { countedClients, nearestOf, type Siting, serveFrom } from "../siting.js";
import { CoverWalk } from "./cover-walk.js";
import { coveringSites } from "./covering-sites.js";
import { farthestFirst } from "./farthest-first.js";
import { coverFractionally, leftShort } from "./fractional-cover.js";
import { Sample } from "./sample.js";

/** In entries read. */
const FIRST_TURN = 1e6;
/** The walk's work for each unit that the bound has just taken. */
const WALK_SHARE = 1.5;
/** With a wider gap than this, branching would not close it. */
const BRANCHING_GAP = 0.04;
/** The least gain, as a share of the bound, that a fractional cover is tried for. */
const RESOLUTION = 0.001;
const MAX_FAILURES = 4;
const WORK_BETWEEN_PAUSES = 1e6;
/** The walk aims this share below the best radius, and less each time it fails. */
const FIRST_STRIDE = 0.2;
/** Swaps without a cover, for each site, that count as failing. */
const PATIENCE = 20;
const MIN_STRIDE = 0.002;

export async function minimizeRadius(siting: Siting, context: ShortcutContext): Promise<void> {
  const search = new CenterSearch(siting, context);
  // Where pairs are forbidden, even a first pick can be hard to find.
  if (search.radius === Infinity) return;
  for (let turn = FIRST_TURN, boundWork = 0; !search.isOver; turn *= 1.5) {
    await search.walkFor(Math.max(turn, WALK_SHARE * boundWork));
    const before = search.work;
    await search.boundFor(turn);
    boundWork = search.work - before;
  }
}

class CenterSearch {
  radius = Infinity;
  work = 0;
  private bound = 0;
  private best: Int32Array;
  private readonly clients: Int32Array;
  private readonly sample: Sample;
  private readonly limits: Limits;
  private stride = FIRST_STRIDE;
  private walk: { readonly walk: CoverWalk; readonly limit: number; members: number } | undefined;
  private nextLimit = 0;
  private failures = 0;
  /** Fractional covers rest until the sample is larger than this. */
  private relaxedUpTo = 0;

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
    const end = this.work + turn;
    while (this.work < end && !this.isOver && this.best.length > 0) {
      const aim = Math.max(this.radius * (1 - this.stride), this.bound / 2 + this.radius / 2);
      const limit = this.stride < MIN_STRIDE || aim <= this.bound ? this.radius : aim;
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
      if (walk.isCovered) {
        this.check(walk.open, limit);
      } else if (walk.steps > PATIENCE * this.best.length) this.stride = (1 - limit / this.radius) / 2;
      await this.limits.pause();
    }
  }

  /** By fractional covers while they gain something, and then by branching. */
  async boundFor(turn: number): Promise<void> {
    const end = this.work + turn;
    while (this.work < end && !this.isOver) {
      const { bound, radius, sample } = this;
      if (sample.members.length > this.relaxedUpTo) await this.relax();
      else if (radius - bound > BRANCHING_GAP * radius && this.stride > MIN_STRIDE) return;
      else if (!(await this.branch(turn))) return;
      await this.limits.pause();
    }
  }

  private async relax(): Promise<void> {
    const { sample, siting, clients, radius } = this;
    const limit =
      Math.min(radius, this.nextLimit > this.bound ? this.nextLimit : this.bound / 2 + radius / 2) || radius;
    const [members, rows, count] = [sample.needing(limit), sample.rowsBelow(limit), this.best.length];
    if (rows.some((row) => row.length === 0) || (count === 0 && rows.length > 0)) return this.ruleOut(limit);
    const prices = Float64Array.from(members, ({ price }) => price);
    const cover = await coverFractionally(rows, prices, count, this.limits);
    for (const [at, member] of members.entries()) member.price = prices[at];
    const isRuledOut = cover.needed > count;
    if (isRuledOut) this.ruleOut(limit);
    const before = sample.members.length;
    for (const client of leftShort(siting, clients, cover, limit)) sample.add(client, radius);
    this.work += cover.work + clients.length * cover.shares.length;
    // In the plane, the sites needed fall as the square of the radius.
    const guess = limit * Math.sqrt(Math.max(0, cover.needed) / count) * (1 - RESOLUTION);
    this.nextLimit = Math.max(Math.min(guess, 1.05 * limit), this.bound * (1 + RESOLUTION));
    const hasStalled = !isRuledOut && sample.members.length < 1.01 * before + 1;
    this.failures = isRuledOut ? 0 : this.failures + (hasStalled ? 2 : 1);
    if (this.failures >= MAX_FAILURES) [this.relaxedUpTo, this.failures] = [1.15 * sample.members.length, 0];
  }

  /** Says whether it has settled anything within this much work. */
  private async branch(turn: number): Promise<boolean> {
    const { bound, radius } = this;
    const aim = radius - bound < 0.005 * radius ? radius : bound + (radius - bound) / 3;
    const limit = aim > bound ? aim : radius;
    const rows = this.sample.rowsBelow(limit);
    this.work += 40 * rows.reduce((entries, row) => entries + row.length, 100);
    const stop = this.work + turn;
    const { sites, isImpossible } = await coveringSites(rows, this.best.length, "exact", (entries) => {
      const expired = (): boolean => {
        this.work += Math.max(entries, WORK_BETWEEN_PAUSES);
        return this.work > stop || this.limits.expired();
      };
      return { ...this.limits, expired };
    });
    if (isImpossible) this.ruleOut(limit);
    else if (sites) this.check(this.filled(sites), limit);
    return isImpossible === true || sites !== undefined;
  }

  /** No sites are nearer than `limit` to every member. */
  private ruleOut(limit: number): void {
    this.bound = this.sample.nextDistance(limit, this.radius);
    this.context.raiseBound(this.bound);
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
