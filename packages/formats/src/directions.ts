// A network in which each edge has its own direction, for problems that have one for all.
import type { Edge } from "@minnorm/reduction/authoring";
import { counted, type Definition } from "@minnorm/reduction/definition";
import { fieldsOf } from "./problems.js";

export interface Directed {
  readonly edges: readonly Edge[];
  readonly directed?: boolean;
  /** For each edge, the place of the given one that it comes from. */
  readonly origins: readonly number[];
}

/**
 * `backCosts` has, for each edge that also leads back, the cost of that way. It is not added where the list has an
 * edge back already. New edges come last, so that the others keep their numbers.
 */
export function withDirections(
  problem: Definition,
  edges: readonly Edge[],
  backCosts: readonly (number | undefined)[],
  notes: string[],
): Directed {
  const origins = [...edges.keys()];
  if (!fieldsOf(problem).includes("directed") || backCosts.every((cost) => cost === undefined))
    return { edges, origins };
  const keyOf = (from: unknown, to: unknown, cost: unknown): string => JSON.stringify([String(from), String(to), cost]);
  const listed = new Set(edges.map(({ from, to, cost }) => keyOf(from, to, cost)));
  const lacking = origins.filter((at) => {
    const { from, to } = edges[at];
    return backCosts[at] !== undefined && !listed.has(keyOf(to, from, backCosts[at]));
  });
  const isUniform = edges.every(({ cost }, at) => backCosts[at] === cost);
  const loops = edges.filter(({ from, to }) => String(from) === String(to)).length;
  if (isUniform && lacking.length + loops === edges.length) return { edges, origins, directed: false };
  if (lacking.length > 0) notes.push(`Added the way back for ${counted(lacking.length, "edge")}.`);
  const added = lacking.map((at) => ({
    ...edges[at],
    from: edges[at].to,
    to: edges[at].from,
    cost: backCosts[at] as number,
  }));
  return { edges: [...edges, ...added], origins: [...origins, ...lacking] };
}
