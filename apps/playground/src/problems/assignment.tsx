import type { AssignmentSolution } from "@minnorm/graphs";
import type { JSX } from "preact";
import { placed } from "../drawings/layout.ts";
import { Network } from "../drawings/network.tsx";
import { MAX_SIDE, Pairs } from "../drawings/pairs.tsx";
import type { Place } from "../state.ts";
import { distancesBetween, pairsOf, sidesOf } from "./matrix.ts";
import type { DrawingProps, InstanceOf, ProblemView } from "./view.ts";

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

/** A map if the scene has one; otherwise rows face columns. */
function Drawing({ scene, solution, paint }: DrawingProps<Input, AssignmentSolution>): JSX.Element {
  const label = "The matched pairs";
  const sides = sidesOf(scene.instance);
  const names = sides.flat();
  const pairs = pairsOf(solution, paint);
  // On a map, a name is one place, so a row and a column cannot share it.
  if (new Set(names).size < names.length || !placed(names, scene.places)) return <Pairs {...{ label, sides, pairs }} />;
  const nodes = sides.flatMap((keys, side) => keys.map((key) => ({ key, square: side === 1, filled: side === 0 })));
  return <Network label={label} nodes={nodes} links={pairs} places={scene.places} />;
}

export const view: ProblemView<Input, AssignmentSolution> = {
  isFirst: true,
  job: "Match",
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
      costs: distancesBetween(WORKERS, SITES),
    },
  },
  canDraw: (instance) => sidesOf(instance).every(({ length }) => length <= MAX_SIDE),
  Drawing,
};
