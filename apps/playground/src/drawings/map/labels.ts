import { HEIGHT, type Point, WIDTH } from "../layout.ts";

const MAX_TRIED = 400;
/** Wide enough for the larger type on phones. */
const [CHARACTER, LINE, OFFSET] = [7, 15, 7];

type Box = readonly [left: number, top: number, right: number, bottom: number];

export interface Label {
  readonly text: string;
  readonly at: Point;
}

const overlap = (a: Box, b: Box): boolean => a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/** Moves each label, in their order, to a side of its point where it meets no other label or mark, or leaves it out. */
export function placeLabels<Each extends Label>(
  labels: readonly Each[],
  marks: readonly Point[],
  most: number,
): Each[] {
  const taken = marks.map(([x, y]): Box => [x - 4, y - 4, x + 4, y + 4]);
  const placed: Each[] = [];
  for (const label of labels.slice(0, MAX_TRIED)) {
    const [x, y] = label.at;
    const half = (CHARACTER * [...label.text].length) / 2;
    const boxAt = ([across, down]: Point): Box => [across - half, down - LINE / 2, across + half, down + LINE / 2];
    const isFree = (box: Box): boolean =>
      box[0] >= 0 && box[1] >= 0 && box[2] <= WIDTH && box[3] <= HEIGHT && !taken.some((other) => overlap(box, other));
    const sides: Point[] = [
      [x + OFFSET + half, y],
      [x - OFFSET - half, y],
      [x, y - LINE],
      [x, y + LINE],
    ];
    const at = sides.find((side) => isFree(boxAt(side)));
    if (!at) continue;
    taken.push(boxAt(at));
    if (placed.push({ ...label, at }) === most) break;
  }
  return placed;
}
