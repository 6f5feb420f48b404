// Swaps sites until they reach every client of a sample. A client that stays out of reach gains weight, which leads the
// walk out of each local optimum: the vertex-weighting tabu search of Zhang, Lü, Su, Li, Fang and Ma (IJCAI 2020).

export class CoverWalk {
  /** In entries read. */
  work = 0;
  /** Since the last client joined. */
  steps = 0;
  readonly open: Int32Array;
  private readonly rows: Int32Array[] = [];
  private readonly clientsOf: number[][];
  private readonly slotOf: Int32Array;
  private readonly weight: number[] = [];
  /** For each client: how many open sites reach it, and the sum of their slots. */
  private readonly covers: number[] = [];
  private readonly slots: number[] = [];
  private readonly uncovered: number[] = [];
  /** For each slot: the weight that only its site reaches. */
  private readonly loss: Float64Array;
  private readonly regained: Float64Array;
  private readonly movedAt: Float64Array;
  private step = 0;

  constructor(
    siteCount: number,
    start: Int32Array,
    private readonly random: () => number,
  ) {
    this.open = start.slice();
    this.clientsOf = Array.from({ length: siteCount }, () => []);
    this.slotOf = new Int32Array(siteCount).fill(-1);
    for (const [slot, site] of start.entries()) this.slotOf[site] = slot;
    this.loss = new Float64Array(start.length);
    this.regained = new Float64Array(start.length);
    this.movedAt = new Float64Array(siteCount).fill(-Infinity);
  }

  get isCovered(): boolean {
    return this.uncovered.length === 0;
  }

  /** A client, by the sites that reach it. */
  add(row: Int32Array): void {
    const client = this.rows.push(row) - 1;
    let [covers, slots] = [0, 0];
    for (const site of row) {
      this.clientsOf[site].push(client);
      if (this.slotOf[site] >= 0) [covers, slots] = [covers + 1, slots + this.slotOf[site]];
    }
    this.weight.push(1);
    this.covers.push(covers);
    this.slots.push(slots);
    if (covers === 0) this.uncovered.push(client);
    if (covers === 1) this.loss[slots]++;
    this.work += 8 * row.length;
    this.steps = 0;
  }

  /** The best swap that reaches one of the clients out of reach. */
  swap(): void {
    const { weight, covers, slots, loss, regained, movedAt, open, uncovered, random } = this;
    const row = this.rows[uncovered[Math.floor(random() * uncovered.length)]];
    const lately = this.step++ - (open.length > 2 ? 1 + +(random() < 0.5) : 0);
    const bySlot = Int32Array.from(open.keys()).sort((a, b) => loss[a] - loss[b]);
    const cheapest = bySlot.find((slot) => movedAt[open[slot]] < lately) ?? bySlot[0];
    let [most, bestSite, bestSlot, ties] = [-Infinity, -1, -1, 0];
    const touched: number[] = [];
    for (const site of row) {
      if (movedAt[site] >= lately) continue;
      const clients = this.clientsOf[site];
      let gain = 0;
      for (let i = 0; i < clients.length; i++) {
        const client = clients[i];
        if (covers[client] === 0) gain += weight[client];
        else if (covers[client] === 1) {
          if (regained[slots[client]] === 0) touched.push(slots[client]);
          regained[slots[client]] += weight[client];
        }
      }
      if (regained[cheapest] === 0) touched.push(cheapest);
      for (let slot = touched.pop(); slot !== undefined; slot = touched.pop()) {
        const change = gain + regained[slot] - loss[slot];
        regained[slot] = 0;
        if (change < most || (slot !== cheapest && movedAt[open[slot]] >= lately)) continue;
        ties = change > most ? 1 : ties + 1;
        if (ties === 1 || random() * ties < 1) [most, bestSite, bestSlot] = [change, site, slot];
      }
      this.work += clients.length + 8;
    }
    this.work += 20 * open.length + 100;
    this.steps++;
    if (bestSite >= 0) this.replace(bestSlot, bestSite);
    for (const client of uncovered) weight[client]++;
  }

  private replace(slot: number, site: number): void {
    const { weight, covers, slots, loss, open, uncovered } = this;
    const leaving = open[slot];
    for (const client of this.clientsOf[leaving]) {
      slots[client] -= slot;
      if (--covers[client] === 0) uncovered.push(client);
      else if (covers[client] === 1) loss[slots[client]] += weight[client];
    }
    loss[slot] = 0;
    for (const client of this.clientsOf[site]) {
      if (covers[client] === 1) loss[slots[client]] -= weight[client];
      if (covers[client]++ === 0) loss[slot] += weight[client];
      slots[client] += slot;
    }
    let kept = 0;
    for (const client of uncovered) if (covers[client] === 0) uncovered[kept++] = client;
    uncovered.length = kept;
    [open[slot], this.slotOf[leaving], this.slotOf[site]] = [site, -1, slot];
    this.movedAt[site] = this.movedAt[leaving] = this.step - 1;
  }
}
