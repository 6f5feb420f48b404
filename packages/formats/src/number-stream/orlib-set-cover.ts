// OR-Library set cover. Both formats open with the numbers of rows, which are to be covered, and of columns, the sets.
import { type Held, numbered } from "../problems.js";
import type { Grammar, NumberStream } from "./stream.js";

function readSizes(stream: NumberStream): { rows: number; columns: number } {
  return { rows: stream.size(0, "the row count", "nodes"), columns: stream.size(1, "the column count", "edges") };
}

/** Checks a count followed by that many numbers from 1 to `most`, and returns the place after them. */
function skipList(stream: NumberStream, place: number, what: string, most: number): number {
  const end = place + 1 + stream.count(place, "the length of a list");
  for (let at = place + 1; at < end; at++) stream.index(at, what, most);
  return end;
}

function listAt({ values }: NumberStream, place: number): number[] {
  return values.slice(place + 1, place + 1 + values[place]);
}

function contents(stream: NumberStream, rows: number, covers: number[][], costPlaces: readonly number[]): Held {
  const sets = costPlaces.map((place, set) => ({ id: set + 1, cost: stream.values[place], covers: covers[set] }));
  return {
    source: { kind: "sets", sets, universe: numbered(rows) },
    notes: [],
    lineOf: ([field, set]) => (field === "sets" ? stream.lineOf(costPlaces[Number(set)]) : undefined),
  };
}

/** The cost of each column; then for each row, the list of the columns that cover it. */
export const orlibScp: Grammar = {
  format: "orlib-scp",
  kind: "sets",
  options: [],
  opening: 2,
  match(stream) {
    const { rows, columns } = readSizes(stream);
    const lists: number[] = [];
    let place = stream.skip(2, columns, "a cost");
    while (lists.length < rows) {
      lists.push(place);
      place = skipList(stream, place, "a column", columns);
    }
    stream.end(place, "the last row");
    return () => {
      const costPlaces = Array.from({ length: columns }, (_, set) => 2 + set);
      const covers = costPlaces.map((): number[] => []);
      for (const [row, list] of lists.entries()) {
        for (const column of listAt(stream, list)) covers[column - 1].push(row + 1);
      }
      return contents(stream, rows, covers, costPlaces);
    };
  },
};

/** For each column, its cost and the list of the rows that it covers. */
export const orlibRail: Grammar = {
  format: "orlib-rail",
  kind: "sets",
  options: [],
  opening: 2,
  match(stream) {
    const { rows, columns } = readSizes(stream);
    const costPlaces: number[] = [];
    let place = 2;
    while (costPlaces.length < columns) {
      costPlaces.push(place);
      place = skipList(stream, stream.skip(place, 1, "a cost"), "a row", rows);
    }
    stream.end(place, "the last column");
    return () => {
      const covers = costPlaces.map((cost) => listAt(stream, cost + 1));
      return contents(stream, rows, covers, costPlaces);
    };
  },
};
