import type { Model } from "@minnorm/lp";
import { InputError, type Norm, type NormLike, toNorm } from "@minnorm/norms";
import { formulated } from "./milp/element-model.js";
import { NormModel } from "./milp/norm-model.js";
import { type Problem, requireProblem } from "./problem.js";
import { Objective } from "./run/objective.js";

export interface MilpModel {
  /** To be minimised. Column e is 1 where element e is chosen. */
  readonly model: Model;
  /** What the model's optimum is: the norm's, its negative under `maximize`, or for ℓp its p-th power. */
  readonly optimum: "value" | "negated" | "power";
}

function isPolyhedral(norm: Norm): boolean {
  if (norm.kind === "combination") return norm.terms.every((term) => isPolyhedral(term.norm));
  return norm.kind === "maximum" ? norm.norms.every(isPolyhedral) : norm.kind === "ordered";
}

/** The whole integer program of a problem under a norm, in the user's units, for another solver. */
export function milpModel(problem: Problem, given: NormLike = "sum"): MilpModel {
  requireProblem(problem);
  const norm = toNorm(given);
  const refuse = (why: string, path: string): never => {
    throw new InputError(`there is no single integer program for this: ${why}`, { path: [path] });
  };
  if (!problem.formulate) refuse(`${problem.name} has no linear model`, "problem");
  if (norm.kind !== "lp" && !isPolyhedral(norm)) {
    refuse(`${norm.spec} takes a series of them; use lp:P, or ordered norms and their combinations and maxima`, "norm");
  }
  const objective = new Objective(problem, norm);
  const { model, formulation } = formulated(problem);
  if (formulation.refine) refuse(`this ${problem.name} model gains rows while it is solved; use solve`, "problem");
  const unit = Math.abs(objective.scale);
  const lifted = objective.costs.map((cost) => (cost < Infinity ? (cost - objective.lowest) / unit : 0));

  if (norm.kind === "lp") {
    for (const [e, cost] of lifted.entries()) {
      if (cost > 0 && !(cost ** norm.p > 1e-300 && cost ** norm.p < 1e300)) {
        refuse(`${cost} to the power ${norm.p} is out of range; use a lower power, or rescale the costs`, "norm");
      }
      model.setCost(e, cost ** norm.p);
    }
    return { model, optimum: "power" };
  }
  const normModel = new NormModel(model, norm, lifted, formulation.groups, problem.solutionSize, "exact");
  if (normModel.needsCuts) refuse(`${norm.spec} would take millions of rows; use fewer distinct weights`, "norm");
  if (objective.lowest < 0) {
    // A fixed column, as the file formats disagree on how to write a constant.
    const atFloor = objective.value(new Float64Array(problem.solutionSize ?? 0).fill(objective.lowest));
    model.addColumn({ cost: atFloor / unit, lower: 1, upper: 1 });
  }
  return { model, optimum: problem.maximize ? "negated" : "value" };
}
