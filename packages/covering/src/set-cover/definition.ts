import {
  between,
  counted,
  type Definition,
  type Id,
  type InstanceOf,
  listedElements,
  listOf,
  randomCost,
  schema,
} from "@minnorm/reduction/definition";
import type { Chosen } from "../elements.js";

export const SET_COVER = {
  sets: schema.list(schema.record({ covers: schema.list(schema.id), ...schema.COSTED })),
  /** What must be covered. Default: all that the sets name. */
  universe: schema.names,
};

export type SetCoverInstance = InstanceOf<typeof SET_COVER>;
export type CoverSet = SetCoverInstance["sets"][number];

export interface SetCoverSolution {
  readonly sets: readonly (Chosen & { readonly covers: readonly Id[] })[];
}

export const setCoverDefinition: Definition<"set-cover", typeof SET_COVER, SetCoverSolution> = {
  name: "set-cover",
  description: "sets that hold every item",
  packageName: "@minnorm/covering",
  forms: [SET_COVER],
  from: { sets: (sets) => sets },
  impliedBy: ["sets"],
  methods: [{ name: "random-rounding", promise: "a logarithmic factor" }],
  generator: {
    unit: "sets",
    generate(size, random) {
      // There are half as many items. Each set holds one by turns, so that all are covered, and up to five at random.
      const itemCount = Math.ceil(size / 2);
      const extras = (): number[] => listOf(between(1, 5, random), () => between(0, itemCount - 1, random));
      return {
        sets: listOf(size, (set) => ({
          covers: [...new Set([set % itemCount, ...extras()])],
          cost: randomCost(random),
        })),
      };
    },
  },
  present: ({ sets, universe }) => ({
    ...listedElements("sets", sets, ({ covers }) => [covers.join("; ")]),
    noun: ["set"],
    headings: ["set", "covers"],
    summary() {
      const items = new Set((universe ?? sets.flatMap(({ covers }) => covers)).map(String));
      return `a cover of ${counted(items.size, "item")}, among ${counted(sets.length, "set")}`;
    },
  }),
  load: async () => (await import("./set-cover.js")).setCover,
};
