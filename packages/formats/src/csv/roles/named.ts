// The options that name columns or rows: one name, or several between commas.
import { headingKey } from "../../headings.js";
import { failAt, listOf, quote } from "../../messages.js";
import type { ReadOptions } from "../../reader.js";
import { withColumns } from "../margins.js";
import type { Row } from "../table.js";
import type { Role } from "./roles.js";

/** Names that are near a row's start can be its name. */
const NAME_CELLS = 2;

function isSame(given: string, name: string): boolean {
  return given.trim() === name || (headingKey(given) !== "" && given.trim().toLowerCase() === name.toLowerCase());
}

/** A name may hold commas itself, so it is looked for as a whole between them. */
export function isListedIn(option: string | undefined, name: string): boolean {
  if (option === undefined) return false;
  return `,${option},`.includes(`,${name},`) || option.split(",").some((given) => isSame(given, name));
}

/** The table without what `--ignore` names. A name in these options that the table lacks is an error. */
export function withoutIgnored(table: readonly Row[], options: ReadOptions, roles: Role[]): readonly Row[] {
  const [header, ...rows] = table;
  const rowNames = (row: Row): string[] =>
    row.cells.slice(0, NAME_CELLS).filter((cell, at) => cell !== "" && (at === 0 || /\p{L}/u.test(cell)));
  for (const flag of ["ignore", "keep", "capacity"] as const) {
    const option = options[flag];
    if (option === undefined) continue;
    const found = [...header.cells, ...rows.flatMap(rowNames)].filter((name) => isListedIn(option, name));
    const unknown = option
      .split(",")
      .find((given) => !found.some((name) => name.split(",").some((part) => isSame(given, part.trim()))));
    if (unknown === undefined) continue;
    failAt(
      header.line,
      `no column or row is called ${quote(unknown)}; --${flag} takes ${listOf(header.cells.filter(Boolean).map(quote))}, or a row's name`,
    );
  }
  const { ignore } = options;
  if (ignore === undefined) return table;
  const ignoredName = (row: Row): string | undefined => rowNames(row).find((name) => isListedIn(ignore, name));
  // A name that is a heading means that column, and a row too only if that is a margin or the same thing.
  const isHeading = (name: string | undefined): boolean => header.cells.includes(name ?? "\n");
  const isSquare = rows.every((row) => isHeading(row.cells[0]));
  const dropped = new Set(
    rows.filter(
      (row) => ignoredName(row) !== undefined && (isSquare || row === rows.at(-1) || !isHeading(ignoredName(row))),
    ),
  );
  const kept = [...header.cells.keys()].filter((column) => !isListedIn(ignore, header.cells[column]));
  for (const name of header.cells) if (isListedIn(ignore, name)) roles.push({ of: "column", name, role: "unused" });
  for (const row of dropped) roles.push({ of: "row", name: ignoredName(row) as string, role: "unused" });
  const rest = table.filter((row) => !dropped.has(row));
  return kept.length < header.cells.length ? withColumns(rest, kept, header.cells.length) : rest;
}
