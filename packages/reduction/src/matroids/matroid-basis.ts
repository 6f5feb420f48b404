import { InputError } from "@minnorm/norms";
import { checkFields, fieldError, readFlag, readList, readNumber } from "../checking/fields.js";
import type { Problem } from "../problem.js";
import { growerOf, type Matroid } from "./matroids.js";

export interface MatroidInstance {
  readonly costs: ArrayLike<number>;
  readonly matroid: Matroid;
  /** The numbers are scores: lift the lowest. */
  readonly maximize?: boolean;
}

export interface MatroidSolution {
  readonly elements: readonly { readonly element: number; readonly cost: number }[];
}

/** A basis of a matroid. The greedy one is optimal under every norm. */
export function matroidBasis(instance: MatroidInstance): Problem<MatroidSolution> {
  checkFields(instance, "matroid-basis", ["costs", "matroid", "maximize"]);
  const costs = Float64Array.from(readList(instance.costs, "costs"), (cost, e) => readNumber(cost, "costs", e) + 0);
  const { matroid } = instance;
  if (typeof matroid?.isIndependent !== "function") {
    throw fieldError(["matroid"], matroid, "give { isIndependent }, or one such as uniformMatroid(3)");
  }
  if ((matroid.elementCount ?? costs.length) !== costs.length) {
    throw new InputError(`costs has ${costs.length} entries for ${matroid.elementCount} elements; give one each`, {
      path: ["costs"],
    });
  }
  const rank = Array.from(costs.keys()).filter(growerOf(matroid)).length;
  return {
    name: "matroid-basis",
    costs,
    matroid,
    solutionSize: rank,
    maximize: readFlag(instance.maximize, "maximize", false),
    isFeasible: (selected) => selected.length === rank && matroid.isIndependent(selected),
    describe: (selected) => ({ elements: selected.map((element) => ({ element, cost: costs[element] })) }),
  };
}
