import {
  between,
  counted,
  type Definition,
  type Draft,
  formatNumber,
  InputError,
  type InstanceOf,
  listedElements,
  listOf,
  parseNumber,
  randomCost,
  schema,
  shortList,
} from "@minnorm/reduction/definition";
import type { Chosen } from "../elements.js";

/** With more, the totals are left to the JSON result. */
const MAX_DIMENSIONS_SHOWN = 12;

export const KNAPSACK_COVER = {
  /** Each has a weight a dimension. Numbers count as the decimals that they print as, so 0.7 and 0.1 make 0.8. */
  items: schema.list(schema.record({ weights: schema.list(schema.number), ...schema.COSTED })),
  demand: schema.settable(schema.list(schema.number)),
  /** One name a dimension. */
  dimensions: schema.names,
};

export type KnapsackCoverInstance = InstanceOf<typeof KNAPSACK_COVER>;
export type Item = KnapsackCoverInstance["items"][number];

export interface KnapsackCoverSolution {
  readonly items: readonly (Chosen & { readonly weights: readonly number[] })[];
  /** The chosen weight in each dimension. */
  readonly totals: readonly number[];
}

function dimensionsOf({ dimensions, demand, items }: Draft<typeof KNAPSACK_COVER>): string[] {
  return dimensions?.map(String) ?? (demand ?? items[0]?.weights ?? []).map((_, index) => `#${index}`);
}

/** From `50,8`, with an amount for every dimension, or from `protein=50`, which leaves the others as they are. */
function demandOf(given: string, instance: Draft<typeof KNAPSACK_COVER>): number[] {
  const dimensions = dimensionsOf(instance);
  if (!given.includes("=")) {
    const amounts = given.split(",").map(parseNumber);
    if (amounts.length === dimensions.length) return amounts;
    const needed = `${counted(dimensions.length, "amount")} (${shortList(dimensions)})`;
    throw new InputError(`give ${needed} between commas, or name some, as in "${dimensions[0]}=5"`);
  }
  const demand = dimensions.map((_, index) => instance.demand?.[index] ?? 0);
  for (const part of given.split(",")) {
    const [, name, amount] = /^([^=]*)=(.*)$/s.exec(part) ?? [];
    if (name === undefined) throw new InputError(`"${part}" has no name; name every amount, or none`);
    const index = dimensions.indexOf(name.trim());
    if (index < 0) throw new InputError(`no dimension is called "${name}"; there are ${shortList(dimensions)}`);
    demand[index] = parseNumber(amount);
  }
  return demand;
}

export const knapsackCoverDefinition: Definition<"knapsack-cover", typeof KNAPSACK_COVER, KnapsackCoverSolution> = {
  name: "knapsack-cover",
  description: "items whose weights meet a demand",
  packageName: "@minnorm/covering",
  forms: [KNAPSACK_COVER],
  settings: [
    {
      name: "demand",
      label: "Demand",
      help: "what the items must add up to: 50,8 or protein=50,iron=8",
      argument: "amounts",
      missing: "a demand",
      parse: demandOf,
      suggest: (instance) => dimensionsOf(instance).map((name) => `${name}=`),
    },
  ],
  from: { items: (items) => items },
  impliedBy: ["items"],
  methods: [
    { name: "enumerate-and-round", promise: "a factor of 4 + epsilon" },
    { name: "weight-classes", promise: "a factor of 8 + epsilon" },
  ],
  generator: {
    unit: "items",
    generate(size, random) {
      const items = listOf(size, () => ({
        weights: listOf(2, () => between(1, 100, random)),
        cost: randomCost(random),
      }));
      const total = (dimension: number): number => items.reduce((sum, item) => sum + item.weights[dimension], 0);
      return { demand: listOf(2, (dimension) => Math.ceil(total(dimension) / 3)), items };
    },
  },
  present(instance) {
    const { items, demand = [] } = instance;
    const dimensions = dimensionsOf(instance);
    const balance = (total: number, i: number): string[] => [dimensions[i], ...[total, demand[i]].map(formatNumber)];
    return {
      ...listedElements("items", items),
      noun: ["item"],
      headings: ["item"],
      summary: () =>
        `a cover of a demand in ${counted(demand.length, "dimension")}, among ${counted(items.length, "item")}`,
      remarks: ({ totals }) =>
        totals.length > MAX_DIMENSIONS_SHOWN ? [] : [[["dimension", "total", "demand"], ...totals.map(balance)]],
    };
  },
  load: async () => (await import("./knapsack-cover.js")).knapsackCover,
};
