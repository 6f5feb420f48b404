import stringWidth from "string-width";
import { printable } from "./terminal.js";

export type Alignment = "left" | "right";

const MAX_CELL_LENGTH = 48;

function fitted(cell: string): string {
  const characters = [...printable(cell)];
  return characters.length > MAX_CELL_LENGTH
    ? `${characters.slice(0, MAX_CELL_LENGTH - 1).join("")}…`
    : characters.join("");
}

/** Indented lines with aligned columns. Columns beyond `alignments` go left. */
export function table(rows: readonly (readonly string[])[], alignments: readonly Alignment[]): string[] {
  const cells = rows.map((row) => row.map(fitted));
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => stringWidth(row[column] ?? ""))));
  const padded = (cell: string, column: number): string => {
    const padding = " ".repeat(widths[column] - stringWidth(cell));
    return alignments[column] === "right" ? padding + cell : cell + padding;
  };
  return cells.map((row) => `  ${row.map(padded).join("  ")}`.trimEnd());
}
