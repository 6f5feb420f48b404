import { firstAtLeast } from "../algorithms/sorted-search.js";
import type { Relaxation } from "./relaxation.js";

export interface Column {
  /** Ascending. */
  readonly selected: Int32Array;
  /** By row, how far it is above the limit. */
  readonly excess: Float64Array;
  /** It is feasible, under all the rules and rows. */
  readonly isSolution: boolean;
}

/** Some of a problem's elements, numbered afresh, under some rows, with what the last search of prices there has left. */
export interface PricedPart {
  readonly relaxation: Relaxation;
  /** The problem's number for each element; absent while they are the same. */
  readonly elements?: Int32Array;
  readonly prices: Float64Array;
  readonly columns: readonly Column[];
}

export function narrowedTo(places: Int32Array, { relaxation, elements, prices, columns }: PricedPart): PricedPart {
  return {
    relaxation: relaxation.restrict(places),
    elements: elements ? places.map((e) => elements[e]) : places,
    prices,
    columns: columns.flatMap((column) => {
      const selected = column.selected.map((e) => firstAtLeast(places, e));
      return selected.every((place, k) => places[place] === column.selected[k]) ? [{ ...column, selected }] : [];
    }),
  };
}

export function withRow(part: PricedPart, amountOf: (element: number) => number, limit: number): PricedPart {
  const table = part.relaxation.table.with(amountOf, limit);
  return {
    relaxation: part.relaxation.withTable(table),
    elements: part.elements,
    prices: Float64Array.of(...part.prices, 0),
    columns: part.columns.map(({ selected, excess, isSolution }) => {
      const above = selected.reduce((total, e) => total + amountOf(e), 0) - limit;
      return { selected, excess: Float64Array.of(...excess, above), isSolution: isSolution && above <= 0 };
    }),
  };
}

/** A subset of the part, in the problem's numbers. */
export function inWhole({ elements }: PricedPart, selected: ArrayLike<number>): number[] {
  return Array.from(selected, (e) => elements?.[e] ?? e);
}

export function inPart({ elements }: PricedPart, selected: ArrayLike<number>): ArrayLike<number> {
  return elements ? Array.from(selected, (e) => firstAtLeast(elements, e)) : selected;
}
