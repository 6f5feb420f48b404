import type { Model } from "../model.js";
import type { ModelData } from "../model-data.js";
import type { TextOptions } from "./names.js";
import { portableModel } from "./portable-model.js";

/**
 * The model in free MPS format, with every digit kept. Row `i` is named `ri`. A range is a difference, which may round
 * or be negative; such a row is written twice, as `ri` and `ri_upper`. One with no bound is left out.
 */
export function toMpsText(model: Model, options: TextOptions = {}): string {
  const { data, names } = portableModel(model, options);
  const rows = [" N cost"];
  const rightHandSides: string[] = [];
  const ranges: string[] = [];
  const entries = names.map((name, column) => [` ${name} cost ${data.costs[column]}`]);
  const addRow = (row: number, type: "E" | "G" | "L", name: string, bound: number): void => {
    rows.push(` ${type} ${name}`);
    if (bound !== 0) rightHandSides.push(` RHS ${name} ${bound}`);
    for (let entry = data.rowStarts[row]; entry < data.rowStarts[row + 1]; entry++) {
      const column = data.entryColumns[entry];
      entries[column].push(` ${names[column]} ${name} ${data.entryValues[entry]}`);
    }
  };

  for (let row = 0; row < data.rowCount; row++) {
    const [lower, upper] = [data.rowLower[row], data.rowUpper[row]];
    if (lower > -Infinity) addRow(row, lower === upper ? "E" : "G", `r${row}`, lower);
    if (upper === Infinity || lower === upper) continue;
    if (lower === -Infinity) addRow(row, "L", `r${row}`, upper);
    else if (lower < upper && lower + (upper - lower) === upper) ranges.push(` RANGES r${row} ${upper - lower}`);
    else addRow(row, "L", `r${row}_upper`, upper);
  }

  const columns = entries.flatMap((lines, column) => [
    ...(data.integer[column] && !data.integer[column - 1] ? [" MARKER 'MARKER' 'INTORG'"] : []),
    ...lines,
    ...(data.integer[column] && !data.integer[column + 1] ? [" MARKER 'MARKER' 'INTEND'"] : []),
  ]);
  const bounds = names.flatMap((name, column) => boundLines(data, column, name));
  const sections = [
    // Without FREE, CBC reads a line of short names as fixed-width fields.
    ["NAME model FREE", "ROWS"],
    rows,
    "COLUMNS",
    columns,
    "RHS",
    rightHandSides,
    ranges.length > 0 ? "RANGES" : [],
    ranges,
    "BOUNDS",
    bounds,
    "ENDATA\n",
  ];
  return sections.flat().join("\n");
}

/** Readers differ on the default bounds of an integer column, so those are spelt out. */
function boundLines(data: ModelData, column: number, name: string): string[] {
  const [lower, upper] = [data.lower[column], data.upper[column]];
  if (lower === upper) return [` FX BOUNDS ${name} ${lower}`];
  if (lower === -Infinity && upper === Infinity) return [` FR BOUNDS ${name}`];
  const lines: string[] = [];
  if (lower === -Infinity) lines.push(` MI BOUNDS ${name}`);
  else if (lower !== 0) lines.push(` LO BOUNDS ${name} ${lower}`);
  if (upper < Infinity) lines.push(` UP BOUNDS ${name} ${upper}`);
  else if (data.integer[column]) lines.push(` PL BOUNDS ${name}`);
  return lines;
}
