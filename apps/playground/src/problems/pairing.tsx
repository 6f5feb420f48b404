import type { PairingSolution } from "@minnorm/graphs";
import { Network } from "../drawings/network.tsx";
import type { Place } from "../state.ts";
import { isSmallGraph, linksOf, nodeNames } from "./edge-list.ts";
import { distancesBetween } from "./matrix.ts";
import type { InstanceOf, ProblemView } from "./view.ts";

const MAX_NODES = 60;

// biome-ignore format: a table
const CLUBS: readonly Place[] = [
  ["Harbour", 0, 52], ["Quay", 8, 24], ["Mill", 16, 10], ["Abbey", 38, 0], ["Heath", 52, 6], ["Castle", 74, 2],
  ["Forge", 86, 12], ["Summit", 84, 42], ["Lake", 52, 34], ["Marsh", 60, 26],
];

export const view: ProblemView<InstanceOf<"pairing">, PairingSolution> = {
  example: {
    title: "Who plays whom?",
    story: "Every club meets one other in the first round. The least total travel sends one across the whole county.",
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
