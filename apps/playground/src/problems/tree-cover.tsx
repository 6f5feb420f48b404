import { Network } from "../drawings/network.tsx";
import type { InstanceOf, ProblemView } from "./view.ts";

// biome-ignore format: a table
const NODES: readonly (readonly [id: string, parent: string | undefined, cost: number, x: number, y: number])[] = [
  ["Plant", undefined, 20, 50, 0], ["North", "Plant", 12, 20, 26], ["South", "Plant", 11, 80, 26],
  ["Mill", "North", 7, 0, 54], ["Dock", "North", 8, 36, 54], ["Farm", "South", 4, 62, 54],
  ["Mine", "South", 6, 82, 54], ["Camp", "South", 3, 102, 54],
];

export const view: ProblemView<InstanceOf<"tree-cover">> = {
  job: "Cover",
  example: {
    title: "A valve above every tap",
    story: "Every end of the pipes needs a valve at it or above it. The cheapest way is one large valve.",
    noun: "valve",
    norm: "top:2",
    places: NODES.map(([id, , , x, y]) => [id, x, y]),
    instance: {
      problem: "tree-cover",
      nodes: NODES.map(([id, parent, cost]) => ({ id, cost, ...(parent && { parent }) })),
    },
  },
  canDraw: ({ nodes }) => nodes.length <= 40,
  Drawing({ scene: { instance, places }, paint }) {
    const nodes = instance.nodes.map(({ id, cost }, element) => ({ key: String(id), cost, paint: paint(element) }));
    const links = instance.nodes.flatMap(({ id, parent }) =>
      parent === undefined ? [] : { from: String(parent), to: String(id), chosen: false },
    );
    return <Network label="The chosen nodes" {...{ nodes, links, places }} />;
  },
};
