// When every allowed pair is free, as in each step of k-center, the question is only whether k sites reach all
// clients. That is set cover, whose bounds count sites and are far stronger here than those of k-median.
import { setCover } from "@minnorm/covering";
import type { OracleRequest } from "@minnorm/reduction";
import type { Preferences } from "./preferences.js";

/** At most `k` sites that reach everyone, "none" if that is proved impossible, or undefined if it is left open. */
export async function coveringSites(
  { distances, site, length }: Preferences,
  k: number,
  { effort, limits }: OracleRequest,
): Promise<ArrayLike<number> | "none" | undefined> {
  const sets = Array.from({ length: distances.siteCount }, () => ({ covers: [] as number[], cost: 1 }));
  for (let client = 0; client < distances.clientCount; client++) {
    const first = client * distances.siteCount;
    for (let place = first; place < first + length[client]; place++) sets[site[place]].covers.push(client);
  }
  const problem = setCover({ sets });
  // The run's backend holds the clustering model, not this one.
  const oracle = problem.createOracle?.({ finishOnBackend: async (_useful, found) => found });
  const answer = await oracle?.minimize(Float64Array.from(problem.costs), {
    effort,
    cutoff: k + 1,
    limits,
    offer: () => {},
  });
  if (!answer || answer.infeasible) return answer && "none";
  if (answer.selected && answer.selected.length <= k) return answer.selected;
  return answer.lowerBound > k + 0.5 ? "none" : undefined;
}
