// A model as it is being read, by either format.
import { type Sources, shortList } from "@minnorm/reduction/definition";
import { checkSize } from "../limits.js";
import { failAt, quote } from "../messages.js";
import { chooseProblem, contentsOf } from "../problems.js";
import type { Contents, ReadOptions } from "../reader.js";

export interface Variable {
  readonly name: string;
  readonly line: number;
  /** Absent until the file sets them. */
  min?: number;
  max?: number;
  integer?: boolean;
  cost: number;
}

export interface Constraint {
  readonly name: string | undefined;
  readonly line: number;
  readonly variables: string[];
  readonly coefficients: number[];
  min: number;
  max: number;
}

/** Solvers take a bound of this size for none. */
const ENDLESS = 1e20;

export function asBound(value: number): number {
  return Math.abs(value) >= ENDLESS ? value * Infinity : value;
}

export function refuseFeature(line: number, feature: string): never {
  return failAt(
    line,
    `${feature} cannot be solved here, only linear and mixed-integer models; restate them with linear rows`,
  );
}

function finiteBounds({ name = "a constraint", line, min, max }: Partial<Constraint> & { line: number }): {
  min?: number;
  max?: number;
} {
  if (min === Infinity || max === -Infinity || Number.isNaN(min) || Number.isNaN(max))
    failAt(line, `${quote(name)} has an infinite bound on the wrong side; correct its sign`);
  return { ...(Number.isFinite(min) && { min }), ...(Number.isFinite(max) && { max }) };
}

export class ModelDraft {
  readonly variables: Map<string, Variable> = new Map();
  readonly constraints: Constraint[] = [];
  readonly notes: string[] = [];
  sense: "min" | "max" = "min";
  constant = 0;
  private entries = 0;

  /** It is added when it is first named. */
  variable(name: string, line: number): Variable {
    let variable = this.variables.get(name);
    if (!variable) {
      checkSize(this.variables.size + 1, "variables", line);
      variable = { name, line, cost: 0 };
      this.variables.set(name, variable);
    }
    return variable;
  }

  addConstraint(name: string | undefined, line: number): Constraint {
    checkSize(this.constraints.length + 1, "constraints", line);
    const constraint = { name, line, variables: [], coefficients: [], min: -Infinity, max: Infinity };
    this.constraints.push(constraint);
    return constraint;
  }

  addTerm(constraint: Constraint, { name }: Variable, coefficient: number, line: number): void {
    checkSize(++this.entries, "coefficients", line);
    constraint.variables.push(name);
    constraint.coefficients.push(coefficient);
  }

  noteOn(variables: readonly Variable[], fact: string): void {
    if (variables.length > 0) this.notes.push(`${fact}: ${shortList(variables.map(({ name }) => name))}.`);
  }

  contents(options: ReadOptions, content: string): Contents {
    const all = [...this.variables.values()];
    if (all.length === 0) failAt(1, "this model has no variables");
    const unfit = all.find(({ cost }) => !Number.isFinite(cost + this.constant));
    if (unfit) failAt(unfit.line, "the objective is too large to compute with");
    const variables = all.map((variable): Sources["model"]["variables"][number] => ({
      name: variable.name,
      ...(variable.min === -Infinity && { min: null }),
      ...finiteBounds({ ...variable, min: variable.min === 0 ? undefined : variable.min }),
      ...(variable.integer && { integer: true }),
      ...(variable.cost !== 0 && { cost: variable.cost }),
    }));
    const constraints = this.constraints.map((row) => ({
      ...(row.name !== undefined && { name: row.name }),
      variables: row.variables,
      coefficients: row.coefficients,
      ...finiteBounds(row),
    }));
    return contentsOf(chooseProblem(options, content, ["model"], "variables"), {
      source: { kind: "model", variables, constraints, sense: this.sense, constant: this.constant || undefined },
      notes: this.notes,
      lineOf: ([field, index]) =>
        (field === "variables" ? all : field === "constraints" ? this.constraints : [])[Number(index)]?.line,
    });
  }
}
