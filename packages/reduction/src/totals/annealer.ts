import { type Buckets, bucketsBy } from "../algorithms/buckets.js";
import type { Walk } from "../problem.js";
import type { Core } from "./core.js";
import type { Penalty } from "./penalty.js";

const MAX_CHANGED = 16;
const JOURNAL_ROOM = 1024;

function membersOf(chosen: Uint8Array): number[] {
  const members: number[] = [];
  for (let e = chosen.indexOf(1); e >= 0; e = chosen.indexOf(1, e + 1)) members.push(e);
  return members;
}

/** The state of an annealing run, and its inner loop. It starts from the leader. */
export class Annealer {
  private readonly chosen: Uint8Array;
  private readonly walk: Walk;
  private readonly owned: Buckets;
  /** The owners that had a penalty not long ago. */
  private readonly penalised: Int32Array;
  private penalisedCount = 0;
  /** By owner. */
  private readonly totals: Float64Array;
  private readonly penalties: Float64Array;
  /** Zero between steps. */
  private readonly shifts: Float64Array;
  private readonly changed: Int32Array = new Int32Array(MAX_CHANGED);
  /** The state with the least penalty, and among those the least weighted sum. Both are measured from the present. */
  private readonly record: Uint8Array;
  /** The elements changed since the record, which spares copying the whole state unless they are too many. */
  private readonly journal: Int32Array = new Int32Array(JOURNAL_ROOM + 1);
  private journalLength = 0;
  private recordPenalty = 0;
  private recordWeighted = 0;
  private isRecordNew = false;

  constructor(
    private readonly core: Core,
    private readonly weights: Float64Array,
    private penalty: Penalty,
    private readonly random: () => number,
  ) {
    const { problem, search, ownerOf } = core;
    const start = core.placesOf(search.leader.selected);
    this.walk = problem.createWalk?.(start, random) as Walk;
    this.owned = bucketsBy(
      ownerOf.map((owner, e) => (problem.costs[e] < Infinity ? owner : -1)),
      weights.length,
    );
    this.penalised = new Int32Array(weights.length);
    this.chosen = new Uint8Array(ownerOf.length);
    this.record = new Uint8Array(ownerOf.length);
    this.totals = new Float64Array(weights.length);
    this.shifts = new Float64Array(weights.length);
    for (const e of start) {
      this.chosen[e] = 1;
      this.totals[ownerOf[e]] += problem.costs[e];
    }
    this.record.set(this.chosen);
    this.penalties = this.totals.map((total) => penalty.at(total));
  }

  /** The record to beat becomes that of these totals. */
  setPenalty(penalty: Penalty, best: Float64Array): void {
    this.penalty = penalty;
    this.penalties.set(this.totals.map((total) => penalty.at(total)));
    this.recordPenalty = best.reduce((sum, total, index) => sum + (penalty.at(total) - this.penalties[index]), 0);
  }

  get current(): number[] {
    return membersOf(this.chosen);
  }

  /** The present totals, largest first. */
  get sorted(): Float64Array {
    return this.totals.toSorted().reverse();
  }

  takeRecord(): number[] | undefined {
    if (!this.isRecordNew) return undefined;
    this.isRecordNew = false;
    return membersOf(this.record);
  }

  /** Counts the uphill steps that were proposed and taken. `leastRise` is the smallest of them, or 0. */
  run(steps: number, temperature: number, share: number): { uphill: number; taken: number; leastRise: number } {
    const { walk, changed, chosen, totals, shifts, penalties, weights, penalty, random } = this;
    const { ownerOf } = this.core;
    const { costs } = this.core.problem;
    const noise = 1e-11 * totals.reduce((sum, total) => sum + Math.abs(total) / totals.length, 0);
    const owners = new Int32Array(MAX_CHANGED);
    const moves = new Float64Array(MAX_CHANGED);
    let uphill = 0;
    let taken = 0;
    let leastRise = Infinity;
    for (let step = 0; step < steps; step++) {
      const count = walk.propose(this.drawElement(step), changed);
      for (let i = 0; i < count; i++) {
        const e = changed[i];
        shifts[ownerOf[e]] += chosen[e] ? -costs[e] : costs[e];
      }
      let ownerCount = 0;
      let weighted = 0;
      let penalised = 0;
      for (let i = 0; i < count; i++) {
        const owner = ownerOf[changed[i]];
        const shift = shifts[owner];
        if (shift === 0) continue;
        shifts[owner] = 0;
        owners[ownerCount] = owner;
        moves[ownerCount++] = shift;
        weighted += weights[owner] * shift;
        penalised += penalty.at(totals[owner] + shift) - penalties[owner];
      }
      const rise = (1 - share) * weighted + share * penalised;
      if (count === 0 || !(rise < Infinity)) continue;
      if (rise > noise) {
        uphill++;
        if (rise < leastRise) leastRise = rise;
        if (rise > 12 * temperature || random() > Math.exp(-rise / temperature)) continue;
        taken++;
      }

      walk.accept(changed, count);
      for (let i = 0; i < count; i++) {
        chosen[changed[i]] ^= 1;
        if (this.journalLength <= JOURNAL_ROOM) this.journal[this.journalLength++] = changed[i];
      }
      for (let i = 0; i < ownerCount; i++) {
        totals[owners[i]] += moves[i];
        penalties[owners[i]] = penalty.at(totals[owners[i]]);
      }
      this.recordPenalty -= penalised;
      this.recordWeighted -= weighted;
      if (this.recordPenalty > noise || (this.recordPenalty >= -noise && this.recordWeighted > noise))
        this.keepRecord();
    }
    return { uphill, taken, leastRise: uphill > 0 ? leastRise : 0 };
  }

  /** Every other step starts from an owner with a penalty, as those may be only a few. */
  private drawElement(step: number): number {
    const { penalised, penalties, random } = this;
    const { start, members } = this.owned;
    if (step % (64 + 2 * penalties.length) === 0) {
      this.penalisedCount = 0;
      for (let owner = 0; owner < penalties.length; owner++) {
        if (penalties[owner] > 0 && start[owner + 1] > start[owner]) penalised[this.penalisedCount++] = owner;
      }
    }
    if (step & 1 || this.penalisedCount === 0) return members[Math.floor(random() * members.length)];
    const owner = penalised[Math.floor(random() * this.penalisedCount)];
    return members[start[owner] + Math.floor(random() * (start[owner + 1] - start[owner]))];
  }

  private keepRecord(): void {
    const { record, journal, journalLength } = this;
    if (journalLength > JOURNAL_ROOM) record.set(this.chosen);
    else for (let i = 0; i < journalLength; i++) record[journal[i]] ^= 1;
    this.journalLength = 0;
    this.recordPenalty = 0;
    this.recordWeighted = 0;
    this.isRecordNew = true;
  }
}
