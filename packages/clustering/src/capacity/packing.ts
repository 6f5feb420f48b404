// Clients packed into given sites, and improved by moving one, exchanging two, and moving a site to suit its clients.
// An overload or a forbidden pair is allowed on the way, at a cost above any real total.
import type { Room, Siting } from "../siting.js";
import { FORGIVEN, fitsIn } from "./loads.js";

export class Packing {
  /** For each client, the place of its site in `open`. */
  private readonly slotOf: Int32Array;
  private readonly loads: Float64Array;
  private readonly forUnit: number;

  /** `open` starts with the sites that exist, and is changed in place. `penalty` is above any real total. */
  constructor(
    private readonly siting: Siting,
    private readonly room: Room,
    private readonly costs: Float64Array,
    private readonly penalty: number,
    readonly open: Int32Array,
  ) {
    this.slotOf = new Int32Array(siting.clientCount);
    this.loads = new Float64Array(open.length);
    this.forUnit = penalty / room.demands.reduce((least, demand) => Math.min(least, demand || Infinity), 1e100);
    this.fill();
  }

  get total(): number {
    const paid = this.slotOf.reduce((sum, slot, client) => sum + this.costOf(client, this.open[slot]), 0);
    return this.loads.reduce((sum, load, slot) => sum + this.fine(this.open[slot], load), paid);
  }

  /** Undefined unless it is feasible. */
  get selected(): Int32Array | undefined {
    const selected = this.slotOf.map((slot, client) => client * this.siting.siteCount + this.open[slot]);
    return selected.every((e) => this.costs[e] < Infinity) && fitsIn(this.room, selected) ? selected : undefined;
  }

  /** One pass of every move. Says whether it gained anything. */
  improve(): boolean {
    const before = this.total;
    for (let client = 0; client < this.slotOf.length; client++) this.moveClient(client);
    for (let slot = this.siting.existing.length; slot < this.open.length; slot++) this.moveSite(slot);
    return this.total < before * (1 - 1e-12);
  }

  private costOf(client: number, site: number): number {
    return Math.min(this.penalty, this.costs[client * this.siting.siteCount + site]);
  }

  private fine(site: number, load: number): number {
    return Math.max(0, load - this.room.capacities[site] * FORGIVEN) * this.forUnit;
  }

  /** What the slot's fine rises by with this much more load. */
  private rise(slot: number, more: number): number {
    return this.fine(this.open[slot], this.loads[slot] + more) - this.fine(this.open[slot], this.loads[slot]);
  }

  /** Those who would lose most by their second choice choose first. */
  private fill(): void {
    const { open, slotOf, loads } = this;
    const { demands } = this.room;
    const regrets = demands.map((_, client) => {
      const [first, second = first] = Float64Array.from(open, (site) => this.costOf(client, site)).sort();
      return second - first;
    });
    for (const client of Int32Array.from(slotOf.keys()).sort((a, b) => regrets[b] - regrets[a])) {
      for (let slot = 0, least = Infinity; slot < open.length; slot++) {
        const cost = this.costOf(client, open[slot]) + this.rise(slot, demands[client]);
        if (cost < least) [slotOf[client], least] = [slot, cost];
      }
      loads[slotOf[client]] += demands[client];
    }
  }

  private moveClient(client: number): void {
    const { open, slotOf, loads } = this;
    const { demands } = this.room;
    const from = slotOf[client];
    const paid = this.costOf(client, open[from]);
    const isOverloaded = this.fine(open[from], loads[from]) > 0;
    const isWanted = (slot: number): boolean =>
      slot !== from && (isOverloaded || this.costOf(client, open[slot]) < paid);
    if (!open.some((_, slot) => isWanted(slot))) return;
    let best = { change: 0, slot: -1, other: -1 };
    const consider = (slot: number, other: number): void => {
      const moved = demands[client] - (other < 0 ? 0 : demands[other]);
      const own = this.costOf(client, open[slot]) - paid;
      const back = other < 0 ? 0 : this.costOf(other, open[from]) - this.costOf(other, open[slot]);
      const change = own + back + this.rise(slot, moved) + this.rise(from, -moved);
      if (change < best.change) best = { change, slot, other };
    };
    for (let slot = 0; slot < open.length; slot++) if (isWanted(slot)) consider(slot, -1);
    for (let other = 0; other < slotOf.length; other++) if (isWanted(slotOf[other])) consider(slotOf[other], other);
    const { slot, other } = best;
    if (slot < 0) return;
    const moved = demands[client] - (other < 0 ? 0 : demands[other]);
    [slotOf[client], loads[slot], loads[from]] = [slot, loads[slot] + moved, loads[from] - moved];
    if (other >= 0) slotOf[other] = from;
  }

  private moveSite(slot: number): void {
    const { open, slotOf } = this;
    const totals = this.room.capacities.map((_, site) => this.fine(site, this.loads[slot]));
    for (let client = 0; client < slotOf.length; client++) {
      if (slotOf[client] !== slot) continue;
      for (let site = 0; site < totals.length; site++) totals[site] += this.costOf(client, site);
    }
    for (let site = 0; site < totals.length; site++)
      if (totals[site] < totals[open[slot]] && !open.includes(site)) open[slot] = site;
  }
}
