import { type Infeasibility, InputError, type Problem } from "@minnorm/reduction";
import { fieldError, showName } from "@minnorm/reduction/authoring";
import { checkInstance } from "@minnorm/reduction/definition";
import { Elements } from "../elements.js";
import { coverProblem } from "../program/cover-rules.js";
import type { Tally } from "../program/tally.js";
import { type Item, KNAPSACK_COVER, type KnapsackCoverInstance, type KnapsackCoverSolution } from "./definition.js";
import { Dimension, ExactTally } from "./dimension.js";
import { enumerateAndRound } from "./enumerate-and-round.js";
import { greedyItems } from "./greedy-items.js";
import { knapsackProgram } from "./knapsack-program.js";
import { weightClasses } from "./weight-classes.js";

/** Items whose weights reach the demand in every dimension. The elements are the items. */
export function knapsackCover(instance: KnapsackCoverInstance): Problem<KnapsackCoverSolution> {
  checkInstance("knapsack-cover", [KNAPSACK_COVER], instance);
  const elements = new Elements(instance.items, "items", "item");
  const demand = Array.from(instance.demand);
  const names = Array.from(instance.dimensions ?? demand.keys());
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
  const weights = Array.from(item.weights);
  if (weights.length !== count) {
    throw new InputError(`item ${element} has ${weights.length} weights for ${count} demands; give one each`, { path });
  }
  return weights.map((weight, i) => {
    if (weight >= 0) return weight + 0;
    throw fieldError([...path, i], weight, "give a finite weight of 0 or more");
  });
}
