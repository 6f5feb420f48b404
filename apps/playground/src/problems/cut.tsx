import type { CutSolution } from "@minnorm/graphs";
import { Network } from "../drawings/network.tsx";
import { edgesOf, isSmallGraph, linksOf, nodeNames } from "./edge-list.ts";
import type { InstanceOf, ProblemView } from "./view.ts";

export const view: ProblemView<InstanceOf<"cut">, CutSolution> = {
  job: "Connect",
  example: {
    title: "Keep a spill from the town",
    story: "Crews dam every way from the spill to the town. The least work leaves one crew with most of it.",
    noun: "dam",
    unit: "h",
    norm: "top:2",
    // biome-ignore format: a table
    places: [
      ["Spill", 0, 30], ["Weir", 22, 14], ["Ditch", 22, 46], ["Lock", 48, 0], ["Basin", 48, 30], ["Marsh", 48, 60],
      ["Quay", 78, 0], ["Canal", 76, 26], ["Pond", 78, 54], ["Town", 102, 30],
    ],
    instance: {
      problem: "cut",
      source: "Spill",
      target: "Town",
      directed: false,
      // biome-ignore format: a table
      edges: edgesOf([
        ["Spill", "Weir", 16], ["Spill", "Ditch", 6], ["Weir", "Lock", 10], ["Weir", "Basin", 9],
        ["Ditch", "Basin", 7], ["Ditch", "Marsh", 8], ["Lock", "Quay", 6], ["Lock", "Canal", 5],
        ["Basin", "Canal", 6], ["Basin", "Pond", 5], ["Marsh", "Pond", 4], ["Quay", "Town", 15],
        ["Canal", "Town", 18], ["Pond", "Town", 14],
      ]),
    },
  },
  canDraw: isSmallGraph,
  Drawing({ scene: { instance, places }, solution, paint }) {
    const ends = [instance.source, instance.target].map(String);
    const reached = new Set(solution.sourceSide.map(String));
    const nodes = nodeNames(instance).map((key) => ({ key, filled: reached.has(key), square: ends.includes(key) }));
    const links = linksOf(instance.edges, paint);
    return <Network label="The cut edges" {...{ nodes, links, places }} directed={instance.directed ?? true} broken />;
  },
};
