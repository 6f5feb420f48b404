// Best-first branch and bound on the problem's own oracle. Each side of a split is one more priced row. The keys that
// split best are the reduced costs at somewhat lower and higher prices: they single out the elements that come in, or
// go out, as the price passes its best value.
import FlatQueue from "flatqueue";
import { PriceSearch } from "./price-search.js";
import { inPart, inWhole, narrowedTo, type PricedPart, withRow } from "./priced-part.js";
import { type Split, splitsOf } from "./splits.js";

/** Beyond these, the backend does better. */
const MAX_PRICED_RULES = 3;
const MAX_SPLITS = 200;
const MAX_DEPTH = 16;
const PRICE_SHIFT = 0.5;
/** A split is taken at once if the shares of the gap that its sides close have this product. */
const GOOD_GAIN = 0.4;
const WORTH_NARROWING = 0.7;

export async function branchAndPrice(root: PriceSearch): Promise<void> {
  const { problem, request } = root;
  if (!root.isExact || root.prices.filter((price) => price > 0).length > MAX_PRICED_RULES) return;
  const queue = new FlatQueue<PriceSearch>();
  queue.push(root, root.bound);
  // The least bound of what has been dropped, or cannot be split.
  let rest = Infinity;

  async function evaluate(part: PricedPart, costs: Float64Array): Promise<PriceSearch> {
    const offer = (selected: ArrayLike<number>): void => root.add(inPart(root.part, inWhole(part, selected)), true);
    const search = new PriceSearch(problem, part, costs, { ...request, cutoff: root.cutoff, offer });
    await search.ascend();
    return search;
  }

  /** Tries each split, and takes the one whose two sides gain most. */
  async function childrenOf(node: PriceSearch): Promise<PriceSearch[]> {
    const through = new Float64Array(node.costs.length).fill(-Infinity);
    const sides: Float64Array[] = [];
    for (const factor of [1 - PRICE_SHIFT, 1 + PRICE_SHIFT, 1]) {
      const reducedCosts = new Float64Array(through.length);
      const prices = node.prices.map((price, row) => (row < root.prices.length ? factor * price : price));
      const from = await node.callAt(prices, { reducedCosts });
      for (let e = 0; e < through.length; e++) through[e] = Math.max(through[e], from + reducedCosts[e]);
      sides.push(reducedCosts);
    }
    const { enough } = root;
    const kept = Int32Array.from(through.keys()).filter((e) => through[e] < enough && node.costs[e] < Infinity);
    const isNarrowed = kept.length <= WORTH_NARROWING * through.length;
    const part = isNarrowed ? narrowedTo(kept, node.learnt) : node.learnt;
    const costs = isNarrowed ? Float64Array.from(kept, (e) => node.costs[e]) : node.costs;
    if (isNarrowed) rest = Math.min(rest, enough);

    const sidesOf = async ({ keys, level, count }: Split): Promise<PriceSearch[]> => {
      const counts = (e: number): number => +(keys[isNarrowed ? kept[e] : e] > level);
      const fewer =
        count > 0
          ? evaluate(withRow(part, counts, count), costs)
          : evaluate(
              part,
              costs.map((cost, e) => (counts(e) ? Infinity : cost)),
            );
      return [
        await fewer,
        await evaluate(
          withRow(part, (e) => -counts(e), -count - 1),
          costs,
        ),
      ];
    };
    const gainOf = ({ lowerBound }: PriceSearch): number =>
      Math.max(1e-6, root.enough < Infinity ? Math.min(1, (lowerBound - node.bound) / (root.enough - node.bound)) : 0);
    let best = { children: [] as PriceSearch[], gain: 0 };
    for (const split of splitsOf(node, [sides[0], sides[1], node.costs])) {
      const children = await sidesOf(split);
      const gain = gainOf(children[0]) * gainOf(children[1]);
      if (!(gain <= best.gain)) best = { children, gain };
      if (gain > GOOD_GAIN) break;
    }
    return best.children;
  }

  for (let splits = 0; splits < MAX_SPLITS && !request.limits.expired(); splits++) {
    const bound = queue.peekValue() ?? Infinity;
    if (root.reaches(bound)) break;
    const node = queue.pop() as PriceSearch;
    const children = node.prices.length < root.prices.length + MAX_DEPTH ? await childrenOf(node) : [];
    for (const child of children) queue.push(child, Math.max(bound, child.lowerBound));
    if (children.length > 0) continue;
    rest = Math.min(rest, bound);
    break;
  }
  root.bound = Math.max(root.bound, Math.min(rest, queue.peekValue() ?? Infinity));
}
