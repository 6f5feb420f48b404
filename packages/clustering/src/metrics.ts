import type { Metric, Point } from "@minnorm/reduction/definition";

const EARTH_RADIUS_KM = 6371.0088;
const RADIANS = Math.PI / 180;

const squared = ([x, y]: Point, [u, v]: Point): number => (x - u) ** 2 + (y - v) ** 2;

/** The haversine formula, which stays accurate for points close together. */
function greatCircle(a: Point, b: Point): number {
  const halfSine = (degrees: number): number => Math.sin((degrees * RADIANS) / 2) ** 2;
  const share = halfSine(a[0] - b[0]) + Math.cos(a[0] * RADIANS) * Math.cos(b[0] * RADIANS) * halfSine(a[1] - b[1]);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, share)));
}

/** TSPLIB writes degrees.minutes, and fixes its own π and radius. Its formula gives 1 from a point to itself. */
function tsplibGeo(a: Point, b: Point): number {
  if (a[0] === b[0] && a[1] === b[1]) return 0;
  const radians = (value: number): number =>
    // biome-ignore lint/suspicious/noApproximativeNumericConstant: published optima depend on this value
    (3.141592 * (Math.trunc(value) + (5 * (value - Math.trunc(value))) / 3)) / 180;
  const [latitudeA, longitudeA, latitudeB, longitudeB] = [...a, ...b].map(radians);
  const across = Math.cos(longitudeA - longitudeB);
  const cosine = ((1 + across) * Math.cos(latitudeA - latitudeB) - (1 - across) * Math.cos(latitudeA + latitudeB)) / 2;
  return Math.trunc(6378.388 * Math.acos(Math.min(1, cosine)) + 1);
}

export const DISTANCE_BY_METRIC: Readonly<Record<Metric, (a: Point, b: Point) => number>> = {
  euclidean: (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]),
  geographic: greatCircle,
  "tsplib-euc": (a, b) => Math.round(Math.sqrt(squared(a, b))),
  "tsplib-ceil": (a, b) => Math.ceil(Math.sqrt(squared(a, b))),
  "tsplib-att": (a, b) => Math.ceil(Math.sqrt(squared(a, b) / 10)),
  "tsplib-geo": tsplibGeo,
};
