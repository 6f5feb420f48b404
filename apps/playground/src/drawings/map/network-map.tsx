import type { Edge } from "@minnorm/graphs";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { DrawingProps } from "../../problems/view.ts";
import type { Scene } from "../../state.ts";
import { withUnit } from "../../wording.ts";
import type { Point } from "../layout.ts";
import { PointMap } from "./map.tsx";

type Input = { readonly edges: readonly Edge[] };

/** Whether its elements are edges between places on the Earth. */
export function isOnMap(scene: Scene<object>): scene is Scene<Input> {
  const { coordinates = [], instance } = scene;
  if (coordinates.length === 0 || !("edges" in instance) || "vertices" in instance) return false;
  const known = new Set(coordinates.map(([name]) => String(name)));
  return (instance.edges as Edge[]).every(({ from, to }) => known.has(String(from)) && known.has(String(to)));
}

export function NetworkMap({ scene: { coordinates = [], instance, unit }, paint }: DrawingProps<Input>): JSX.Element {
  const points = useMemo(() => coordinates.map(([, ...point]): Point => point), [coordinates]);
  const { spots, links } = useMemo(() => {
    const places = new Map(coordinates.map(([name], point) => [String(name), point]));
    const links = instance.edges.map(({ from, to, cost }, element) => ({
      ends: [places.get(String(from)) as number, places.get(String(to)) as number] as const,
      details: `${from} – ${to}: ${withUnit(cost, unit)}`,
      ...paint(element),
    }));
    const used = new Set(links.flatMap(({ chosen, ends }) => (chosen ? ends : [])));
    const spots = Array.from(places, ([name, point]) => ({ point, label: name, details: name }));
    return { links, spots: spots.sort((a, b) => +used.has(b.point) - +used.has(a.point)) };
  }, [coordinates, instance, paint]);
  return <PointMap label="The network" isGeographic {...{ points, spots, links, unit }} />;
}
