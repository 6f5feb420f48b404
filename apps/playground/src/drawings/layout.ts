import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import type { Place } from "../state.ts";

export const WIDTH = 480;
export const HEIGHT = 310;
const MARGIN = { side: 38, top: 30, bottom: 30 };

export type Point = readonly [x: number, y: number];
type Ends = { readonly from: string; readonly to: string };

function simulated(keys: readonly string[], links: readonly Ends[]): Point[] {
  const bodies = keys.map((key) => ({ key, x: Number.NaN, y: Number.NaN }));
  const springs = forceLink<(typeof bodies)[number], { source: string; target: string }>(
    links.map(({ from, to }) => ({ source: from, target: to })),
  ).id(({ key }) => key);
  forceSimulation(bodies)
    .force("springs", springs)
    .force("charge", forceManyBody().strength(-160))
    .force("x", forceX().strength(0.02))
    .force("y", forceY().strength(0.05))
    .stop()
    .tick(300);
  return bodies.map(({ x, y }) => [x, y]);
}

/** The places of these nodes, if every one has a place. */
export function placed(keys: readonly string[], places: readonly Place[] = []): Point[] | undefined {
  const known = new Map(places.map(([name, x, y]): [string, Point] => [String(name), [x, y]]));
  return keys.every((key) => known.has(key)) ? keys.map((key) => known.get(key) as Point) : undefined;
}

/** Points inside the drawing. A map keeps its proportions; a force layout is stretched to fill the room. */
export function layOut(keys: readonly string[], links: readonly Ends[], places?: readonly Place[]): Map<string, Point> {
  const map = placed(keys, places);
  const points = map ?? simulated(keys, links);
  const room = [WIDTH - 2 * MARGIN.side, HEIGHT - MARGIN.top - MARGIN.bottom];
  const [x, y] = room.map((length, axis) => {
    const values = points.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { middle: (low + high) / 2, scale: length / Math.max(high - low, 1e-100) };
  });
  if (map) x.scale = y.scale = Math.min(x.scale, y.scale);
  return new Map(
    points.map(([across, down], index) => [
      keys[index],
      [WIDTH / 2 + (across - x.middle) * x.scale, MARGIN.top + room[1] / 2 + (down - y.middle) * y.scale],
    ]),
  );
}
