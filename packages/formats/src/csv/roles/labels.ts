// The column that names the rows of a table with one person or thing a row.
import { headingKey } from "../../headings.js";
import type { ReadOptions } from "../../reader.js";
import { isText } from "../costs.js";
import { givenNames } from "../list.js";
import { filledWidth, type Row } from "../table.js";
import { LABELS } from "../vocabulary.js";
import { meaningOf } from "./evidence.js";

const TIMESTAMP = /^\d{1,4}[-/.]\d\d?[-/.]\d{1,4}[T\s,]+\d\d?:\d\d/;

/** The first column of distinct text, or else of ids. A form's timestamp comes before it, and is distinct too. */
export function namesColumn(header: Row, rows: readonly Row[], options: ReadOptions): number | undefined {
  const given = givenNames(header, options);
  if (given !== undefined) return given;
  const cellsOf = (column: number): string[] => rows.map(({ cells }) => cells[column] ?? "");
  const isDistinct = (column: number): boolean => new Set(cellsOf(column)).size === rows.length;
  const leading = [0, 1, 2, 3].filter((column) => column < filledWidth(header));
  const isLabel = (column: number): boolean =>
    meaningOf(header.cells[column]) === "id" || LABELS.has(headingKey(header.cells[column]));
  const texts = leading.filter((column) => {
    const cells = cellsOf(column);
    return (
      2 * cells.filter((cell) => isText(cell) || (column === 0 && cell === "x")).length > cells.length &&
      !TIMESTAMP.test(cells[0])
    );
  });
  // Text that follows the costs is a remark, and not a name.
  const [firstText] = texts;
  const isBeforeCosts =
    firstText < filledWidth(header) - 1 &&
    (firstText <= 1 || isLabel(firstText) || leading.slice(0, firstText).every(isLabel));
  const distinct = texts.filter((column, at) => column === firstText + at && isDistinct(column));
  // A form has the address before the name.
  if (isBeforeCosts) return distinct.find((column) => !cellsOf(column)[0].includes("@")) ?? distinct[0];
  return [...leading.filter(isLabel), ...(header.cells[0] === "" ? [0] : [])].find(
    (column) => column < 2 && isDistinct(column),
  );
}
