/** Numbers in [0, 1). */
export type Random = () => number;

/** Makes instances that have a solution, with whole costs so that they are the same on every machine. */
export interface Generator<Input = unknown> {
  /** What the size counts, such as "nodes". */
  readonly unit: string;
  /** Small enough for the instance to be read back. */
  readonly maxSize: number;
  generate(size: number, random: Random): Input;
}

export const MAX_SIZE = 200_000;

/** Both ends are included. */
export function between(least: number, most: number, random: Random): number {
  return least + Math.floor(random() * (most - least + 1));
}

export function randomCost(random: Random): number {
  return between(1, 100, random);
}

export function listOf<Element>(length: number, make: (index: number) => Element): Element[] {
  return Array.from({ length }, (_, index) => make(index));
}
