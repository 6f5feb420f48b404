import { InputError, type ReadOptions, type Role, readCells } from "@minnorm/formats";
import type { Preview } from "./messages.ts";

const [FIRST_ROWS, LAST_ROWS, MAX_COLUMNS] = [5, 2, 60];
/** A title above a table is at most this many lines. */
const MAX_TITLE = 5;
const MAX_BYTES = 20 * 2 ** 20;
const MARKUP = /^\s*[{[<]/;

/** The first rows, the last ones, where margins stand, and any others with a role. Nothing if it is no table. */
export async function previewOf(
  content: Uint8Array | string,
  options: ReadOptions,
  roles: readonly Role[],
): Promise<Preview | undefined> {
  const start = typeof content === "string" ? content : new TextDecoder().decode(content.subarray(0, 64));
  if (content.length > MAX_BYTES || MARKUP.test(start)) return undefined;
  const all = await readCells(content, options).catch((error) =>
    error instanceof InputError ? [] : Promise.reject(error),
  );
  const filled = all.slice(0, MAX_TITLE + 1).map(({ cells }) => cells.filter(Boolean).length);
  const header = filled.findIndex((count) => count > 1);
  if (header < 0) return undefined;
  const table = all.slice(header).map(({ cells }) => cells);
  const margins = new Set(roles.filter(({ of }) => of === "row").map(({ name }) => name));
  const rows = table.filter(
    (cells, at) => at <= FIRST_ROWS || at >= table.length - LAST_ROWS || cells.some((cell) => margins.has(cell)),
  );
  const columnCount = Math.max(...rows.slice(0, 100).map(({ length }) => length));
  return {
    rows: rows.slice(0, 20).map((cells) => cells.slice(0, MAX_COLUMNS)),
    rowCount: table.length,
    columnCount,
  };
}
