import { Network } from "../drawings/network.tsx";
import { edgesOf, isSmallGraph, linksOf, nodeNames } from "./edge-list.ts";
import type { InstanceOf, ProblemView } from "./view.ts";

export const view: ProblemView<InstanceOf<"path">> = {
  job: "Connect",
  example: {
    title: "A walk from hut to hut",
    story: "Each leg is one day on foot. The shortest route has a day that few could walk.",
    noun: "day",
    unit: "h",
    norm: "top:2",
    // biome-ignore format: a table
    places: [
      ["Village", 0, 30], ["Saddle", 30, 30], ["Summit", 70, 30], ["Lake", 100, 30], ["Ford", 14, 4], ["Pines", 40, 0],
      ["Crag", 62, 4], ["Falls", 86, 2], ["Mill", 20, 56], ["Meadow", 50, 60], ["Chapel", 80, 56],
    ],
    instance: {
      problem: "path",
      source: "Village",
      target: "Lake",
      directed: false,
      // biome-ignore format: a table
      edges: edgesOf([
        ["Village", "Saddle", 5], ["Saddle", "Summit", 12], ["Summit", "Lake", 4],
        ["Village", "Ford", 5], ["Ford", "Pines", 8], ["Pines", "Crag", 3], ["Crag", "Falls", 3], ["Falls", "Lake", 3],
        ["Village", "Mill", 6], ["Mill", "Meadow", 5], ["Meadow", "Chapel", 6], ["Chapel", "Lake", 6],
        ["Saddle", "Pines", 9], ["Saddle", "Meadow", 8], ["Crag", "Summit", 7], ["Meadow", "Summit", 9],
      ]),
    },
  },
  canDraw: isSmallGraph,
  Drawing({ scene: { instance, places }, paint }) {
    const ends = [instance.source, instance.target].map(String);
    const nodes = nodeNames(instance).map((key) => ({ key, filled: ends.includes(key), square: ends.includes(key) }));
    const links = linksOf(instance.edges, paint);
    return (
      <Network label="The route on the network" {...{ nodes, links, places }} directed={instance.directed ?? true} />
    );
  },
};
