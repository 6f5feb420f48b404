import { Model } from "@minnorm/lp";
import { type Expression, InputError, type Problem } from "@minnorm/reduction";
import {
  checkFields,
  fieldError,
  readFlag,
  readList,
  readNames,
  readNamesFor,
  showName,
} from "@minnorm/reduction/authoring";
import { checkInstance } from "@minnorm/reduction/definition";
import { MODEL, type ModelInstance, type ModelSolution } from "./definition.js";
import { findOutcomes, type Names } from "./outcomes.js";

/** A model that was built in code. Its costs are the objective, which is minimised. */
export interface BuiltModelInstance {
  readonly model: Model;
  /** Of the columns. Default `x0`, `x1`, and so on. */
  readonly names?: readonly string[];
  /** Default `r0`, `r1`, and so on. */
  readonly rowNames?: readonly string[];
  /** Column numbers, or patterns of names. */
  readonly outcomes?: readonly (string | number)[];
  readonly maximize?: boolean;
}

interface Stated {
  /** Its costs are in the objective's own sense. */
  readonly linear: Model;
  readonly names: Names;
  readonly objective: { readonly constant: number; readonly isMaximized: boolean };
}

/**
 * Any linear or mixed-integer model: minimise a norm of y over Ax within bounds, where each y is a variable or a row.
 * The objective breaks ties. With no outcomes, it alone is solved. The elements are the variables.
 */
export function model(instance: ModelInstance | BuiltModelInstance): Problem<ModelSolution> {
  const isBuilt = (instance as Partial<BuiltModelInstance> | undefined)?.model !== undefined;
  const { linear, names, objective } = isBuilt
    ? copied(instance as BuiltModelInstance)
    : built(instance as ModelInstance);
  const { costs, rowStarts, entryColumns, entryValues } = linear.data;
  const found = findOutcomes(
    Array.from(readList<ArrayLike<string | number>>(instance.outcomes ?? [], "outcomes")),
    names,
  );
  const maximize = readFlag(instance.maximize, "maximize", false);
  if (maximize && found.length === 0 && !objective.isMaximized) {
    const fix = "name the outcomes to lift, or change the sense in the model";
    throw new InputError(`with no outcomes, the objective is solved in its own sense; ${fix}`, { path: ["maximize"] });
  }
  const outcomes = found.map(({ kind, index }): Expression => {
    if (kind === "variable") return { columns: [index], coefficients: [1] };
    const [start, end] = [rowStarts[index], rowStarts[index + 1]];
    return { columns: entryColumns.subarray(start, end), coefficients: entryValues.subarray(start, end) };
  });
  const outcomeNames = found.map(({ kind, index }) => names[kind][index]);
  const needsValues = (): never => {
    throw new InputError("a model's solution is the values of its variables, not a set of elements");
  };
  return {
    name: "model",
    costs,
    maximize: found.length > 0 ? maximize : objective.isMaximized,
    isFeasible: needsValues,
    describe: needsValues,
    program: {
      model: linear,
      objective,
      outcomes,
      nameOf: (kind, index) => (kind === "outcome" ? outcomeNames : names[kind === "row" ? kind : "variable"])[index],
      describe: (values, at): ModelSolution => ({
        values: Object.fromEntries(names.variable.map((name, column) => [name, values[column]])),
        outcomes: outcomeNames.map((name, index) => ({ name, value: at.outcomes[index] })),
        objective: at.objective,
      }),
      valuesIn(solution: unknown): Float64Array {
        const values = (solution as Partial<ModelSolution> | null | undefined)?.values ?? {};
        return Float64Array.from(names.variable, (name) => {
          if (Number.isFinite(values[name])) return values[name];
          throw new InputError(`the solution has no value for the variable ${showName(name)}`);
        });
      },
    },
  };
}

function built(instance: ModelInstance): Stated {
  checkInstance("model", [MODEL], instance);
  const { variables, constraints = [], sense, constant = 0 } = instance;
  const variable = variables.map(({ name }) => name);
  readNames(variable, "variables");
  const columnOf = new Map(variable.map((name, column) => [name, column]));
  const linear = new Model();
  for (const { min = 0, max, integer, cost } of variables)
    linear.addColumn({ lower: min ?? -Infinity, upper: max, integer, cost });
  for (const [row, { variables: used, coefficients, min, max }] of constraints.entries()) {
    if (used.length !== coefficients.length) {
      const fault = `constraint ${row} has ${coefficients.length} coefficients for ${used.length} variables`;
      throw new InputError(`${fault}; give one each`, { path: ["constraints", row, "coefficients"] });
    }
    const columns = used.map((name, k) => {
      const column = columnOf.get(name);
      if (column !== undefined) return column;
      throw fieldError(["constraints", row, "variables", k], name, "give the name of one of the variables");
    });
    linear.addRow(columns, coefficients, { lower: min, upper: max });
  }
  const row = constraints.map(({ name }, index) => name ?? `#${index}`);
  return { linear, names: { variable, row }, objective: { constant, isMaximized: sense === "max" } };
}

function copied(instance: BuiltModelInstance): Stated {
  checkFields(instance, "model", ["model", "names", "rowNames", "outcomes", "maximize"]);
  if (typeof instance.model?.copy !== "function")
    throw fieldError(["model"], instance.model, "give a Model of @minnorm/lp");
  const linear = instance.model.copy();
  const namesFor = (field: "names" | "rowNames", count: number, prefix: string): string[] =>
    readNamesFor(instance[field], field, count).map((name) => (instance[field] ? String(name) : `${prefix}${name}`));
  const names = {
    variable: namesFor("names", linear.columnCount, "x"),
    row: namesFor("rowNames", linear.rowCount, "r"),
  };
  return { linear, names, objective: { constant: 0, isMaximized: false } };
}
