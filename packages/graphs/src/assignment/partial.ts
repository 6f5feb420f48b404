// The Dulmage-Mendelsohn decomposition. In every largest matching, the sellers that an unmatched buyer can reach are
// filled by the buyers that it can reach, and all other buyers are matched elsewhere. Swapping the roles in the first
// part gives a market in which everyone must be served, and whose solutions are exactly the largest matchings.
import { groupArcs, tailsOf } from "../network.js";
import { elementsOf, type Market } from "./market.js";
import { Matching } from "./matching.js";

export function largestMatchingsOf(market: Market, costs: Float64Array): Market {
  const { seller, capacity } = market;
  const element = elementsOf(market);
  const buyerCount = market.demand.length;
  const matching = new Matching(market);
  matching.begin(Float64Array.from(element, (e) => (costs[e] < Infinity ? 0 : Infinity)));
  const inSurplus = new Uint8Array(buyerCount);
  for (let buyer = 0; buyer < buyerCount; buyer++) {
    if (matching.augment(buyer) < Infinity) continue;
    inSurplus[buyer] = 1;
    for (const scarce of matching.settled.subarray(0, matching.settledCount)) {
      // No later path can gain by passing through here, and this price keeps searches out.
      matching.price[scarce] = Infinity;
      for (const order of matching.ordersAt(scarce)) inSurplus[order] = 1;
    }
  }
  if (!inSurplus.includes(1)) return market;

  // The new buyers are the old ones, then the old sellers; the new sellers are the old ones, then the old buyers.
  const isScarce = (s: number): boolean => matching.price[s] === Infinity;
  const buyer = tailsOf({ start: market.start, head: seller, element });
  const tail = buyer.map((b, arc) => {
    if (costs[element[arc]] === Infinity || isScarce(seller[arc]) !== (inSurplus[b] === 1)) return -1;
    return inSurplus[b] ? buyerCount + seller[arc] : b;
  });
  const head = buyer.map((b, arc) => (inSurplus[b] ? capacity.length + b : seller[arc]));
  const arcs = groupArcs(buyerCount + capacity.length, tail, head, element);
  return {
    start: arcs.start,
    seller: arcs.head,
    element: arcs.element,
    demand: Int32Array.from([...inSurplus.map((is) => 1 - is), ...matching.seats.map((n, s) => (isScarce(s) ? n : 0))]),
    capacity: Int32Array.from([...capacity, ...inSurplus]),
  };
}
