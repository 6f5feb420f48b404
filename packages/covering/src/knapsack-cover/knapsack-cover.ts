import { type Infeasibility, InputError, type Problem } from "@minnorm/reduction";
import { checkFields, fieldError, readId, readList, readNumber, showName } from "@minnorm/reduction/authoring";
import { Elements } from "../elements.js";
import type { Item, KnapsackCoverInstance } from "../instances.js";
import { coverProblem } from "../program/cover-rules.js";
import type { Tally } from "../program/tally.js";
import type { KnapsackCoverSolution } from "../solutions.js";
import { Dimension, ExactTally } from "./dimension.js";
import { enumerateAndRound } from "./enumerate-and-round.js";
import { greedyItems } from "./greedy-items.js";
import { knapsackProgram } from "./knapsack-program.js";
import { weightClasses } from "./weight-classes.js";

/** Items whose weights reach the demand in every dimension. The elements are the items. */
export function knapsackCover(instance: KnapsackCoverInstance): Problem<KnapsackCoverSolution> {
  checkFields(instance, "knapsack-cover", ["items", "demand", "dimensions"]);
  const elements = new Elements(instance.items, "items", "item", "{ weights, cost }");
  const demand = Array.from(readList(instance.demand, "demand"), (amount, i) => readNumber(amount, "demand", i));
  const names = Array.from(readList(instance.dimensions ?? [...demand.keys()], "dimensions"), (name, i) =>
    readId(name, "dimensions", i),
  );
  if (names.length !== demand.length) {
    throw new InputError(`dimensions has ${names.length} names for ${demand.length} demands; give one name each`, {
      path: ["dimensions"],
    });
  }
  const weights = instance.items.map((item, e) => readWeights(item, e, demand.length));
  const dimensions = demand.map(
    (amount, i) =>
      new Dimension(
        weights.map((own) => own[i]),
        amount,
      ),
  );

  const explain = (all: Tally): Infeasibility => {
    const i = all.firstUnmet();
    const total = dimensions[i].totalOf([...weights.keys()]);
    return {
      reason: `all items together weigh ${total} in dimension ${showName(names[i])}, and the demand is ${demand[i]}`,
      witness: { dimension: names[i], total, demand: demand[i] },
    };
  };
  const program = knapsackProgram(elements.count, dimensions);
  const demanding = dimensions.filter((dimension) => dimension.demand > 0n);
  return {
    name: "knapsack-cover",
    ...coverProblem({
      elements,
      program,
      exactTally: () => new ExactTally(dimensions),
      explain,
      approximate: () => greedyItems(demanding),
    }),
    methods: [enumerateAndRound(demanding), weightClasses(demanding)],
    describe: (selected) => ({
      items: selected.map((e) => ({ ...elements.describe(e), weights: [...weights[e]] })),
      totals: dimensions.map((dimension) => dimension.totalOf(selected)),
    }),
  };
}

function readWeights(item: Item, element: number, count: number): number[] {
  const path = ["items", element, "weights"];
  const weights = Array.from(readList(item.weights, "items", element, "weights"));
  if (weights.length !== count) {
    throw new InputError(`item ${element} has ${weights.length} weights for ${count} demands; give one each`, { path });
  }
  return weights.map((weight, i) => {
    if (Number.isFinite(weight) && weight >= 0) return weight + 0;
    throw fieldError([...path, i], weight, "give a finite weight of 0 or more");
  });
}
