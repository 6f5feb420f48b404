import { InputError } from "@minnorm/norms";

/** A number in a flag whose meaning depends on the file. */
export function parseNumber(text: string): number {
  const value = Number(text);
  if (text.trim() !== "" && Number.isFinite(value)) return value;
  throw new InputError(`"${text}" is not a number such as 12 or 1.5`);
}
