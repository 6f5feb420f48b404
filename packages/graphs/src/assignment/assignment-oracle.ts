import type {
  Infeasibility,
  MinSumOracle,
  OracleAnswer,
  OracleRequest,
  OrderAnswer,
  OrderRequest,
} from "@minnorm/reduction";
import { auctionPrices } from "./auction.js";
import { LeximaxDescent } from "./leximax-descent.js";
import { arcsWhere, type Market, withArcs } from "./market.js";
import { Matching } from "./matching.js";
import { WarmStarts } from "./warm-starts.js";

/** A small market has few orders, and must look at them sooner. */
const ORDERS_BETWEEN_CHECKS = { small: 8, large: 32 };
const LARGE_MARKET = 200;
const SETTLED_BETWEEN_CHECKS = 800;
const MIN_FOR_AUCTION = 50;
/** A smaller market is solved again in less time than choosing a start takes. */
const MIN_FOR_WARM_STARTS = 50;
/** Old prices more than this many times the new total would bring their rounding into it. */
const MAX_PRICE_RATIO = 16;

/** Buyers who together need more seats than the only sellers open to them have. */
export type ExplainShortage = (buyers: number[], sellers: number[]) => Infeasibility;

/** Minimum-cost assignments, warm-started from the prices and pairs of an earlier call. */
export class AssignmentOracle implements MinSumOracle {
  private matching: Matching;
  private arcCosts: Float64Array | undefined;
  private warmStarts: WarmStarts | undefined;
  private hasPrices = false;
  /** The prices were made for these costs alone, so none exceeds the total. */
  private pricesAreFresh = true;
  private suitsAuction: boolean;
  /** Set by `keepCheapest`: the sellers whose seats must all be taken. */
  private required: Uint8Array | undefined;

  constructor(
    market: Market,
    private readonly elementCount: number,
    private readonly explain: ExplainShortage,
  ) {
    this.matching = new Matching(market);
    const isOne = (count: number): boolean => count === 1;
    const { demand } = market;
    const { seats, fillsAllSeats } = this.matching;
    this.suitsAuction = demand.length >= MIN_FOR_AUCTION && fillsAllSeats && demand.every(isOne) && seats.every(isOne);
    if (demand.length >= MIN_FOR_WARM_STARTS) this.warmStarts = new WarmStarts(this.matching);
  }

  async minimize(costs: Float64Array, request: OracleRequest): Promise<OracleAnswer> {
    const arcCosts = this.costsByArc(costs);
    const { matching, warmStarts } = this;
    const isNear = warmStarts?.restore(arcCosts) ?? true;
    const warmDual = isNear && this.hasPrices && matching.fillsAllSeats ? matching.begin(arcCosts) : 0;
    this.pricesAreFresh = !(warmDual > 0);
    if (this.pricesAreFresh) warmStarts?.restorePairs();
    let stopped = await this.augmentAll(
      arcCosts,
      this.pricesAreFresh ? this.beginCold(arcCosts) : warmDual,
      request,
      true,
    );
    if (!stopped && !this.isAccurateAt(this.totalOf(arcCosts))) {
      this.pricesAreFresh = true;
      stopped = await this.augmentAll(arcCosts, this.beginCold(arcCosts), request, false);
    }
    this.hasPrices = !stopped?.infeasible;
    const answer = stopped ?? this.answer(costs, arcCosts, request);
    if (this.hasPrices) warmStarts?.save();
    return answer;
  }

  minimizeInOrder(costs: Float64Array, request: OrderRequest): Promise<OrderAnswer> {
    const { market, seats } = this.matching;
    return new LeximaxDescent(market, seats, costs, request.start).run(request);
  }

  /** Returns an answer if it ends before every order is matched. */
  private async augmentAll(
    arcCosts: Float64Array,
    startingDual: number,
    request: OracleRequest,
    mayAuction: boolean,
  ): Promise<OracleAnswer | undefined> {
    const { matching } = this;
    const { arcOf } = matching;
    const { limits } = request;
    const ordersBetweenChecks = ORDERS_BETWEEN_CHECKS[arcOf.length < LARGE_MARKET ? "small" : "large"];
    let dual = startingDual;
    for (let order = 0, done = 0, settled = 0, before = dual; order < arcOf.length; order++) {
      if (arcOf[order] >= 0) continue;
      const rise = matching.augment(order);
      if (rise === Infinity) return { infeasible: true, explain: () => this.explainFailure(order) };
      dual += rise;
      settled += matching.settledCount;
      if (++done < ordersBetweenChecks && settled < SETTLED_BETWEEN_CHECKS) continue;

      // The dual includes the surcharge that fills required sellers, so it is no bound then.
      const lowerBound = dual < Infinity && !this.required && this.isAccurateAt(dual) ? Math.max(0, dual) : 0;
      await limits.pause();
      if (lowerBound >= request.cutoff || limits.expired()) return { lowerBound };
      if (mayAuction && dual > before && this.isWorthAnAuction(settled / done)) {
        await auctionPrices(matching, arcCosts, (2 * (dual - before)) / done, limits);
        if (limits.expired()) return { lowerBound };
        this.pricesAreFresh = false;
        this.lowerPrices();
        return this.augmentAll(arcCosts, matching.begin(arcCosts), request, false);
      }
      [done, settled, before] = [0, 0, dual];
    }
    return undefined;
  }

  /** An auction pays once searches are long, while those left would at that rate settle each seller several times. */
  private isWorthAnAuction(settledEach: number): boolean {
    const { arcOf } = this.matching;
    const size = arcOf.length;
    if (!this.suitsAuction || (size < LARGE_MARKET && !this.pricesAreFresh)) return false;
    const [longSearch, timesEach] = size < LARGE_MARKET ? [6, 2] : [24, Math.min(20, size / 50)];
    return (
      settledEach > longSearch && settledEach * arcOf.reduce((left, arc) => left + +(arc < 0), 0) > timesEach * size
    );
  }

  private totalOf(arcCosts: Float64Array): number {
    return this.matching.arcOf.reduce((total, arc) => total + arcCosts[arc], 0);
  }

  private isAccurateAt(total: number): boolean {
    const { price } = this.matching;
    return this.pricesAreFresh || total === 0 || price.every((each) => Math.abs(each) <= MAX_PRICE_RATIO * total);
  }

  /** Where every seat is taken only differences of prices matter; without this they would creep upwards. */
  private lowerPrices(): void {
    const { price } = this.matching;
    const least = price.reduce((a, b) => Math.min(a, b), Infinity);
    for (let s = 0; s < price.length; s++) price[s] -= least;
  }

  private answer(costs: Float64Array, arcCosts: Float64Array, request: OracleRequest): OracleAnswer {
    const { matching, required } = this;
    const { arcOf, market } = matching;
    if (required?.some((isRequired, seller) => isRequired && matching.spare[seller] > 0)) {
      return { infeasible: true, explain: () => this.explain([], []) };
    }

    const { element } = market;
    const selected = element ? arcOf.map((arc) => element[arc]) : arcOf.slice();
    const lowerBound = selected.reduce((total, e) => total + costs[e], 0);
    if (!this.pricesAreFresh) this.lowerPrices();

    const { reducedCosts } = request;
    if (!reducedCosts || lowerBound === 0 || required) return { selected, lowerBound };
    if (!element) this.reduce(arcCosts, reducedCosts);
    else {
      this.reduce(arcCosts, arcCosts);
      reducedCosts.fill(Infinity);
      for (let arc = 0; arc < element.length; arc++) reducedCosts[element[arc]] = arcCosts[arc];
    }
    return { selected, lowerBound, hasReducedCosts: true };
  }

  restrict(elements: Int32Array): MinSumOracle {
    const { market, price } = this.matching;
    const { element } = market;
    let narrowed: Market;
    if (element) {
      const place = new Int32Array(this.elementCount).fill(-1);
      for (let i = 0; i < elements.length; i++) place[elements[i]] = i;
      const arcs = arcsWhere(market, (arc) => place[element[arc]] >= 0);
      narrowed = withArcs(
        market,
        arcs,
        arcs.map((arc) => place[element[arc]]),
      );
    } else narrowed = withArcs(market, elements, undefined);
    const oracle = new AssignmentOracle(narrowed, elements.length, this.explain);
    oracle.matching.price.set(price);
    oracle.hasPrices = this.hasPrices;
    return oracle;
  }

  /** By complementary slackness: arcs with no reduced cost, and all the seats of each seller with a price. */
  keepCheapest(costs: Float64Array): Int32Array {
    const { market, price, fillsAllSeats, arcOf } = this.matching;
    const arcCosts = this.costsByArc(costs);
    if (!price.every(Number.isSafeInteger)) {
      // Fractions inherited from earlier costs would blur which arcs are tight.
      this.beginCold(arcCosts);
      for (let order = 0; order < arcOf.length; order++) if (arcOf[order] < 0) this.matching.augment(order);
    }
    const reduced = new Float64Array(market.seller.length);
    this.reduce(arcCosts, reduced);
    const arcs = arcsWhere(market, (arc) => reduced[arc] === 0);
    const elements = arcs.map((arc) => market.element?.[arc] ?? arc);
    this.required = fillsAllSeats ? undefined : Uint8Array.from(price, (amount) => +(amount > 0));
    this.matching = new Matching(withArcs(market, arcs, elements));
    this.hasPrices = this.suitsAuction = false;
    this.warmStarts = undefined;
    return elements;
  }

  private costsByArc(costs: Float64Array): Float64Array {
    const { required } = this;
    const { element, seller } = this.matching.market;
    if (!element) return costs;
    if (this.arcCosts?.length !== element.length) this.arcCosts = new Float64Array(element.length);
    const { arcCosts } = this;
    for (let arc = 0; arc < element.length; arc++) arcCosts[arc] = costs[element[arc]];
    if (!required) return arcCosts;
    // A surcharge on the other sellers, above any matching's cost, fills the required ones first.
    const dearest = arcCosts.reduce((most, cost) => (cost < Infinity ? Math.max(most, cost) : most), 0);
    const surcharge = 1 + dearest * this.matching.arcOf.length;
    for (let arc = 0; arc < element.length; arc++) if (!required[seller[arc]]) arcCosts[arc] += surcharge;
    return arcCosts;
  }

  /** Where all seats fill, each seller's least cost is taken out first, so that a dear column cannot drown the rest. */
  private beginCold(arcCosts: Float64Array): number {
    const { matching } = this;
    const { price } = matching;
    const { seller } = matching.market;
    price.fill(-Infinity);
    for (let arc = 0, end = matching.fillsAllSeats ? seller.length : 0; arc < end; arc++) {
      if (-arcCosts[arc] > price[seller[arc]]) price[seller[arc]] = -arcCosts[arc];
    }
    for (let s = 0; s < price.length; s++) if (price[s] === -Infinity || matching.seats[s] === 0) price[s] = 0;
    return matching.begin(arcCosts);
  }

  private reduce(arcCosts: Float64Array, into: Float64Array): void {
    const { price, arcOf, market } = this.matching;
    const { start, seller, demand } = market;
    for (let buyer = 0, order = 0; buyer < demand.length; order += demand[buyer++]) {
      const paid = demand[buyer] > 0 ? arcCosts[arcOf[order]] + price[seller[arcOf[order]]] : -Infinity;
      for (let arc = start[buyer]; arc < start[buyer + 1]; arc++) {
        into[arc] = Math.max(0, arcCosts[arc] + price[seller[arc]] - paid);
      }
    }
  }

  private explainFailure(root: number): Infeasibility {
    const { matching } = this;
    const sellers = Array.from(matching.settled.subarray(0, matching.settledCount));
    const orders = [root, ...sellers.flatMap((seller) => Array.from(matching.ordersAt(seller)))];
    const ascending = (a: number, b: number): number => a - b;
    return this.explain(orders.map((order) => matching.buyerOf[order]).sort(ascending), sellers.sort(ascending));
  }
}
