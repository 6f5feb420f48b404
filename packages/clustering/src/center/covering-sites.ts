// Whether k sites reach all clients is set cover, whose bounds count sites and are far stronger than those of k-median.
import { setCover } from "@minnorm/covering";
import type { OracleRequest } from "@minnorm/reduction";

/** `sites` are at most k that reach everyone. With neither field, the question is left open. */
export interface Covering {
  readonly sites?: readonly number[];
  readonly isImpossible?: boolean;
}

/** `rows` has, for each client, the sites that reach it. `limitsFor` is told the size of the cover, in entries. */
export async function coveringSites(
  rows: readonly Int32Array[],
  k: number,
  effort: OracleRequest["effort"],
  limitsFor: (entries: number) => OracleRequest["limits"],
): Promise<Covering> {
  if (rows.length === 0) return { sites: [] };
  if (k === 0 || rows.some((row) => row.length === 0)) return { isImpossible: true };
  const sets = widestSets(rows);
  const problem = setCover({ sets: sets.map(({ covers }) => ({ covers, cost: 1 })) });
  // The run's backend holds the clustering model, not this one.
  const oracle = problem.createOracle?.({ finishOnBackend: async (_useful, found) => found });
  const limits = limitsFor(sets.reduce((entries, { covers }) => entries + covers.length, 0));
  const costs = Float64Array.from(problem.costs);
  const answer = await oracle?.minimize(costs, { effort, cutoff: k + 1, limits, offer: () => {} });
  if (!answer || answer.infeasible) return { isImpossible: answer?.infeasible };
  if (answer.selected && answer.selected.length <= k)
    return { sites: Array.from(answer.selected, (set) => sets[set].site) };
  return { isImpossible: answer.lowerBound > k + 0.5 };
}

/** The sites, without those whose clients another reaches too. */
export function widestSets(rows: readonly Int32Array[]): { site: number; covers: number[] }[] {
  const clientsOf: number[][] = [];
  for (const [client, row] of rows.entries()) {
    for (const site of row) {
      clientsOf[site] ??= [];
      clientsOf[site].push(client);
    }
  }
  const keptWith = rows.map((): Uint32Array[] => []);
  const sets = clientsOf.flatMap((covers, site) => ({ site, covers }));
  return sets
    .sort((a, b) => b.covers.length - a.covers.length)
    .filter(({ covers }) => {
      const rarest = covers.reduce((a, b) => (keptWith[b].length < keptWith[a].length ? b : a));
      const isWithin = (bits: Uint32Array): boolean => covers.every((client) => (bits[client >> 5] >>> client) & 1);
      if (keptWith[rarest].some(isWithin)) return false;
      const bits = new Uint32Array((rows.length + 31) >> 5);
      for (const client of covers) {
        bits[client >> 5] |= 1 << client;
        keptWith[client].push(bits);
      }
      return true;
    });
}
