import {
  counted,
  type Definition,
  formatNumber,
  type InstanceOf,
  MAXIMIZE,
  schema,
} from "@minnorm/reduction/definition";

const { choice, flag, list, nullable, number, optional, record, text } = schema;

export const MODEL = {
  /** `min` defaults to 0, and null sets none. `cost` is the coefficient in the objective. */
  variables: list(
    record({
      name: text,
      min: optional(nullable(number)),
      max: optional(number),
      integer: optional(flag),
      cost: optional(number),
    }),
  ),
  constraints: optional(
    list(
      record({
        name: optional(text),
        variables: list(text),
        coefficients: list(number),
        min: optional(number),
        max: optional(number),
      }),
    ),
  ),
  /** Of the objective. Default `min`. */
  sense: optional(choice("min", "max")),
  constant: optional(number),
  /** Names of variables or of constraints, in which `*` stands for any text. */
  outcomes: optional(list(text)),
  /** The outcomes are scores: lift the lowest. */
  maximize: optional(flag),
};

export type ModelInstance = InstanceOf<typeof MODEL>;

export interface ModelSolution {
  /** Of every variable. */
  readonly values: Readonly<Record<string, number>>;
  /** In the order of the model. */
  readonly outcomes: readonly { readonly name: string; readonly value: number }[];
  readonly objective: number;
}

/** A comma within brackets belongs to a name, as in `x(Ann,Mon)`. */
function patternsIn(given: string): string[] {
  const patterns = [""];
  let depth = 0;
  for (const character of given) {
    depth += +"([{".includes(character) - +")]}".includes(character);
    if (character === "," && depth <= 0) patterns.push("");
    else patterns[patterns.length - 1] += character;
  }
  return patterns.map((pattern) => pattern.trim());
}

export const modelDefinition: Definition<"model", typeof MODEL, ModelSolution> = {
  name: "model",
  description: "a point of your own linear model",
  packageName: "@minnorm/model",
  forms: [MODEL],
  settings: [
    {
      name: "outcomes",
      label: "Outcomes",
      help: "the variables or rows that the norm is taken of, such as 'hours_*'",
      argument: "patterns",
      parse: patternsIn,
    },
    MAXIMIZE,
  ],
  from: { model: (source) => source },
  impliedBy: ["variables"],
  present: ({ variables, constraints = [] }) => ({
    noun: ["variable"],
    headings: ["name"],
    elementCount: variables.length,
    element: (column) => ({ names: [variables[column].name], costPath: ["variables", column, "cost"] }),
    summary() {
      const integers = variables.filter(({ integer }) => integer).length;
      const share = integers > 0 ? ` (${integers.toLocaleString("en-US")} integer)` : "";
      return `a model of ${counted(variables.length, "variable")}${share} and ${counted(constraints.length, "constraint")}`;
    },
    remarks: ({ outcomes, objective }) =>
      outcomes.length > 0 && variables.some(({ cost }) => cost)
        ? [`The model's own objective is ${formatNumber(objective)}.`]
        : [],
  }),
  load: async () => (await import("./model.js")).model,
};
