// Where there are few ways to choose the sites, tries them all, depth first. Each client's distance to its nearest site
// that is not yet ruled out bounds any norm. Evening out distances of like size only lowers a norm, and spares a sort.
import { compareCounts, countedValue, type Norm } from "@minnorm/norms";
import type { ShortcutContext } from "@minnorm/reduction";
import { farthestFirst } from "./center/farthest-first.js";
import { countedClients, distancesToExisting, freeSites, type Siting, serveFrom } from "./siting.js";

const MAX_SUBSETS = 2 ** 20;
/** Subsets times clients. Min-sum has a better search of its own, which `sum` and ℓp need only once. */
const MAX_WORK = { anyNorm: 2.5e9, minSum: 1e8 };
const WORK_A_SECOND = 2.5e8;
const WORK_BETWEEN_PAUSES = 200_000;

/** Past 1e12, only some number above that. */
export function subsetCount(size: number, count: number): number {
  let subsets = 1;
  for (let i = 1; i <= Math.min(count, size - count) && subsets <= 1e12; i++) subsets *= (size - i + 1) / i;
  return subsets;
}

/** Says whether it has tried them all. */
export async function searchAllSites(siting: Siting, norm: Norm, context: ShortcutContext): Promise<boolean> {
  const [clients, sites] = [countedClients(siting), freeSites(siting)];
  const count = siting.k - siting.existing.length;
  const subsets = subsetCount(sites.length, count);
  const most = norm.kind === "lp" || norm.spec === "sum" ? MAX_WORK.minSum : MAX_WORK.anyNorm;
  // Cut short, it would have no bound to show.
  const work = Math.min(most, WORK_A_SECOND * context.limits.secondsLeft());
  if (subsets > MAX_SUBSETS || subsets * clients.length > work || (count > 1 && !siting.listed)) return false;

  const known: Float64Array[] = [];
  const columnOf = (at: number): Float64Array => {
    const column = known[at] ?? Float64Array.from(clients, (client) => siting.distance(client, sites[at]));
    if (siting.listed) known[at] = column;
    return column;
  };
  // Entry i is for the sites from the i-th on.
  const fromOn: Float64Array[] = [];
  for (let at = sites.length - 1; at >= 0 && count > 1; at--)
    fromOn[at] = columnOf(at).map((distance, c) => Math.min(distance, fromOn[at + 1]?.[c] ?? Infinity));
  const judge = new Judge(siting, clients, norm, context);
  judge.offer(farthestFirst(siting, clients));
  if (count === 0) return judge.hasPick;

  const nearest = [distancesToExisting(siting, clients)];
  const chosen = [-1];
  const pick = (): number[] => chosen.map((at) => sites[at]);
  for (let depth = 0, done = 0; depth >= 0; depth = chosen.length - 1) {
    done += clients.length + 100;
    if (done > WORK_BETWEEN_PAUSES) {
      done = 0;
      await context.limits.pause();
      if (context.limits.expired()) return false;
    }
    const at = ++chosen[depth];
    const wanted = count - depth;
    if (sites.length - at < wanted) chosen.pop();
    else if (wanted === 1) {
      if (judge.mayWin(nearest[depth], columnOf(at))) judge.offer(pick());
    } else if (!judge.mayWin(nearest[depth], fromOn[at])) chosen.pop();
    else if (sites.length - at === wanted) judge.offer([...pick(), ...sites.subarray(at + 1)]);
    else {
      const column = columnOf(at);
      nearest[depth + 1] = nearest[depth].map((distance, c) => Math.min(distance, column[c]));
      chosen.push(at);
    }
  }
  return judge.hasPick;
}

class Judge {
  private value = Infinity;
  private total = Infinity;
  /** The best pick's distance for each client. */
  private best: Float64Array | undefined;
  private largest = 0;
  private readonly weights: Float64Array;
  private readonly size: number;
  private readonly people: Float64Array;
  private readonly sums: Float64Array;

  constructor(
    private readonly siting: Siting,
    private readonly clients: Int32Array,
    private readonly norm: Norm,
    private readonly context: ShortcutContext,
  ) {
    this.weights = Float64Array.from(clients, (client) => siting.weights?.[client] ?? 1);
    this.size = this.weights.reduce((a, b) => a + b, 0);
    this.people = new Float64Array(Math.min(48, 4 + (clients.length >> 1)));
    this.sums = this.people.slice();
  }

  get hasPick(): boolean {
    return this.best !== undefined;
  }

  offer(sites: ArrayLike<number>): void {
    const { siting, clients, weights, norm, best } = this;
    const selected = serveFrom(siting, sites);
    const all = Float64Array.from(selected, (e, client) => siting.distance(client, e % siting.siteCount));
    if (all.includes(Infinity)) return;
    const value = this.context.offer(selected);
    const own = Float64Array.from(clients, (client) => all[client]);
    const total = own.reduce((sum, distance, c) => sum + weights[c] * distance, 0);
    const isBetter =
      norm.kind === "leximax" && best
        ? this.orderAgainst(best, own, own) < 0
        : (value - this.value || total - this.total) < 0;
    if (!isBetter) return;
    [this.value, this.total, this.best] = [value, total, own];
    this.largest = own.reduce((a, b) => Math.max(a, b), 0);
  }

  /** Whether the lesser of the two lists, client by client, may be better than the best pick. */
  mayWin(first: Float64Array, second: Float64Array): boolean {
    const { best, people, sums, weights } = this;
    if (!best) return first.every((distance, c) => Math.min(distance, second[c]) < Infinity);
    if (this.norm.kind === "leximax") return this.orderAgainst(best, first, second) < 0;
    if (this.largest === 0) return false;
    const last = people.length - 1;
    const scale = last / this.largest;
    people.fill(0);
    sums.fill(0);
    for (let c = 0; c < first.length; c++) {
      const distance = Math.min(first[c], second[c]);
      const place = distance * scale;
      const bucket = place < last ? place | 0 : last;
      people[bucket] += weights[c];
      sums[bucket] += weights[c] * distance;
    }
    const [costs, counts]: number[][] = [[], []];
    let total = 0;
    for (let bucket = last; bucket >= 0; bucket--) {
      if (people[bucket] === 0) continue;
      costs.push(sums[bucket] / people[bucket]);
      counts.push(people[bucket]);
      total += sums[bucket];
    }
    if (total === Infinity) return false;
    const bound = countedValue(this.norm, { costs, counts }, this.size);
    return bound < this.value * (total < this.total * (1 - 1e-13) ? 1 + 1e-13 : 1 - 1e-13);
  }

  /** Negative if leximax prefers the lesser of the two lists. Only the clients that differ from `best` matter. */
  private orderAgainst(best: Float64Array, first: Float64Array, second: Float64Array): number {
    const { weights } = this;
    for (let below = Infinity, isFirst = true; below > 0; isFirst = false) {
      let [level, own, other] = [0, 0, 0];
      for (let c = 0; c < best.length; c++) {
        const distance = Math.min(first[c], second[c]);
        if (isFirst && distance > this.largest) return 1;
        if (distance === best[c]) continue;
        const higher = Math.max(distance < below ? distance : 0, best[c] < below ? best[c] : 0);
        if (higher > level) [level, own, other] = [higher, 0, 0];
        if (distance === level) own += weights[c];
        if (best[c] === level) other += weights[c];
      }
      if (level > 0 && compareCounts(own, other) !== 0) return own - other;
      below = level;
    }
    return 0;
  }
}
