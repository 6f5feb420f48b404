import { distancesToExisting, type Siting } from "../siting.js";

export interface Member {
  /** From the last fractional cover. */
  price: number;
  /** To its nearest site that exists. */
  readonly fallback: number;
  /** All that are nearer than the best radius at the time it joined. */
  readonly sites: Int32Array;
  readonly distances: Float64Array;
}

/** Some of the clients. Sites that cannot reach these cannot reach all, so what is proved of them holds for all. */
export class Sample {
  readonly members: Member[] = [];
  private readonly clients: Set<number> = new Set();

  constructor(private readonly siting: Siting) {}

  add(client: number, radius: number): void {
    if (this.clients.has(client)) return;
    this.clients.add(client);
    const { siteCount, listed, space, distance } = this.siting;
    const [fallback] = distancesToExisting(this.siting, Int32Array.of(client));
    const tooFar = listed || !space ? 0 : space.spreadFor(radius);
    const [sites, distances]: number[][] = [[], []];
    for (let site = 0; site < siteCount; site++) {
      if (tooFar > 0 && (space?.spread(client, site) as number) >= tooFar) continue;
      const own = distance(client, site);
      if (own >= radius) continue;
      sites.push(site);
      distances.push(own);
    }
    this.members.push({ price: 0, fallback, sites: Int32Array.from(sites), distances: Float64Array.from(distances) });
  }

  /** Those from `first` on that need a new site, to have one nearer than `limit`. */
  needing(limit: number, first = 0): Member[] {
    return this.members.slice(first).filter(({ fallback }) => fallback >= limit);
  }

  /** For each of those, the sites that would do. */
  rowsBelow(limit: number, first = 0): Int32Array[] {
    return this.needing(limit, first).map(({ sites, distances }) => {
      const row = new Int32Array(sites.length);
      let length = 0;
      for (let i = 0; i < sites.length; i++) if (distances[i] < limit) row[length++] = sites[i];
      return row.subarray(0, length);
    });
  }

  /** The least distance from `limit` on that a member can have, or else `radius`, the best so far. */
  nextDistance(limit: number, radius: number): number {
    let least = radius;
    for (const { fallback, distances } of this.members) {
      if (fallback >= limit && fallback < least) least = fallback;
      for (let i = 0; i < distances.length; i++)
        if (distances[i] >= limit && distances[i] < least) least = distances[i];
    }
    return least;
  }
}
