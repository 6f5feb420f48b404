import { InputError } from "@minnorm/norms";
import { listOf, quote } from "./messages.js";
import type { ReadOptions } from "./reader.js";

/** The value of an option that has a fixed set of them. */
export function chosen<Value extends string>(
  options: ReadOptions,
  option: keyof ReadOptions,
  values: readonly Value[],
): Value | undefined {
  const given = options[option];
  const value = values.find((candidate) => candidate === given);
  if (value !== undefined || given === undefined) return value;
  throw new InputError(
    `there is no ${option} ${quote(String(given))}; --${option} takes ${listOf(values, "or", Infinity)}`,
    {
      path: [option],
    },
  );
}
