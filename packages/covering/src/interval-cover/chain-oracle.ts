// Min-sum interval cover by one sweep, O(n log n). A cover is a chain: in order of their ends, each interval starts
// no later than the one before it ends. So an interval may follow any in a range of positions just before its own,
// and the cheapest of those is on a stack that keeps only the chains which nothing later undercuts.
import type { Infeasibility, MinSumOracle, OracleAnswer, OracleRequest } from "@minnorm/reduction";
import FlatQueue from "flatqueue";
import { firstWhere, type Line } from "./line.js";

/** Position 0 is the empty chain. The last position stands for the end of the target. */
interface Chains {
  /** By position; -1 for the first and the last. */
  readonly element: Int32Array;
  /** The first position that each may follow. */
  readonly earliest: Int32Array;
  /** It may follow only those in the same block as that one. There is one block until `keepCheapest` parts it. */
  readonly block: Int32Array;
}

export function chainsOf(line: Line): Chains {
  const { byEnd, start, end, from, to } = line;
  const reaching = (point: number): number => 1 + firstWhere(byEnd.length, (i) => end[byEnd[i]] >= point);
  const element = new Int32Array(byEnd.length + 2).fill(-1);
  element.set(byEnd, 1);
  const earliest = element.map((e) => (e < 0 ? reaching(to) : start[e] <= from ? 0 : reaching(start[e])));
  return { element, earliest, block: new Int32Array(element.length) };
}

export class ChainOracle implements MinSumOracle {
  /** By position: the cost of the cheapest chain that ends there, and its link before. */
  private readonly total: Float64Array;
  private readonly previous: Int32Array;
  private readonly stack: Int32Array;
  private stackSize = 0;

  constructor(
    private readonly line: Line,
    private chains: Chains,
    private readonly explain: () => Infeasibility,
  ) {
    this.total = new Float64Array(chains.element.length);
    this.previous = new Int32Array(chains.element.length);
    this.stack = new Int32Array(chains.element.length);
  }

  minimize(costs: Float64Array, { reducedCosts }: OracleRequest): OracleAnswer {
    const { total, previous, stack } = this;
    const { element, earliest, block } = this.chains;
    const last = element.length - 1;
    let size = 1;
    for (let position = 1; position <= last; position++) {
      const first = earliest[position];
      let low = 0;
      for (let high = size; low < high; ) {
        const middle = (low + high) >> 1;
        if (stack[middle] < first) low = middle + 1;
        else high = middle;
      }
      const follows = low < size && block[stack[low]] === block[first];
      previous[position] = stack[low];
      total[position] = follows ? total[stack[low]] + (position < last ? costs[element[position]] : 0) : Infinity;
      if (position === last || total[position] === Infinity) continue;
      // Chains of equal cost stay, as `keepCheapest` needs them all.
      while (block[stack[size - 1]] === block[position] && total[stack[size - 1]] > total[position]) size--;
      stack[size++] = position;
    }
    this.stackSize = size;
    if (total[last] === Infinity) return { infeasible: true, explain: this.explain };

    const chain: number[] = [];
    for (let position = previous[last]; position > 0; position = previous[position]) chain.push(element[position]);
    const selected = this.line.withoutSpare(chain.reverse());
    if (reducedCosts) this.writeReducedCosts(costs, reducedCosts);
    return { selected, lowerBound: total[last], hasReducedCosts: true };
  }

  /** Only what is left on the stack can be in a cheapest cover, and its runs of equal cost are the new blocks. */
  keepCheapest(): Int32Array {
    const { total } = this;
    const { element, earliest, block } = this.chains;
    const kept = Int32Array.from([...this.stack.subarray(0, this.stackSize), element.length - 1]);
    const blocks = new Int32Array(kept.length);
    for (let i = 1; i < kept.length; i++) {
      blocks[i] = blocks[i - 1] + +(block[kept[i]] !== block[kept[i - 1]] || total[kept[i]] !== total[kept[i - 1]]);
    }
    this.chains = {
      element: kept.map((position) => element[position]),
      earliest: kept.map((position) => firstWhere(kept.length, (i) => kept[i] >= earliest[position])),
      block: blocks,
    };
    return this.chains.element.subarray(1, -1);
  }

  /** Sweeps back, for the cheapest way to finish after each position. Ignoring blocks can only lower it. */
  private writeReducedCosts(costs: Float64Array, into: Float64Array): void {
    const { total } = this;
    const { element, earliest } = this.chains;
    const last = element.length - 1;
    const finishes = new FlatQueue<number>();
    finishes.push(earliest[last], 0);
    into.fill(Infinity);
    for (let position = last - 1; position > 0; position--) {
      while ((finishes.peek() ?? 0) > position) finishes.pop();
      const after = finishes.peekValue() ?? Infinity;
      into[element[position]] = Math.max(0, total[position] + after - total[last]);
      if (after < Infinity) finishes.push(earliest[position], after + costs[element[position]]);
    }
  }
}
