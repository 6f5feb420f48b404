// Why quotas cannot be met. By Hoffman's circulation theorem, a group's columns need more than it allows, or else some
// rows, or some columns, need more pairs than the other side can give them.
import type { Infeasibility } from "@minnorm/reduction";
import { type Buckets, bucketsBy, type Id, listNames, showName } from "@minnorm/reduction/authoring";
import { counted } from "@minnorm/reduction/definition";
import { circulationOf } from "./flow/flow-oracle.js";
import { type Network, NO_GROUP } from "./network.js";

/** `network` has only the allowed pairs, and `names` one name a node. */
export function explainShortage(network: Network, names: readonly Id[]): Infeasibility {
  const shortage = overfullGroup(network, names) ?? sideShortage(network, names, true);
  return shortage ?? (sideShortage(network, names, false) as Infeasibility);
}

function overfullGroup({ min, max, group }: Network, names: readonly Id[]): Infeasibility | undefined {
  const needs = new Float64Array(min.length);
  for (const [node, own] of group.entries()) if (own !== NO_GROUP) needs[own] += min[node];
  const full = needs.findIndex((need, node) => need > max[node]);
  if (full < 0) return undefined;
  const columns = names.filter((_, node) => group[node] === full && min[node] > 0);
  return {
    reason: `${demandOf("column", columns, needs[full])}, but the group ${showName(names[full])} allows ${max[full]}`,
    witness: { rows: [], columns, groups: [names[full]], needed: needs[full], room: max[full] },
  };
}

function demandOf(noun: string, names: readonly Id[], need: number): string {
  const pairs = counted(need, "pair");
  return names.length === 1
    ? `${listNames(noun, names)} needs ${pairs}`
    : `${counted(names.length, noun)} (${listNames(noun, names).slice(noun.length + 2)}) need ${pairs}`;
}

/** Some nodes of one side that cannot all have their min, if there are any. */
function needyNodes(network: Network, ofRows: boolean): number[] {
  const { rowCount, columnCount, row, min, max } = network;
  const isNeedy = (node: number): boolean => node < rowCount + columnCount && node < rowCount === ofRows;
  const upToNeeds = max.map((most, node) => (isNeedy(node) ? min[node] : most));
  const simplex = circulationOf({ ...network, min: min.map(() => 0), max: upToNeeds });
  simplex.cost.fill(-1, 0, row.length);
  simplex.setLargestCost(1);
  for (let isOptimal = false; !isOptimal; ) isOptimal = simplex.improve();

  // In a largest flow, follow all that one short node could take over from others.
  const { flow, capacity, tail, head } = simplex;
  const short = [...min.keys()].filter((node) => isNeedy(node) && flow[row.length + node] < min[node]);
  const [near, far] = ofRows ? [tail, head] : [head, tail];
  const hub = min.length;
  const [outward, inward] = [near, far].map((ends) => bucketsBy(ends.subarray(0, row.length + hub), hub + 1));
  const arcsAt = ({ start, members }: Buckets, node: number): Int32Array =>
    members.subarray(start[node], start[node + 1]);
  const reached = new Set(short.slice(0, 1));
  const isShort = new Set(short);
  for (const node of reached) {
    if (node === hub) continue;
    for (const arc of arcsAt(outward, node)) if (flow[arc] < capacity[arc]) reached.add(far[arc]);
    // Others who are short of the same places belong to the same shortage.
    for (const arc of arcsAt(inward, node)) if (flow[arc] > 0 || isShort.has(near[arc])) reached.add(near[arc]);
  }
  return [...reached].filter(isNeedy).sort((a, b) => a - b);
}

interface Room {
  readonly partners: readonly number[];
  readonly fullGroups: readonly number[];
  readonly total: number;
}

/** The most pairs that the other side could give to `needy`. */
function roomFor({ row, column, max, group }: Network, needy: readonly number[], ofRows: boolean): Room {
  const [own, other] = ofRows ? [row, column] : [column, row];
  const members = new Set(needy);
  const pairs = new Float64Array(max.length);
  for (let e = 0; e < own.length; e++) if (members.has(own[e])) pairs[other[e]]++;
  const partners = [...pairs.keys()].filter((node) => pairs[node] > 0);
  let total = 0;
  for (const node of partners) {
    if (group[node] === NO_GROUP) total += Math.min(pairs[node], max[node]);
    else pairs[group[node]] += Math.min(pairs[node], max[node]);
  }
  const groups = [...new Set(partners.map((node) => group[node]))].filter((node) => node !== NO_GROUP);
  for (const node of groups) total += Math.min(pairs[node], max[node]);
  return {
    partners,
    total,
    fullGroups: groups.filter((node) => pairs[node] > max[node]),
  };
}

function sideShortage(network: Network, names: readonly Id[], ofRows: boolean): Infeasibility | undefined {
  const needy = needyNodes(network, ofRows);
  if (needy.length === 0) return undefined;
  const needed = needy.reduce((sum, node) => sum + network.min[node], 0);
  const room = roomFor(network, needy, ofRows);
  const [own, partners, groups] = [needy, room.partners, room.fullGroups].map((nodes) => nodes.map((n) => names[n]));
  const [noun, otherNoun] = ofRows ? ["row", "column"] : ["column", "row"];
  const them = own.length === 1 ? "it" : "them";
  const within = groups.length > 0 ? ` within ${listNames("group", groups)}` : "";
  const supply =
    partners.length === 0
      ? `no ${otherNoun} is allowed for ${them}`
      : `only ${listNames(otherNoun, partners)} may take ${them}, with room for ${room.total.toLocaleString("en-US")}${within}`;
  const [rows, columns] = ofRows ? [own, partners] : [partners, own];
  return {
    reason: `${demandOf(noun, own, needed)}, but ${supply}`,
    witness: { rows, columns, groups, needed, room: room.total },
  };
}
