import type { Result } from "@minnorm/reduction";
import type { Presentation } from "../problems/entry.js";

type Rows = (string | number | null)[][];

/** A spreadsheet would run a cell that begins like this. */
const FORMULA = /^[=+\-@\t\r\n]/;

export async function csvText(rows: Rows): Promise<string> {
  const { default: Papa } = await import("papaparse");
  return `${Papa.unparse(rows, { newline: "\n", escapeFormulae: FORMULA })}\n`;
}

/** A header, and one row a chosen element. */
export function pickRows({ solution, selected }: Result, presentation: Presentation): Rows {
  const items = solution === null ? [] : presentation.items(solution, selected);
  const hasIds = items.some(({ id }) => id !== undefined);
  return [
    [...presentation.headings, "cost", "element", ...(hasIds ? ["id"] : [])],
    ...items.map(({ names, cost, element, id }) => [...names, cost, element, ...(hasIds ? [id ?? ""] : [])]),
  ];
}
