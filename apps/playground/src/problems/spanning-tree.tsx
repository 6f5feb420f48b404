import { Network } from "../drawings/network.tsx";
import { edgesOf, isSmallGraph, linksOf, nodeNames } from "./edge-list.ts";
import type { InstanceOf, ProblemView } from "./view.ts";

export const view: ProblemView<InstanceOf<"spanning-tree">> = {
  job: "Connect",
  example: {
    title: "Bridges between islands",
    story:
      "Here fairness is free: the cheapest tree is the best under every norm at once, so the slider changes nothing.",
    noun: "bridge",
    unit: "km",
    norm: "top:3",
    // biome-ignore format: a table
    places: [
      ["Gull", 0, 16], ["Seal", 26, 0], ["Tern", 32, 30], ["Kelp", 8, 52], ["Reef", 44, 60], ["Holm", 62, 8],
      ["Skerry", 68, 38], ["Beacon", 98, 4], ["Cove", 96, 56],
    ],
    instance: {
      problem: "spanning-tree",
      // biome-ignore format: a table
      edges: edgesOf([
        ["Gull", "Seal", 5], ["Gull", "Tern", 8], ["Gull", "Kelp", 9], ["Seal", "Tern", 4], ["Seal", "Holm", 7],
        ["Tern", "Kelp", 6], ["Tern", "Reef", 5], ["Kelp", "Reef", 8], ["Tern", "Holm", 9], ["Tern", "Skerry", 8],
        ["Holm", "Skerry", 3], ["Reef", "Skerry", 6], ["Holm", "Beacon", 7], ["Skerry", "Beacon", 10],
        ["Skerry", "Cove", 4], ["Reef", "Cove", 12], ["Beacon", "Cove", 11],
      ]),
    },
  },
  canDraw: isSmallGraph,
  Drawing({ scene: { instance, places }, paint }) {
    const nodes = nodeNames(instance).map((key) => ({ key }));
    return <Network label="The tree" nodes={nodes} links={linksOf(instance.edges, paint)} places={places} />;
  },
};
