import { geoDistance, geoMercator, geoPath } from "d3-geo";
import { HEIGHT, type Point, WIDTH } from "../layout.ts";

const MARGIN = 24;
const EARTH_RADIUS = 6371;
/** Mercator's map has no room for the poles. */
const MAX_LATITUDE = 85;

export interface Projection {
  /** Where each point lies in the drawing, before any zoom. */
  readonly points: readonly Point[];
  /** The length, in kilometres or the points' own units, of one unit of the drawing at this place. */
  scaleAt(place: Point): number;
  /** Only on the Earth: the SVG path of a shape. */
  readonly pathOf?: (shape: GeoJSON.GeoJSON) => string;
}

/** Points are `[x, y]` with y upwards, or else `[longitude, latitude]`. */
export function project(given: readonly Point[], isGeographic: boolean): Projection {
  const flat = isGeographic ? geoMercator().scale(1).translate([0, 0]) : undefined;
  const plane = given.map(([x, y]) => flat?.([x, Math.max(-MAX_LATITUDE, Math.min(MAX_LATITUDE, y))]) ?? [x, -y]);
  const [across, down] = [0, 1].map((axis) => {
    const [low, high] = [Math.min, Math.max].map((pick) => plane.reduce((a, b) => pick(a, b[axis]), plane[0][axis]));
    return { middle: low / 2 + high / 2, extent: high - low };
  });
  const fit = Math.min((WIDTH - 2 * MARGIN) / across.extent, (HEIGHT - 2 * MARGIN) / down.extent);
  const scale = Number.isFinite(fit) ? fit : WIDTH;
  const shift: [number, number] = [WIDTH / 2 - scale * across.middle, HEIGHT / 2 - scale * down.middle];
  const points = plane.map(([x, y]): Point => [shift[0] + scale * x, shift[1] + scale * y]);
  if (!flat) return { points, scaleAt: () => 1 / scale };

  const earth = geoMercator().scale(scale).translate(shift);
  earth.clipExtent([
    [-WIDTH, -HEIGHT],
    [2 * WIDTH, 2 * HEIGHT],
  ]);
  const placeOf = (x: number, y: number): [number, number] => earth.invert?.([x, y]) ?? [0, 0];
  return {
    points,
    scaleAt: ([x, y]) => EARTH_RADIUS * geoDistance(placeOf(x, y), placeOf(x + 1, y)),
    pathOf: (shape) => geoPath(earth)(shape) ?? "",
  };
}
