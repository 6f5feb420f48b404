// The capacitated p-median. Packings from the relaxation's sites, and from random changes to the best ones, give picks.
// An exact call leaves the pairs that the bound cannot rule out to the backend.
import type { Infeasibility, MinSumOracle, OracleAnswer, OracleContext, OracleRequest } from "@minnorm/reduction";
import { CostGrid, seededRandom } from "@minnorm/reduction/authoring";
import { freeSites, type Room, type Siting } from "../siting.js";
import { KnapsackRelaxation } from "./knapsack-relaxation.js";
import { explainShortage } from "./loads.js";
import { Packing } from "./packing.js";

const ROUNDS = 8;
const STEPS_A_ROUND = 50;
/** Random changes, for each site to choose and each site there is, up to 50 of those. */
const CHANGES = { quick: 0.05, exact: 6 };

export class CapacityOracle implements MinSumOracle {
  private readonly prices: Float64Array;
  private readonly free: Int32Array;
  private readonly isShort: boolean;
  private readonly random: () => number = seededRandom(0);
  private open: Int32Array;

  constructor(
    private readonly siting: Siting,
    private readonly room: Room,
    private readonly context: OracleContext,
    private readonly explain: () => Infeasibility,
  ) {
    this.prices = new Float64Array(siting.clientCount);
    this.free = freeSites(siting);
    this.open = Int32Array.from([...siting.existing, ...this.free]).subarray(0, siting.k);
    this.isShort = explainShortage(siting, room) !== undefined;
  }

  async minimize(costs: Float64Array, request: OracleRequest): Promise<OracleAnswer> {
    const { siting, room, explain, random, free } = this;
    const { limits, effort, reducedCosts } = request;
    const dearest = this.prices.map((_, client) =>
      costs
        .subarray(client * siting.siteCount, (client + 1) * siting.siteCount)
        .reduce((most, cost) => (cost < Infinity ? Math.max(most, cost) : most), -1),
    );
    if (this.isShort || dearest.includes(-1)) return { infeasible: true, explain };
    const mostToServe = dearest.reduce((a, b) => a + b, 0);
    const penalty = 2 * mostToServe || 1;
    const best: { total: number; selected?: Int32Array } = { total: Infinity };
    let fined = Infinity;
    const pack = async (open: Int32Array): Promise<void> => {
      const packing = new Packing(siting, room, costs, penalty, open);
      while (!limits.expired() && packing.improve()) await limits.pause();
      const { total, selected } = packing;
      if (total <= fined) [fined, this.open] = [total, open];
      const paid = selected?.reduce((sum, e) => sum + costs[e], 0) ?? Infinity;
      if (!selected || paid >= best.total) return;
      [best.total, best.selected] = [paid, selected];
      request.offer(selected);
    };

    await pack(this.open.slice());
    const relaxation = new KnapsackRelaxation(siting, room, costs, this.prices.fill(0));
    const { ascent } = relaxation;
    const grid = new CostGrid(costs);
    const target = (): number => Math.min(best.total, request.cutoff, 0.75 * penalty);
    const isOpen = (): boolean => ascent.bound < grid.boundToReach(grid.roundUp(target())) && !limits.expired();
    for (let round = 0, before = -Infinity; round < ROUNDS && isOpen(); round++) {
      if (ascent.bound - before < 0.01 * (target() - ascent.bound)) break;
      before = ascent.bound;
      ascent.ascend(STEPS_A_ROUND, Math.min(best.total, penalty), target(), limits);
      await pack(relaxation.taken.slice());
    }
    const count = siting.k - siting.existing.length;
    const likely = free.filter((site) => ascent.usage[site] > 0.01);
    for (let change = 0; change < CHANGES[effort] * count * Math.min(50, free.length) && isOpen(); change++) {
      const open = this.open.slice();
      for (let moves = 1 + (change % 2); moves > 0; moves--) {
        const among = random() < 0.7 && likely.length > 0 ? likely : free;
        const site = among[Math.floor(random() * among.length)];
        if (!open.includes(site)) open[siting.k - 1 - Math.floor(random() * count)] = site;
      }
      await pack(open);
    }

    const { selected, total } = best;
    if (!selected && ascent.bound > 0.7 * penalty) return { infeasible: true, explain };
    const lowerBound = Math.min(total, Math.max(0, grid.roundUp(ascent.bound)));
    if (effort === "exact" && lowerBound < Math.min(total, request.cutoff)) {
      const through = relaxation.boundsThroughPairs();
      const useful = costs.map((cost, e) => (through[e] < Math.min(total, request.cutoff) ? cost : Infinity));
      const answer = await this.context.finishOnBackend(useful, { selected, total, lowerBound }, request);
      return answer.infeasible ? { infeasible: true, explain } : answer;
    }
    reducedCosts?.set(relaxation.boundsThroughPairs().map((through) => Math.max(0, through - lowerBound)));
    return { selected, lowerBound, hasReducedCosts: reducedCosts !== undefined };
  }
}
