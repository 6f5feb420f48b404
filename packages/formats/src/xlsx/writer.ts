import { utils, write } from "@e965/xlsx";

/** Text is stored as text, so a name that begins with = is no formula. */
export function workbookBytes(rows: readonly (readonly (string | number | null)[])[], sheet: string): Uint8Array {
  const book = utils.book_new();
  utils.book_append_sheet(book, utils.aoa_to_sheet(rows.map((row) => [...row])), sheet);
  return new Uint8Array(write(book, { type: "array", bookType: "xlsx", compression: true }));
}
