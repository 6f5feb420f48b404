import type { Metric, Point } from "@minnorm/reduction/definition";

/** A distance that never falls as the straight line between two places in space grows. */
export interface Measure {
  distance(a: Point, b: Point): number;
  place(point: Point): readonly [x: number, y: number, z: number];
  /** No distance is below this where that line is `chord` long, or longer. */
  atLeast(chord: number): number;
}

const EARTH_RADIUS_KM = 6371.0088;
const TSPLIB_RADIUS_KM = 6378.388;
const RADIANS = Math.PI / 180;

const squared = ([x, y]: Point, [u, v]: Point): number => (x - u) ** 2 + (y - v) ** 2;

function inPlane(ofLength: (length: number) => number, distance: Measure["distance"]): Measure {
  return { distance, place: ([x, y]) => [x, y, 0], atLeast: (chord) => ofLength(chord * (1 - 1e-14)) };
}

function onSphere(latitude: number, longitude: number): [number, number, number] {
  return [Math.cos(latitude) * Math.cos(longitude), Math.cos(latitude) * Math.sin(longitude), Math.sin(latitude)];
}

/** On the unit sphere, less what rounding may have added to the chord. */
function leastAngle(chord: number): number {
  return 2 * Math.asin(Math.max(0, Math.min(1, chord / 2) - 1e-11));
}

/** The haversine formula, which stays accurate for points close together. */
function greatCircle(a: Point, b: Point): number {
  const [north, east] = [Math.sin(((a[0] - b[0]) * RADIANS) / 2), Math.sin(((a[1] - b[1]) * RADIANS) / 2)];
  const share = north * north + Math.cos(a[0] * RADIANS) * Math.cos(b[0] * RADIANS) * (east * east);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.sqrt(Math.min(1, share)));
}

/** TSPLIB writes degrees.minutes, and fixes its own π and radius. */
function tsplibRadians(value: number): number {
  // biome-ignore lint/suspicious/noApproximativeNumericConstant: published optima depend on this value
  return (3.141592 * (Math.trunc(value) + (5 * (value - Math.trunc(value))) / 3)) / 180;
}

/** Its formula gives 1 from a point to itself. */
function tsplibGeo(a: Point, b: Point): number {
  if (a[0] === b[0] && a[1] === b[1]) return 0;
  const [latitudeA, longitudeA, latitudeB, longitudeB] = [...a, ...b].map(tsplibRadians);
  const across = Math.cos(longitudeA - longitudeB);
  const cosine = ((1 + across) * Math.cos(latitudeA - latitudeB) - (1 - across) * Math.cos(latitudeA + latitudeB)) / 2;
  return Math.trunc(TSPLIB_RADIUS_KM * Math.acos(Math.min(1, cosine)) + 1);
}

export const MEASURES: Readonly<Record<Metric, Measure>> = {
  euclidean: inPlane(Number, (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1])),
  geographic: {
    distance: greatCircle,
    place: ([latitude, longitude]) => onSphere(latitude * RADIANS, longitude * RADIANS),
    atLeast: (chord) => EARTH_RADIUS_KM * leastAngle(chord),
  },
  "tsplib-euc": inPlane(Math.round, (a, b) => Math.round(Math.sqrt(squared(a, b)))),
  "tsplib-ceil": inPlane(Math.ceil, (a, b) => Math.ceil(Math.sqrt(squared(a, b)))),
  "tsplib-att": inPlane(
    (length) => Math.ceil(length / Math.sqrt(10)),
    (a, b) => Math.ceil(Math.sqrt(squared(a, b) / 10)),
  ),
  "tsplib-geo": {
    distance: tsplibGeo,
    place: ([latitude, longitude]) => onSphere(tsplibRadians(latitude), tsplibRadians(longitude)),
    // An arc cosine near 0 is only good to 1e-8.
    atLeast: (chord) => Math.trunc(TSPLIB_RADIUS_KM * (leastAngle(chord) - 1e-7) + 1),
  },
};
