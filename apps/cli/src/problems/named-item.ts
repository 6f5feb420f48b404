import type { Item } from "./entry.js";

/** An item whose first name is its id or, without one, its element number. */
export function namedItem({ id, element, cost }: Omit<Item, "names">, ...details: string[]): Item {
  const name = id ?? `#${element}`;
  return { names: [name, ...details], label: String(name), cost, element };
}
