import type { PairingSolution } from "@minnorm/graphs";
import { Network } from "../drawings/network.tsx";
import type { Place } from "../state.ts";
import { isSmallGraph, linksOf, nodeNames } from "./edge-list.ts";
import { distancesBetween } from "./matrix.ts";
import type { InstanceOf, ProblemView } from "./view.ts";

const MAX_NODES = 60;

// biome-ignore format: a table
const CLUBS: readonly Place[] = [
  ["Harbour", 9, 56], ["Quay", 0, 33], ["Mill", 4, 23], ["Abbey", 19, 7], ["Heath", 29, 1], ["Castle", 51, 0],
  ["Forge", 60, 6], ["Summit", 77, 22], ["Lake", 79, 33], ["Marsh", 69, 55],
];

export const view: ProblemView<InstanceOf<"pairing">, PairingSolution> = {
  job: "Match",
  example: {
    title: "Who plays whom?",
    story: "Every club meets one other in the first round. The least total travel sends one across the whole bay.",
    noun: "journey",
    unit: "km",
    norm: "top:2",
    places: CLUBS,
    instance: { problem: "pairing", nodes: CLUBS.map(([name]) => name), costs: distancesBetween(CLUBS, CLUBS) },
  },
  canDraw: ({ costs, edges, nodes }) => (costs ? costs.length <= MAX_NODES : isSmallGraph({ edges, nodes })),
  Drawing({ scene: { instance, places }, solution: { pairs, unmatched }, paint }) {
    // A matrix allows too many pairs to draw any but the chosen.
    const links = instance.edges
      ? linksOf(instance.edges, paint)
      : linksOf(pairs, (place) => paint(pairs[place].element));
    const alone = new Set(unmatched.map(String));
    const names = nodeNames({ edges: instance.edges ?? pairs, nodes: [...(instance.nodes ?? []), ...unmatched] });
    const nodes = names.map((key) => ({ key, filled: !alone.has(key) }));
    return <Network label="The pairs" {...{ nodes, links, places }} />;
  },
};
