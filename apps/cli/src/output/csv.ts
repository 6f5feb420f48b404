import type { Loaded } from "../input/load.js";
import { itemsOf, type Picked } from "./items.js";

type Rows = (string | number | null)[][];

/** A spreadsheet would run a cell that begins like this. */
const FORMULA = /^[=+\-@\t\r\n]/;

export async function csvText(rows: Rows): Promise<string> {
  const { default: Papa } = await import("papaparse");
  return `${Papa.unparse(rows, { newline: "\n", escapeFormulae: FORMULA })}\n`;
}

/** A header, and one row a chosen element. */
export function pickRows(loaded: Loaded, picked: Picked): Rows {
  const items = itemsOf(loaded, picked);
  const hasIds = items.some(({ id }) => id !== undefined);
  return [
    [...loaded.presentation.headings, "cost", "element", ...(hasIds ? ["id"] : [])],
    ...items.map(({ names, cost, element, id }) => [...names, cost, element, ...(hasIds ? [id ?? ""] : [])]),
  ];
}
