import type { ClusteringSolution } from "@minnorm/clustering";
import { counted } from "@minnorm/reduction/definition";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Point, placed } from "../drawings/layout.ts";
import { PointMap, type Spot } from "../drawings/map/map.tsx";
import { MAX_SIDE, Pairs } from "../drawings/pairs.tsx";
import type { Place, Scene } from "../state.ts";
import { formatBriefly, withUnit } from "../wording.ts";
import { distancesBetween } from "./matrix.ts";
import type { DrawingProps, InstanceOf, ProblemView } from "./view.ts";

type Input = InstanceOf<"clustering">;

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

/** Where the clients and then the sites lie. */
function pointsOf({ instance, places }: Scene<Input>): Point[] | undefined {
  if (!instance.points) return placed(sidesOf(instance).flat(), places)?.map(([x, y]) => [x, -y]);
  const { points, sitePoints = points, metric } = instance;
  return [...points, ...sitePoints].map(([first, second]) =>
    metric?.includes("geo") ? [second, first] : [first, second],
  );
}

/** The sites in use, the clients from the worst served, and the sites that are left. */
function spotsOf({ instance, unit }: Scene<Input>, { pairs, sites }: ClusteringSolution): Spot[] {
  const [clients, names] = sidesOf(instance);
  const loads = new Map(sites.map((site) => [String(site), 0]));
  for (const { site } of pairs) loads.set(String(site), (loads.get(String(site)) ?? 0) + 1);
  const siteSpots = names.map((name, site) => ({
    point: clients.length + site,
    label: name,
    details: `${name}: ${loads.has(name) ? `serves ${counted(loads.get(name) ?? 0, "client")}` : "not chosen"}`,
    isMarked: loads.has(name),
  }));
  const clientSpots = pairs.map(({ client, site, cost, element }, point) => {
    const people = instance.weights ? `, ${counted(instance.weights[point], "person", "people")}` : "";
    const details = `${client}${people}: ${withUnit(cost, unit)} to ${site}`;
    return { point, cost, element, details, label: `${client} · ${formatBriefly(cost)}`, isOwnSite: client === site };
  });
  const isClient = new Set(clients);
  return [
    ...siteSpots.filter(({ isMarked }) => isMarked),
    ...clientSpots.filter(({ isOwnSite, cost }) => !isOwnSite || cost > 0).sort((a, b) => b.cost - a.cost),
    ...siteSpots.filter(({ isMarked, label }) => !isMarked && !isClient.has(label)),
  ];
}

function Drawing({ scene, solution, paint }: DrawingProps<Input, ClusteringSolution>): JSX.Element {
  const { instance, unit } = scene;
  const label = "Each client and its site";
  const points = useMemo(() => pointsOf(scene), [instance, scene.places]);
  const spots = useMemo(() => spotsOf(scene, solution), [instance, solution]);
  const links = useMemo(() => {
    const [clientCount, siteCount] = sizesOf(instance);
    return solution.pairs.map(({ client, site, cost, element }, index) => ({
      ends: [index, clientCount + (element % siteCount)] as const,
      from: String(client),
      to: String(site),
      cost,
      ...paint(element),
    }));
  }, [instance, solution, paint]);
  if (!points) return <Pairs label={label} sides={sidesOf(instance)} pairs={links} />;
  return (
    <PointMap isGeographic={instance.metric?.includes("geo") ?? false} {...{ label, points, spots, links, unit }} />
  );
}

export const view: ProblemView<Input, ClusteringSolution> = {
  job: "Place",
  name: "Sites",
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
  canDraw: (instance) => Boolean(instance.points) || Math.max(...sizesOf(instance)) <= MAX_SIDE,
  Drawing,
};
