// A checked instance, in numbers.
import { fieldError, type Id, readNamesFor } from "@minnorm/reduction/authoring";
import { counted, InputError, shortList } from "@minnorm/reduction/definition";
import type { ClusteringInstance } from "./definition.js";
import { type Distances, readDistances } from "./distances.js";

export interface Siting extends Distances {
  readonly clients: readonly Id[];
  readonly sites: readonly Id[];
  /** With those that exist already. No more than there are. */
  readonly k: number;
  readonly existing: Int32Array;
  readonly weights?: Float64Array;
  readonly room?: Room;
}

export interface Room {
  readonly capacities: Float64Array;
  readonly demands: Float64Array;
}

export function readSiting(instance: ClusteringInstance): Siting {
  const distances = readDistances(instance);
  const { clientCount, siteCount } = distances;
  const { k } = instance;
  if (!(Number.isInteger(k) && k >= 1)) throw fieldError(["k"], k, "give the number of sites to choose, 1 or more");
  const clients = readNamesFor(instance.clients, "clients", clientCount);
  const sitesAreClients = instance.points !== undefined && !instance.sitePoints;
  const sites = readNamesFor(instance.sites ?? (sitesAreClients ? clients : undefined), "sites", siteCount);
  const existing = readOpen(instance, sites);
  const weights = instance.weights && readAmounts(instance.weights, "weights", clientCount, "client");
  if (weights?.every((weight) => weight === 0) && clientCount > 0)
    throw new InputError("every weight is 0, so no client counts; give some weight, or none", { path: ["weights"] });
  const { capacities, demands } = instance;
  if (demands !== undefined && capacities === undefined)
    throw new InputError("demands are what clients take of a capacity; give capacities, or weights", {
      path: ["demands"],
    });
  const room =
    capacities === undefined
      ? undefined
      : {
          capacities: readAmounts(capacities, "capacities", siteCount, "site"),
          demands: readAmounts(demands ?? instance.weights ?? 1, "demands", clientCount, "client"),
        };
  return { ...distances, clients, sites, k: Math.min(k, siteCount), existing, weights, room };
}

function readOpen({ open = [], k }: ClusteringInstance, sites: readonly Id[]): Int32Array {
  const places = new Map(open.length > 0 ? sites.map((name, site) => [String(name), site]) : []);
  const existing = new Set(
    open.map((name, at) => {
      const site = places.get(String(name));
      if (site !== undefined) return site;
      throw new InputError(`there is no site ${JSON.stringify(name)} to keep open; the sites are ${shortList(sites)}`, {
        path: ["open", at],
      });
    }),
  );
  if (existing.size > k)
    throw fieldError(["k"], k, `the ${counted(existing.size, "open site")} count towards it, so give that or more`);
  return Int32Array.from(existing).sort();
}

function readAmounts(given: number | readonly number[], field: string, count: number, noun: string): Float64Array {
  const list = typeof given === "number" ? [given] : given;
  const stray = list.findIndex((amount) => !(amount === 0 || (amount >= 1e-100 && amount <= 1e100)));
  if (stray >= 0)
    throw fieldError(
      list === given ? [field, stray] : [field],
      list[stray],
      "give 0, or a number from 1e-100 to 1e100",
    );
  if (typeof given === "number") return new Float64Array(count).fill(given);
  if (given.length === count) return Float64Array.from(given);
  throw new InputError(`there are ${given.length} ${field} for ${counted(count, noun)}; give one each`, {
    path: [field],
  });
}

/** The clients that the norm counts. */
export function countedClients({ clientCount, weights }: Siting): Int32Array {
  return new Int32Array(clientCount).map((_, client) => client).filter((client) => weights?.[client] !== 0);
}

/** A measure that rises with the distance and is quick to find, and about what it is at a given distance. */
export function nearnessOf({ listed, space, distance }: Siting): {
  apart(client: number, site: number): number;
  apartFor(distance: number): number;
} {
  if (listed || !space) return { apart: distance, apartFor: Number };
  return { apart: (client, site) => space.spread(client, site), apartFor: (far) => space.spreadFor(far) };
}

/** The place in `open` of the client's nearest site. */
export function nearestOf({ listed, space, distance }: Siting, client: number, open: ArrayLike<number>): number {
  let [nearest, least, leastSpread] = [0, Infinity, Infinity];
  for (let slot = 0; slot < open.length; slot++) {
    // Most distances need not be worked out.
    const spread = listed || !space ? 0 : space.spread(client, open[slot]);
    if (spread > 1.001 * leastSpread) continue;
    const own = distance(client, open[slot]);
    if (own < least) [nearest, least, leastSpread] = [slot, own, spread];
  }
  return nearest;
}

/** Each client's pair with its nearest site among `chosen` and those that exist. */
export function serveFrom(siting: Siting, chosen: ArrayLike<number>): Int32Array {
  const open = Int32Array.from([...siting.existing, ...Array.from(chosen)]).sort();
  return new Int32Array(siting.clientCount).map(
    (_, client) => client * siting.siteCount + open[nearestOf(siting, client, open)],
  );
}

/** For each of these clients, the distance to its nearest site that exists; `Infinity` if there is none. */
export function distancesToExisting(siting: Siting, clients: Int32Array): Float64Array {
  const { existing, distance } = siting;
  return Float64Array.from(clients, (client) =>
    existing.length > 0 ? distance(client, existing[nearestOf(siting, client, existing)]) : Infinity,
  );
}

/** The sites that do not exist yet. */
export function freeSites({ siteCount, existing }: Siting): Int32Array {
  const exists = new Set(existing);
  return new Int32Array(siteCount).map((_, site) => site).filter((site) => !exists.has(site));
}

/** The `count` of these sites that are worth most, from the best. */
export function bestSites(sites: Int32Array, worth: Float64Array, count: number): Int32Array {
  const ranking = Float64Array.from(sites, (site) => worth[site]).sort();
  const least = ranking[sites.length - count] ?? (count > 0 ? -Infinity : Infinity);
  return sites
    .filter((site) => worth[site] >= least)
    .sort((a, b) => worth[b] - worth[a])
    .subarray(0, count);
}
