// At the best prices a mixture of subsets meets the rows, and it has fractionally many of some set of elements. One
// element is a poor set, as a near twin can stand in for it. So a set is all the elements above a level of some key.
import { bestPrices } from "./best-prices.js";
import type { PriceSearch } from "./price-search.js";

export interface Split {
  /** The set is the elements whose key is above the level. */
  readonly keys: ArrayLike<number>;
  readonly level: number;
  /** The mixture has more of them than this, and less than one more. */
  readonly count: number;
}

const FRACTIONAL = 1e-10;

/** For each list of keys, the level in the widest gap that has a fractional count. Failing all, one element. */
export function splitsOf({ columns, costs }: PriceSearch, keyLists: readonly Float64Array[]): Split[] {
  const { shares = [], isUnbounded = true } = columns.length > 0 ? bestPrices(columns) : {};
  if (isUnbounded) return [];
  const used = new Map<number, number>();
  for (const [at, { selected }] of columns.entries())
    for (const e of shares[at] > 0 ? selected : []) used.set(e, (used.get(e) ?? 0) + shares[at]);
  const doubtOf = (count: number): number => Math.abs(count - Math.round(count));
  const fractional = [...used].filter(([, share]) => doubtOf(share) > FRACTIONAL);
  const splits = keyLists.flatMap((keys): Split[] => {
    const ordered = fractional.toSorted(([a], [b]) => keys[b] - keys[a]);
    let [best, level] = [0, Number.NaN];
    for (let at = 1, count = 0; at < ordered.length; at++) {
      count += ordered[at - 1][1];
      const [above, below] = [keys[ordered[at - 1][0]], keys[ordered[at][0]]];
      const score = doubtOf(count) > FRACTIONAL ? (above - below) * doubtOf(count) : 0;
      if (score > best) [best, level] = [score, (above + below) / 2];
    }
    const count = [...used].reduce((sum, [e, share]) => (keys[e] > level ? sum + share : sum), 0);
    return doubtOf(count) > FRACTIONAL ? [{ keys, level, count: Math.floor(count) }] : [];
  });
  if (splits.length > 0 || fractional.length === 0) return splits;
  const [element] = fractional.reduce((a, b) => (doubtOf(b[1]) > doubtOf(a[1]) ? b : a));
  return [{ keys: new Uint8Array(costs.length).fill(1, element, element + 1), level: 0, count: 0 }];
}
