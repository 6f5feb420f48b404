import type { Model } from "../model.js";
import type { TextOptions } from "./names.js";
import { portableModel } from "./portable-model.js";

/** Some readers take no line longer than 510 characters. */
const LINE_WIDTH = 100;

/**
 * The model in CPLEX LP format, with every digit kept. Row `i` is named `ri`. Few readers know ranges, so a row with
 * two different bounds is written twice, as `ri` and `ri_upper`; one with no bound is left out.
 */
export function toLpText(model: Model, options: TextOptions = {}): string {
  const { data, names } = portableModel(model, options);
  const term = (value: number, column: number): string =>
    `${value < 0 ? "-" : "+"} ${Math.abs(value)} ${names[column]}`;
  // Readers number columns as they meet them, so the objective lists them all.
  const lines = ["Minimize", wrap(["cost:", ...Array.from(data.costs, term)]), "Subject To"];

  for (let row = 0; row < data.rowCount; row++) {
    const terms: string[] = [];
    for (let entry = data.rowStarts[row]; entry < data.rowStarts[row + 1]; entry++) {
      terms.push(term(data.entryValues[entry], data.entryColumns[entry]));
    }
    if (terms.length === 0) terms.push(term(0, 0));
    const [lower, upper] = [data.rowLower[row], data.rowUpper[row]];
    if (lower > -Infinity) lines.push(wrap([`r${row}:`, ...terms, `${lower === upper ? "=" : ">="} ${lower}`]));
    if (upper < Infinity && lower !== upper) {
      lines.push(wrap([`r${row}${lower > -Infinity ? "_upper" : ""}:`, ...terms, `<= ${upper}`]));
    }
  }

  lines.push("Bounds");
  names.forEach((name, column) => {
    const [lower, upper] = [data.lower[column], data.upper[column]];
    if (lower === upper) lines.push(` ${name} = ${lower}`);
    else if (upper < Infinity) lines.push(` ${lower > -Infinity ? lower : "-inf"} <= ${name} <= ${upper}`);
    else if (lower === -Infinity) lines.push(` ${name} free`);
    else if (lower !== 0) lines.push(` ${name} >= ${lower}`);
  });
  const integers = names.filter((_, column) => data.integer[column]);
  if (integers.length > 0) lines.push("Generals", wrap(integers));
  return `${lines.join("\n")}\nEnd\n`;
}

function wrap(pieces: readonly string[]): string {
  const lines = [""];
  for (const piece of pieces) {
    const line = lines[lines.length - 1];
    if (line !== "" && line.length + piece.length >= LINE_WIDTH) lines.push(`   ${piece}`);
    else lines[lines.length - 1] = `${line} ${piece}`;
  }
  return lines.join("\n");
}
