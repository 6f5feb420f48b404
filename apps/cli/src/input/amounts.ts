// A second quantity for each element, from a column of the file: it is read again, with that column as its costs.
import type { AnyInstance, Reading, ReadOptions } from "@minnorm/formats";
import { InputError } from "@minnorm/norms";
import type { Definition, NamedElement, Presentation } from "@minnorm/reduction/definition";
import { isInputError } from "./prefixed.js";

/** Reads the same file with these options changed. */
export type ReadAgain = (changes: ReadOptions) => Promise<Reading<AnyInstance>>;

export async function amountsIn(
  column: string,
  definition: Definition,
  reading: Reading<AnyInstance>,
  { ignore }: ReadOptions,
  readAgain: ReadAgain,
): Promise<(number | null)[]> {
  const own = definition.present?.(reading.instance);
  const isList = own && own.elementCount > 0 && typeof own.element(0).costPath?.at(-1) === "string";
  const fix = "limit count or a norm, or give a list with one element a row and this as a further column";
  if (definition.from?.model)
    throw new InputError(`"${column}" is no norm; limit objective or a norm, or add this rule to the model as a row`);
  if (!isList) throw new InputError(`"${column}" is no norm, and this instance has no columns; ${fix}`);
  const ignored = ignore?.split(",").filter((name) => name.trim().toLowerCase() !== column.toLowerCase());
  const { instance } = await readAgain({
    problem: definition.name,
    cost: column,
    ignore: ignored?.join() || undefined,
  }).catch((error) => {
    throw isInputError(error)
      ? new InputError(`"${column}" is no norm, and cannot be read as a column: ${error.message}`)
      : error;
  });
  const amounts = byName(definition.present?.(instance) as Presentation, instance);
  const counts = byName(own, reading.instance);
  const seen = new Map<string, number>();
  return Array.from({ length: own.elementCount }, (_, e) => {
    const element = own.element(e);
    const key = keyOf(element);
    const place = seen.get(key) ?? 0;
    seen.set(key, place + 1);
    // A row with an empty cell is left out of a reading, so namesakes are told apart only if none is missing.
    if (amounts.get(key)?.length === counts.get(key)?.length) return (amounts.get(key) as number[])[place];
    const line = element.costPath && reading.lineOf(element.costPath);
    throw new InputError(
      `${line ? `line ${line}: ` : ""}${element.names.join(", ")} needs both a cost and a number under "${column}"; write 0 for none`,
    );
  });
}

function keyOf({ names }: NamedElement): string {
  return JSON.stringify(names);
}

function byName(presentation: Presentation, instance: AnyInstance): Map<string, number[]> {
  const costs = new Map<string, number[]>();
  for (let e = 0; e < presentation.elementCount; e++) {
    const element = presentation.element(e);
    const cost = element.costPath?.reduce<unknown>((part, key) => Reflect.get(part as object, key), instance) as number;
    if (!costs.get(keyOf(element))?.push(cost)) costs.set(keyOf(element), [cost]);
  }
  return costs;
}
