import type { ClusteringSolution } from "@minnorm/clustering";
import type { JSX } from "preact";
import { placed } from "../drawings/layout.ts";
import { Network } from "../drawings/network.tsx";
import { MAX_SIDE, Pairs } from "../drawings/pairs.tsx";
import type { Place, Scene } from "../state.ts";
import { distancesBetween } from "./matrix.ts";
import type { DrawingProps, InstanceOf, ProblemView } from "./view.ts";

type Input = InstanceOf<"clustering">;

const MAX_POINTS = 500;

// biome-ignore format: a table
const VILLAGES: readonly Place[] = [
  ["Ash", -4, 12], ["Birch", -4, 44], ["Cedar", 14, 28], ["Elm", 18, 0], ["Fir", 16, 58], ["Hazel", 38, 12],
  ["Larch", 52, 32], ["Maple", 40, 54], ["Oak", 56, 4], ["Rowan", 60, 58], ["Willow", 79, 26], ["Yew", 108, 40],
];

function sizesOf(instance: Input): readonly [clients: number, sites: number] {
  if (instance.points) return [instance.points.length, (instance.sitePoints ?? instance.points).length];
  return [instance.distances.length, instance.distances[0]?.length ?? 0];
}

function nameOf(instance: Input, side: number, index: number): string {
  const sitesAreClients = instance.points && !instance.sitePoints;
  const names = side === 0 ? instance.clients : (instance.sites ?? (sitesAreClients ? instance.clients : undefined));
  return String(names?.[index] ?? index);
}

function sidesOf(instance: Input): string[][] {
  return sizesOf(instance).map((length, side) => Array.from({ length }, (_, index) => nameOf(instance, side, index)));
}

/** Where the clients and then the sites lie, with north at the top. */
function mapOf({ instance, places }: Scene<Input>): (readonly [number, number])[] | undefined {
  if (!instance.points) return placed(sidesOf(instance).flat(), places);
  const { points, sitePoints = points, metric } = instance;
  const all = [...points, ...sitePoints];
  if (!metric?.includes("geo")) return all.map(([x, y]) => [x, -y]);
  const narrowing = Math.cos((points[0][0] * Math.PI) / 180);
  return all.map(([latitude, longitude]) => [longitude * narrowing, -latitude]);
}

function Drawing({ scene, solution, paint }: DrawingProps<Input, ClusteringSolution>): JSX.Element {
  const sides = sidesOf(scene.instance);
  const pairs = solution.pairs.map(({ client, site, cost, element }) => ({
    from: String(client),
    to: String(site),
    cost,
    ...paint(element),
  }));
  const map = mapOf(scene);
  if (!map) return <Pairs label="Each client and its site" sides={sides} pairs={pairs} />;
  // A client and a site at one spot are one node.
  const keys = map.map(String);
  const keyOf = (side: number, name: string): string => keys[side * sides[0].length + sides[side].indexOf(name)];
  const open = new Set(pairs.map(({ to }) => keyOf(1, to)));
  const names = new Map(sides.flat().map((name, index) => [keys[index], name]));
  return (
    <Network
      label="Each client and its site"
      nodes={[...names].map(([key, name]) => ({ key, name, square: open.has(key), filled: open.has(key) }))}
      links={pairs.map((pair) => ({ ...pair, from: keyOf(0, pair.from), to: keyOf(1, pair.to) }))}
      places={map.map(([x, y], index) => [keys[index], x, y])}
    />
  );
}

export const view: ProblemView<Input, ClusteringSolution> = {
  example: {
    title: "Where do two clinics go?",
    story: "Every village uses its nearest clinic ■. The least total travel leaves the remote one far from help.",
    noun: "journey",
    unit: "min",
    norm: "top:2",
    places: VILLAGES,
    instance: {
      problem: "clustering",
      k: 2,
      clients: VILLAGES.map(([name]) => name),
      sites: VILLAGES.map(([name]) => name),
      distances: distancesBetween(VILLAGES, VILLAGES),
    },
  },
  canDraw: (instance) => Math.max(...sizesOf(instance)) <= (instance.points ? MAX_POINTS : MAX_SIDE),
  Drawing,
};
