import { Network } from "../drawings/network.tsx";
import type { InstanceOf, ProblemView } from "./view.ts";

type Input = InstanceOf<"vertex-cover">;

// biome-ignore format: a table
const JUNCTIONS: readonly (readonly [id: string, cost: number, x: number, y: number])[] = [
  ["Market", 19, 26, 28], ["Gate", 6, 0, 6], ["Mill", 7, 0, 50], ["Abbey", 5, 46, 0], ["Bridge", 6, 46, 56],
  ["Square", 13, 72, 28], ["Park", 4, 96, 2], ["Docks", 5, 96, 54], ["Tower", 8, 106, 28],
];

// biome-ignore format: a table
const STREETS: readonly (readonly [from: string, to: string])[] = [
  ["Market", "Gate"], ["Market", "Mill"], ["Market", "Abbey"], ["Market", "Bridge"], ["Market", "Square"],
  ["Square", "Abbey"], ["Square", "Bridge"], ["Square", "Park"], ["Square", "Docks"], ["Square", "Tower"],
  ["Abbey", "Park"],
];

export const view: ProblemView<Input> = {
  job: "Cover",
  example: {
    title: "A warden for every street",
    story:
      "Every street needs a warden at one of its ends. The fewest hours in all fall heavily on the busiest junction.",
    noun: "post",
    unit: "h",
    norm: "top:2",
    places: JUNCTIONS.map(([id, , x, y]) => [id, x, y]),
    instance: {
      problem: "vertex-cover",
      vertices: JUNCTIONS.map(([id, cost]) => ({ id, cost })),
      edges: STREETS.map(([from, to]) => ({ from, to })),
    },
  },
  canDraw: ({ vertices, edges }) => vertices.length <= 40 && edges.length <= 200,
  Drawing({ scene: { instance, places }, paint }) {
    const nodes = instance.vertices.map(({ id, cost }, element) => ({ key: String(id), cost, paint: paint(element) }));
    const links = instance.edges.map(({ from, to }) => ({ from: String(from), to: String(to), chosen: false }));
    return <Network label="The chosen vertices" {...{ nodes, links, places }} />;
  },
};
