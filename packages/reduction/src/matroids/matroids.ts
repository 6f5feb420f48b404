import { Components } from "../algorithms/components.js";
import { fieldError, readId, readList, readRecord } from "../checking/fields.js";
import { type Id, NameTable } from "../checking/names.js";

/** An independence oracle. What is proved of greedy holds only if its independent sets form a matroid. */
export interface Matroid {
  isIndependent(elements: readonly number[]): boolean;
  /** Optional, for speed: starts from the empty set, and gives a function that adds an element if it may. */
  grow?(): (element: number) => boolean;
  /** The number of elements, where the matroid fixes it. */
  readonly elementCount?: number;
}

export function growerOf(matroid: Matroid): (element: number) => boolean {
  if (matroid.grow) return matroid.grow();
  const held: number[] = [];
  return (element: number): boolean => matroid.isIndependent([...held, element]) && held.push(element) > 0;
}

export function matroidFromGrower(grow: () => (element: number) => boolean, elementCount?: number): Matroid {
  return { grow, elementCount, isIndependent: (elements) => elements.every(grow()) };
}

function readCount(value: unknown, ...path: (string | number)[]): number {
  if (Number.isInteger(value) && (value as number) >= 0) return value as number;
  throw fieldError(path, value, "give a whole number of 0 or more");
}

/** Any `rank` elements. */
export function uniformMatroid(rank: number): Matroid {
  readCount(rank, "rank");
  return matroidFromGrower(() => {
    let count = 0;
    return () => count++ < rank;
  });
}

/** `parts[e]` names element e's part. Each part gives at most `capacity` elements: one number, or one by name. */
export function partitionMatroid(parts: readonly Id[], capacity: number | Readonly<Record<Id, number>> = 1): Matroid {
  const names = new NameTable();
  const partOf = Int32Array.from(readList(parts, "parts"), (part, e) => names.add(readId(part, "parts", e)));
  const room = names.names.map((name) =>
    typeof capacity === "object"
      ? readCount(capacity?.[name], "capacity", String(name))
      : readCount(capacity, "capacity"),
  );
  return matroidFromGrower(() => {
    const left = [...room];
    return (element) => left[partOf[element]]-- > 0;
  }, parts.length);
}

/** The forests of a graph. */
export function graphicMatroid(edges: readonly { readonly from: Id; readonly to: Id }[]): Matroid {
  const names = new NameTable();
  const ends = Array.from(readList(edges, "edges"), (edge, e) => {
    const { from, to } = readRecord(edge, "{ from, to }", "edges", e);
    return [names.add(readId(from, "edges", e, "from")), names.add(readId(to, "edges", e, "to"))];
  });
  return matroidFromGrower(() => {
    const components = new Components(names.size);
    return (element) => components.join(ends[element][0], ends[element][1]);
  }, edges.length);
}
