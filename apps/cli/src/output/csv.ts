import type { ModelSolution } from "@minnorm/model";
import { totalsOf } from "@minnorm/reduction";
import type { Loaded } from "../input/load.js";
import { itemsOf, type Picked } from "./items.js";
import { pointRows } from "./point.js";
import { ownerNoun } from "./totals.js";

type Rows = (string | number | null)[][];

/** A spreadsheet would run a cell that begins like this. */
const FORMULA = /^[=+\-@\t\r\n]/;

export async function csvText(rows: Rows): Promise<string> {
  const { default: Papa } = await import("papaparse");
  return `${Papa.unparse(rows, { newline: "\n", escapeFormulae: FORMULA })}\n`;
}

/** A header, and one row a chosen element, with its owner's total where the norm is of those. */
export function pickRows(loaded: Loaded, picked: Picked): Rows {
  const { owners, costs, program, counts } = loaded.problem;
  if (program)
    return pointRows((picked.solution as ModelSolution | null) ?? { values: {}, outcomes: [], objective: 0 });
  const items = itemsOf(loaded, picked);
  const hasIds = items.some(({ id }) => id !== undefined);
  const totals = owners && totalsOf(owners, costs, picked.selected);
  return [
    [
      ...loaded.presentation.headings,
      "cost",
      "element",
      ...(hasIds ? ["id"] : []),
      ...(owners ? [`${ownerNoun(owners)} total`] : []),
      ...(counts ? ["people"] : []),
    ],
    ...items.map(({ names, cost, element, id, people }) => [
      ...names,
      cost,
      element,
      ...(hasIds ? [id ?? ""] : []),
      ...(owners && totals ? [totals[owners.of[element]]] : []),
      ...(people === undefined ? [] : [people]),
    ]),
  ];
}
