// Where there are few ways to choose the sites, tries them all, depth first. Each client's distance to its nearest site
// that is not yet ruled out bounds any norm.
import type { Norm } from "@minnorm/norms";
import type { ShortcutContext } from "@minnorm/reduction";
import { farthestFirst } from "./center/farthest-first.js";
import { Judge } from "./judge.js";
import { countedClients, distancesToExisting, freeSites, type Siting } from "./siting.js";

const MAX_SUBSETS = 2 ** 20;
/** Subsets times clients. Min-sum has a better search of its own, which `sum` and ℓp need only once. */
const MAX_WORK = { anyNorm: 2.5e9, minSum: 1e8 };
/** Cut short, it has no bound to show, so it leaves this share of the time to the general search. */
const TIME_LEFT_OVER = 0.15;
/** For the last site, so many alike ones are first tried as one. */
const BLOCK = 8;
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
  if (subsets > MAX_SUBSETS || subsets * clients.length > most || (count > 1 && !siting.listed)) return false;

  if (count > 1) putAlikeTogether(siting, clients, sites, context.random);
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
  const blocks: Float64Array[] = [];
  for (let at = 0; at < sites.length && count > 1; at++) {
    const block = Math.floor(at / BLOCK);
    blocks[block] = columnOf(at).map((distance, c) => Math.min(distance, blocks[block]?.[c] ?? Infinity));
  }
  const judge = new Judge(siting, clients, norm, context);
  judge.offer(farthestFirst(siting, clients));
  if (count === 0) return judge.hasPick;

  const leftOver = TIME_LEFT_OVER * context.limits.secondsLeft();
  const nearest = [distancesToExisting(siting, clients)];
  const chosen = [-1];
  const pick = (): number[] => chosen.map((at) => sites[at]);
  for (let depth = 0, done = 0; depth >= 0; depth = chosen.length - 1) {
    done += clients.length + 100;
    if (done > WORK_BETWEEN_PAUSES) {
      done = 0;
      await context.limits.pause();
      if (context.limits.expired() || context.limits.secondsLeft() < leftOver) return false;
    }
    const at = ++chosen[depth];
    const wanted = count - depth;
    if (sites.length - at < wanted) chosen.pop();
    else if (wanted === 1) {
      if (count > 1 && at % BLOCK === 0 && !judge.mayWin(nearest[depth], blocks[at / BLOCK]))
        chosen[depth] += BLOCK - 1;
      else if (judge.mayWin(nearest[depth], columnOf(at))) judge.offer(pick());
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

/** Halves the sites again and again by their distance to some client. */
function putAlikeTogether(siting: Siting, clients: Int32Array, sites: Int32Array, random: () => number): void {
  if (sites.length <= BLOCK) return;
  const client = clients[Math.floor(random() * clients.length)];
  sites.sort((a, b) => siting.distance(client, a) - siting.distance(client, b) || 0);
  const half = BLOCK * Math.ceil(sites.length / BLOCK / 2);
  for (const part of [sites.subarray(0, half), sites.subarray(half)]) putAlikeTogether(siting, clients, part, random);
}
