// OR-Library multidimensional knapsack: the number of problems, then for each its item count, constraint count and
// optimum (0 if not given), the profits, a row of weights a constraint, and the capacities.
// A packing fits exactly when the items left out weigh at least each row's total less its capacity: they are a cover.

import { InputError } from "@minnorm/norms";
import { counted } from "@minnorm/reduction/definition";
import { exactSum } from "../exact-sum.js";
import { failAt } from "../messages.js";
import { type Held, numbered } from "../problems.js";
import type { Grammar, NumberStream } from "./stream.js";

/** Its counts, and the places where its runs of numbers start. */
interface Packing {
  readonly items: number;
  readonly constraints: number;
  readonly optimum: number;
  readonly profits: number;
  readonly weights: number;
  readonly capacities: number;
}

function choosePacking(packings: readonly Packing[], instance: number | undefined): Packing {
  const packing = packings[instance ?? (packings.length === 1 ? 0 : -1)];
  if (packing) return packing;
  const range = packings.length === 1 ? "0" : `with a number from 0 to ${packings.length - 1}`;
  throw new InputError(`the file holds ${counted(packings.length, "problem")}; give --instance ${range}`, {
    path: ["instance"],
  });
}

function complement(stream: NumberStream, packing: Packing): Held {
  const { items, constraints, profits, weights, capacities } = packing;
  const { values } = stream;
  const total = (start: number, less: number): number => {
    const sum = exactSum([...values.slice(start, start + items), -less]);
    return Number.isFinite(sum) ? sum : failAt(stream.lineOf(start), "this row's total is too large to compute with");
  };
  const rows = Array.from({ length: constraints }, (_, row) => weights + row * items);
  const optimum = values[packing.optimum];
  const stated = optimum > 0 ? ` The file's optimum of ${optimum} makes that sum ${total(profits, optimum)}.` : "";
  return {
    source: {
      kind: "items",
      items: Array.from({ length: items }, (_, item) => ({
        id: item + 1,
        cost: values[profits + item],
        weights: rows.map((start) => values[start + item]),
      })),
      demand: rows.map((start, row) => Math.max(0, total(start, values[capacities + row]))),
      dimensions: numbered(constraints),
    },
    notes: [
      `The cover is the items left out of the knapsack: the packing's profit is ${total(profits, 0)} less their sum.${stated}`,
    ],
    lineOf([field, index, key, row = 0]) {
      if (field === "demand") return stream.lineOf(capacities + Number(index ?? 0));
      if (field !== "items") return undefined;
      return stream.lineOf((key === "weights" ? rows[Number(row)] : profits) + Number(index));
    },
  };
}

export const orlibMknap: Grammar = {
  format: "orlib-mknap",
  kind: "items",
  options: ["instance"],
  opening: 1,
  match(stream) {
    const count = stream.size(0, "the number of problems", "nodes");
    const packings: Packing[] = [];
    let place = 1;
    while (packings.length < count) {
      const items = stream.size(place, "the item count", "edges");
      const constraints = stream.size(place + 1, "the constraint count", "nodes");
      const optimum = place + 2;
      const profits = stream.skip(optimum, 1, "the optimum");
      const weights = stream.skip(profits, items, "a profit");
      const capacities = stream.skip(weights, items * constraints, "a weight");
      place = stream.skip(capacities, constraints, "a capacity");
      packings.push({ items, constraints, optimum, profits, weights, capacities });
    }
    stream.end(place, "the last problem");
    return ({ instance }) => complement(stream, choosePacking(packings, instance));
  },
};
