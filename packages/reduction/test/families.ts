import fc from "fast-check";
import { graphicMatroid, matroidBasis, partitionMatroid, uniformMatroid } from "../src/index.js";
import { between, COST_STYLES, listOf, subsetsOf } from "./brute-force.js";

const COUNT = 8;
const everyNonEmpty = (subset, holds) =>
  subsetsOf(subset.length, (places) => places.length > 0).every((places) => holds(places.map((i) => subset[i])));

/** Each kind gives a matroid, and its definition written another way. */
const KINDS = {
  uniform: between(0, 9).map((rank) => [uniformMatroid(rank), (subset) => subset.length <= rank]),
  partition: fc
    .tuple(listOf(between(0, 2), COUNT), listOf(between(0, 2), 3))
    .map(([parts, room]) => [
      partitionMatroid(parts, { ...room }),
      (subset) => room.every((most, part) => subset.filter((e) => parts[e] === part).length <= most),
    ]),
  graphic: listOf(fc.record({ from: between(0, 4), to: between(0, 4) }), COUNT).map((edges) => [
    graphicMatroid(edges),
    (subset) =>
      everyNonEmpty(subset, (some) => new Set(some.flatMap((e) => [edges[e].from, edges[e].to])).size > some.length),
  ]),
  binary: listOf(between(0, 15), COUNT).map((vectors) => {
    const isIndependent = (subset) =>
      everyNonEmpty(subset, (some) => some.reduce((xor, e) => xor ^ vectors[e], 0) !== 0);
    return [{ isIndependent }, isIndependent];
  }),
};

function allBases([[, isIndependent]]) {
  const independent = subsetsOf(COUNT, isIndependent);
  const rank = Math.max(...independent.map(({ length }) => length));
  return independent.filter(({ length }) => length === rank);
}

const costLists = fc.constantFrom(...COST_STYLES).chain((cost) => listOf(cost, COUNT));

export const FAMILIES = Object.entries(KINDS).map(([kind, matroids]) => [
  `${kind} matroids`,
  fc.tuple(matroids, costLists),
  ([[matroid], costs]) => matroidBasis({ costs, matroid }),
  allBases,
]);
