// Open sites under a price for each level, improved by swaps. One pass over the clients near a closed site finds its best
// swap from each one's two nearest open sites, as in Schubert and Rousseeuw's FasterPAM.
import { LEVEL_COUNT } from "../space.js";
import type { ClientBlocks, Reach } from "./client-blocks.js";

/** The level of a client's site where it has none. */
const NO_SITE = LEVEL_COUNT - 1;

export class Swaps {
  total = 0;
  /** For each client: the levels of its two nearest open sites, and their slots. */
  readonly first: Int32Array;
  readonly second: Int32Array;
  readonly firstSlot: Int32Array;
  /** For each slot: what closing its site would add. */
  readonly loss: Float64Array;
  private readonly secondSlot: Int32Array;
  private readonly regained: Float64Array;
  private reach: Reach | undefined;

  /** `open` is changed in place. Its first `fixed` sites stay. */
  constructor(
    private readonly blocks: ClientBlocks,
    readonly open: Int32Array,
    private readonly fixed: number,
    private readonly prices: Float64Array,
  ) {
    [this.first, this.second, this.firstSlot, this.secondSlot] = [0, 0, 0, 0].map(() => new Int32Array(blocks.count));
    this.loss = new Float64Array(open.length);
    this.regained = new Float64Array(open.length);
    for (let c = 0; c < blocks.count; c++) this.serve(c);
    this.addUp();
  }

  /** Makes the best swap that opens this site, if that gains anything. */
  tryOpening(site: number): boolean {
    const { blocks, prices, first, second, firstSlot, loss, regained, open } = this;
    if (open.includes(site)) return false;
    const { found, foundLevels, weights } = blocks;
    this.reach ??= blocks.reaching(second);
    let gain = 0;
    regained.fill(0);
    for (let i = 0, count = blocks.gather(this.reach, site); i < count; i++) {
      const c = found[i];
      const own = prices[foundLevels[i]];
      const paid = prices[first[c]];
      if (own < paid) gain += weights[c] * (paid - own);
      regained[firstSlot[c]] += weights[c] * (prices[second[c]] - Math.max(own, paid));
    }
    let [best, most] = [-1, 1e-7 * this.total];
    for (let slot = this.fixed; slot < open.length; slot++) {
      const change = gain + regained[slot] - loss[slot];
      if (change > most) [best, most] = [slot, change];
    }
    if (best < 0) return false;
    const [before, leaving] = [this.total, open[best]];
    this.replace(best, site);
    // Where prices span many magnitudes, the gain may have been rounding.
    if (this.total >= before) this.replace(best, leaving);
    return this.total < before;
  }

  replace(slot: number, site: number): void {
    this.open[slot] = site;
    for (let c = 0; c < this.blocks.count; c++) {
      if (this.firstSlot[c] === slot || this.secondSlot[c] === slot) this.serve(c);
      else this.consider(c, slot);
    }
    this.addUp();
  }

  private serve(c: number): void {
    this.first[c] = this.second[c] = NO_SITE;
    for (let slot = 0; slot < this.open.length; slot++) this.consider(c, slot);
  }

  private consider(c: number, slot: number): void {
    const { first, second, firstSlot, secondSlot } = this;
    const level = this.blocks.levelOf(c, this.open[slot]);
    if (level >= second[c]) return;
    const isNearest = level < first[c];
    second[c] = isNearest ? first[c] : level;
    secondSlot[c] = isNearest ? firstSlot[c] : slot;
    if (!isNearest) return;
    first[c] = level;
    firstSlot[c] = slot;
  }

  private addUp(): void {
    const { first, second, firstSlot, loss, prices } = this;
    const { weights } = this.blocks;
    let total = 0;
    loss.fill(0);
    for (let c = 0; c < weights.length; c++) {
      total += weights[c] * prices[first[c]];
      loss[firstSlot[c]] += weights[c] * (prices[second[c]] - prices[first[c]]);
    }
    this.total = total;
    this.reach = undefined;
  }
}
