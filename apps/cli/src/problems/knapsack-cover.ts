import type { KnapsackCoverInstance, KnapsackCoverSolution } from "@minnorm/covering";
import { InputError } from "@minnorm/norms";
import { randomItems } from "../generators/covering.js";
import { parseNumber } from "../input/number.js";
import { table } from "../output/table.js";
import { counted, formatNumber, shortList } from "../output/wording.js";
import type { ProblemEntry } from "./entry.js";
import { namedItem } from "./named-item.js";

/** With more, the totals are left to `--json`. */
const MAX_DIMENSIONS = 12;

type Unsettled = Omit<KnapsackCoverInstance, "demand"> & Partial<KnapsackCoverInstance>;

function dimensionsOf({ dimensions, demand, items }: Unsettled): string[] {
  return dimensions?.map(String) ?? (demand ?? items[0]?.weights ?? []).map((_, index) => `#${index}`);
}

/** From `50,8`, with an amount for every dimension, or from `protein=50`, which leaves the others as they are. */
function demandOf(given: string, instance: Unsettled): number[] {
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

export const knapsackCoverEntry: ProblemEntry<KnapsackCoverInstance, KnapsackCoverSolution> = {
  description: "items whose weights meet a demand",
  generator: randomItems,
  settings: [{ flag: "demand", field: "demand", required: true, value: demandOf }],
  create: async (instance) => (await import("@minnorm/covering")).knapsackCover(instance),
  present(instance) {
    const { items, demand } = instance;
    const dimensions = dimensionsOf(instance);
    const balance = (total: number, index: number): string[] => [
      dimensions[index],
      formatNumber(total),
      formatNumber(demand[index]),
    ];
    return {
      summary: `a cover of a demand in ${counted(demand.length, "dimension")}, among ${counted(items.length, "item")}`,
      noun: ["item"],
      headings: ["item"],
      items: (solution) => solution.items.map((item) => namedItem(item)),
      remarks: ({ totals }) =>
        totals.length > MAX_DIMENSIONS
          ? []
          : ["", ...table([["dimension", "total", "demand"], ...totals.map(balance)], ["left", "right", "right"])],
    };
  },
};
