/** An .xlsx workbook of one sheet. */
export async function writeWorkbook(
  rows: readonly (readonly (string | number | null)[])[],
  sheet: string = "Sheet1",
): Promise<Uint8Array> {
  return (await import("./xlsx/writer.js")).workbookBytes(rows, sheet);
}
