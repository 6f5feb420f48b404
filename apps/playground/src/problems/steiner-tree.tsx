import { Network } from "../drawings/network.tsx";
import { edgesOf, isSmallGraph, linksOf, nodeNames } from "./edge-list.ts";
import type { InstanceOf, ProblemView } from "./view.ts";

export const view: ProblemView<InstanceOf<"steiner-tree">> = {
  job: "Connect",
  example: {
    title: "Link four stations by radio",
    story: "Stations ■ may be joined through any masts ○. The shortest network hangs on one long, weak hop.",
    noun: "hop",
    unit: "km",
    norm: "top:2",
    // biome-ignore format: a table
    places: [
      ["Harbour", 0, 8], ["Farm", 0, 52], ["Mine", 104, 8], ["Dam", 104, 52], ["Knoll", 20, 30], ["Tor", 84, 30],
      ["Ridge", 36, 0], ["Cairn", 68, 0], ["Moor", 52, 58],
    ],
    instance: {
      problem: "steiner-tree",
      terminals: ["Harbour", "Farm", "Mine", "Dam"],
      // biome-ignore format: a table
      edges: edgesOf([
        ["Harbour", "Knoll", 6], ["Farm", "Knoll", 5], ["Knoll", "Tor", 17], ["Tor", "Mine", 5], ["Tor", "Dam", 6],
        ["Harbour", "Ridge", 9], ["Knoll", "Ridge", 7], ["Ridge", "Cairn", 7], ["Cairn", "Tor", 7],
        ["Cairn", "Mine", 9], ["Knoll", "Moor", 10], ["Moor", "Tor", 9], ["Farm", "Moor", 13], ["Moor", "Dam", 14],
      ]),
    },
  },
  canDraw: isSmallGraph,
  Drawing({ scene: { instance, places }, paint }) {
    const terminals = new Set(instance.terminals?.map(String));
    const nodes = nodeNames(instance).map((key) => ({ key, filled: terminals.has(key), square: terminals.has(key) }));
    return <Network label="The tree" nodes={nodes} links={linksOf(instance.edges, paint)} places={places} />;
  },
};
