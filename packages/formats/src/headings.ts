import { failAt, listOf, quote } from "./messages.js";

/** A heading without its case, punctuation and unit: "Free Flow Time (min)" is "freeflowtime". */
export function headingKey(heading: string): string {
  return heading
    .normalize()
    .toLowerCase()
    .replace(/\([^()]*\)|\[[^[\]]*\]/g, "")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** The column that a flag names: by its exact heading or, failing that, by its key. */
export function namedColumn(headings: readonly string[], name: string, line: number, flag: string = "--cost"): number {
  const key = headingKey(name);
  const columns = [...headings.keys()].filter((column) => headings[column] !== "");
  const exact = columns.filter((column) => headings[column] === name);
  const found = exact.length > 0 ? exact : columns.filter((column) => headingKey(headings[column]) === key);
  if (found.length === 1) return found[0];
  const cause = found.length === 0 ? "no column is" : `${found.length} columns are`;
  return failAt(
    line,
    `${cause} called ${quote(name)}; ${flag} takes ${listOf(columns.map((c) => quote(headings[c])))}`,
  );
}
