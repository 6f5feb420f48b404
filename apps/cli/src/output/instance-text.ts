import { printable } from "./terminal.js";

function fieldText(value: unknown): string {
  const oneLine = (part: unknown): string => printable(JSON.stringify(part));
  const isTable = Array.isArray(value) && typeof value[0] === "object";
  return isTable ? `[\n    ${value.map(oneLine).join(",\n    ")}\n  ]` : oneLine(value);
}

/** A JSON instance with one line an edge, row or set, so that an error's line names one. */
export function instanceText(instance: object): string {
  const fields = Object.entries({ version: 1, ...instance }).filter(([, value]) => value !== undefined);
  return `{\n${fields.map(([name, value]) => `  ${JSON.stringify(name)}: ${fieldText(value)}`).join(",\n")}\n}\n`;
}
