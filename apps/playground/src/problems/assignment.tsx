import type { AssignmentSolution } from "@minnorm/graphs";
import type { JSX } from "preact";
import { placed } from "../drawings/layout.ts";
import { Network } from "../drawings/network.tsx";
import type { Name, Place } from "../state.ts";
import type { DrawingProps, InstanceOf, ProblemEntry } from "./entry.ts";

type Input = InstanceOf<"assignment">;

// biome-ignore format: a table
const WORKERS: readonly Place[] = [
  ["Welder", 53, 23], ["Painter", 15, 20], ["Mason", 37, 13], ["Joiner", 77, 50],
  ["Roofer", 100, 11], ["Glazier", 92, 32], ["Fitter", 0, 20], ["Tiler", 9, 60],
];
// biome-ignore format: a table
const SITES: readonly Place[] = [
  ["Depot", 30, 60], ["Library", 62, 57], ["School", 0, 42], ["Clinic", 38, 45],
  ["Station", 34, 30], ["Museum", 0, 0], ["Hotel", 100, 50], ["Arena", 19, 36],
];

const widthOf = ({ costs }: Input): number => costs?.[0]?.length ?? 0;

function sidesOf(instance: Input): readonly [rows: string[], columns: string[]] {
  const { costs, edges, rows, columns } = instance;
  const distinct = (names: readonly Name[]): string[] => [...new Set(names.map(String))];
  return [
    distinct(rows ?? (costs ? [...costs.keys()] : edges.map(({ from }) => from))),
    distinct(columns ?? (costs ? [...Array(widthOf(instance)).keys()] : edges.map(({ to }) => to))),
  ];
}

/** A map if the scene has one; otherwise rows face columns. A row and a column may share a name. */
function Drawing({ scene, solution, paint }: DrawingProps<Input, AssignmentSolution>): JSX.Element {
  const sides = sidesOf(scene.instance);
  const nodes = sides.flatMap((names, side) =>
    names.map((name) => ({ key: `${side}:${name}`, name, square: side === 1, filled: side === 0 })),
  );
  const points =
    placed(sides.flat(), scene.places) ??
    sides.flatMap((names, side) => names.map((_, index) => [side * 1.5, (index + 0.5) / names.length]));
  const links = solution.pairs.map(({ row, column, cost, element }) => ({
    from: `0:${row}`,
    to: `1:${column}`,
    cost,
    ...paint(element),
  }));
  const places = nodes.map(({ key }, index): Place => [key, points[index][0], points[index][1]]);
  return <Network label="The matched pairs" nodes={nodes} links={links} places={places} />;
}

export const assignment: ProblemEntry<Input, AssignmentSolution> = {
  label: "Assignment",
  code: { from: "@minnorm/graphs", factory: "assignment" },
  example: {
    title: "Who works where?",
    story: "Each worker ● goes to one site □. The least total travel sends one of them right across town.",
    noun: "commute",
    unit: "min",
    norm: "top:3",
    places: [...WORKERS, ...SITES],
    instance: {
      problem: "assignment",
      rows: WORKERS.map(([name]) => name),
      columns: SITES.map(([name]) => name),
      costs: WORKERS.map(([, x, y]) => SITES.map(([, u, v]) => Math.round(Math.hypot(x - u, y - v)))),
    },
  },
  settings: [
    { field: "rowCapacity", label: "Row capacity", kind: "numbers" },
    { field: "maximize", label: "Maximize scores", kind: "flag" },
    { field: "partial", label: "Allow a partial matching", kind: "flag" },
  ],
  count: (instance) => instance.edges?.length ?? (instance.costs?.length ?? 0) * widthOf(instance),
  element({ instance }, index) {
    const { costs, edges, rows, columns } = instance;
    if (edges) return { label: `${edges[index].from} – ${edges[index].to}`, cost: edges[index].cost };
    const [row, column] = [Math.floor(index / widthOf(instance)), index % widthOf(instance)];
    return { label: `${rows?.[row] ?? row} – ${columns?.[column] ?? column}`, cost: costs[row][column] ?? null };
  },
  withCost(instance, index, cost) {
    if (instance.edges) return { ...instance, edges: instance.edges.with(index, { ...instance.edges[index], cost }) };
    const [row, column] = [Math.floor(index / widthOf(instance)), index % widthOf(instance)];
    return {
      ...instance,
      costs: instance.costs.with(row, Object.assign([...instance.costs[row]], { [column]: cost })),
    };
  },
  canDraw: (instance) => sidesOf(instance).every(({ length }) => length <= 16),
  Drawing,
};
