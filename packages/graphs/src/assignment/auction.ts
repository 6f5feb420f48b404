// Bertsekas's auction with ε-scaling, used only for its prices. Where costs are distances, the last augmenting paths
// cross the whole matrix; from an auction's prices they are short. Exactness never depends on it.
import type { Limits } from "@minnorm/reduction";
import type { Matching } from "./matching.js";

const PHASES = 4;
const SHRINKING = 4;
/** A phase that needs more bids than this for each buyer is a price war, or has no end at all. */
const MAX_BIDS = 60;
/** The last few buyers would take most of the bids, and cost augmenting paths little. */
const LEFT_OUT = 8;
const BIDS_BETWEEN_CHECKS = 1024;

/** For a market in which every buyer and every seller has exactly one partner. Needs a `begin` before and after. */
export async function auctionPrices(
  { market, price, shortlists }: Matching,
  costs: Float64Array,
  firstIncrement: number,
  limits: Limits,
): Promise<void> {
  const { seller } = market;
  const { arcs, first, length, rest } = shortlists;
  const holder = new Int32Array(price.length);
  const runPhase = (increment: number): boolean => {
    holder.fill(-1);
    let bidsLeft = MAX_BIDS * holder.length;
    for (let newcomer = 0; newcomer < holder.length - LEFT_OUT; newcomer++) {
      for (let buyer = newcomer; buyer >= 0; ) {
        let best = Infinity;
        let second = rest[buyer];
        let wanted = -1;
        for (let i = first[buyer], end = i + length[buyer]; i < end; i++) {
          const value = costs[arcs[i]] + price[seller[arcs[i]]];
          if (value < best) {
            second = Math.min(second, best);
            best = value;
            wanted = seller[arcs[i]];
          } else if (value < second) second = value;
        }
        if (wanted < 0 || --bidsLeft < 0 || (bidsLeft % BIDS_BETWEEN_CHECKS === 0 && limits.expired())) return false;
        if (best > rest[buyer] + increment) {
          shortlists.refresh(buyer, costs, price);
          continue;
        }
        price[wanted] += Math.min(Math.max(0, second - best), 16 * firstIncrement) + increment;
        const outbid = holder[wanted];
        holder[wanted] = buyer;
        buyer = outbid;
      }
    }
    return true;
  };
  for (let phase = 0; phase < PHASES && runPhase(firstIncrement / SHRINKING ** phase); phase++) await limits.pause();
}
