import type { Point } from "@minnorm/reduction/definition";
import Flatbush from "flatbush";

/** Numbers are places in the list that was indexed. */
export interface PointIndex {
  /** Neighbours mostly follow each other. */
  readonly inOrder: readonly number[];
  around(point: Point, count: number): number[];
}

/** It only groups points and proposes moves, so degrees will do for the sphere: no bound rests on it. */
export function indexOf(points: readonly Point[], members: Int32Array): PointIndex {
  const index = new Flatbush(members.length);
  for (const member of members) index.add(points[member][0], points[member][1]);
  index.finish();
  return {
    inOrder: index.search(-Infinity, -Infinity, Infinity, Infinity),
    around: ([x, y], count) => index.neighbors(x, y, count),
  };
}
