import type { Model } from "@minnorm/lp";
import { combination, InputError, maximum, type Norm, type NormLike, toNorm } from "@minnorm/norms";
import { CostTerms } from "./milp/cost-terms.js";
import { formulated } from "./milp/element-model.js";
import { costsOf, refuse, scalingOf } from "./milp/export-scale.js";
import { isPolyhedral, NormModel } from "./milp/norm-model.js";
import { PowerModel } from "./milp/power-model.js";
import { TotalTerms } from "./milp/total-terms.js";
import { type Owners, type Problem, requireListed, requireProblem } from "./problem.js";
import { checkNorms } from "./program/norm-fit.js";
import { OutcomeModel, settingOf } from "./program/outcome-model.js";
import type { ProgramProblem } from "./program/program.js";
import { isOpen } from "./rules/limits.js";
import { Objective } from "./run/objective.js";
import type { TotalRanges } from "./run/total-ranges.js";
import { countOf } from "./vector.js";

export interface MilpModel {
  /** To be minimised. Column e is 1 where element e is chosen. */
  readonly model: Model;
  /** What the model's optimum is, apart from `factor`: the norm's, its negative under `maximize`, or for ℓp its p-th power. */
  readonly optimum: "value" | "negated" | "power";
  /** The model's optimum is that times this power of ten. It is 1 unless solvers would misread the user's units. */
  readonly factor: number;
  /** If the model's optimum is nearer to 0 than this, a solver may miss it. 0 if these costs rule that out. */
  readonly trustedFrom: number;
}

const MAX_CHORDS = 200_000;
/** As large as a number in a row may be. */
const MAX_POWER = 1e7;

/** The factor goes inside each maximum, where the weights end up in rows. */
function times(factor: number, norm: Norm): Norm {
  if (norm.kind === "maximum") return maximum(norm.norms.map((part) => times(factor, part)));
  if (norm.kind !== "combination") return combination([{ factor, norm }]);
  return combination(norm.terms.map((term) => ({ factor: 1, norm: times(factor * term.factor, term.norm) })));
}

/**
 * The whole integer program of a problem under a norm, for another solver. It is in the user's units if solvers can
 * read those. That also depends on the optimum, which is taken to be near the largest cost unless you pass the `value`
 * that `solve` finds; a rough one will do. Do so where `trustedFrom` is above 0: the model is then rescaled if its
 * optimum is too small for solvers, or refused if no scale serves.
 */
export function milpModel(
  problem: Problem,
  given: NormLike = "sum",
  { value }: { readonly value?: number } = {},
): MilpModel {
  requireProblem(problem);
  requireListed(problem, "an integer program");
  const norm = toNorm(given);
  if (value !== undefined && !Number.isFinite(value)) {
    throw new InputError(`value is ${value}; give the value of a solution, or leave it out`, { path: ["value"] });
  }
  if (problem.rules?.limits.some(isOpen))
    refuse("a rule depends on an optimum; fix its limit first, with withBests", "problem");
  if (problem.program) return programModel(problem as ProgramProblem, norm);
  if (!problem.formulate) refuse(`${problem.name} has no linear model`, "problem");
  if (norm.kind !== "lp" && !isPolyhedral(norm)) {
    refuse(`${norm.spec} takes a series of them; use lp:P, or ordered norms and their combinations and maxima`, "norm");
  }
  const objective = new Objective(problem, norm);
  const { model, formulation } = formulated(problem);
  if (formulation.refine) refuse(`this ${problem.name} model gains rows while it is solved; use solve`, "problem");
  if (problem.owners && norm.kind === "lp") return powersOfTotals(model, objective, norm.p);
  const costs = costsOf(objective);
  const scaling = scalingOf(objective, costs, !problem.owners && formulation.groups !== undefined, value);
  const { factor, trustedFrom } = scaling;
  const scaled = costs.values.map((cost) => cost * scaling.costFactor);
  const optimum = norm.kind === "lp" ? "power" : problem.maximize ? "negated" : "value";

  if (norm.kind === "lp") {
    for (const [e, cost] of scaled.entries())
      model.setCost(e, cost * (problem.counts ? countOf(problem.counts, e) : 1));
    return { model, optimum, factor, trustedFrom };
  }
  const weighted = scaling.weightFactor === 1 ? norm : times(scaling.weightFactor, norm);
  const groups = scaling.keepsGroups ? formulation.groups : undefined;
  const terms = problem.owners
    ? totalTermsOf(model, objective, scaled, scaling.costFactor, false)
    : new CostTerms(model, scaled, groups, objective.length, objective.counting);
  const normModel = new NormModel(model, weighted, terms, "exact").minimize();
  if (normModel.needsCuts) refuse(`${norm.spec} would take millions of rows; use fewer distinct weights`, "norm");
  if (costs.shift > 0) {
    // A fixed column, as the file formats disagree on how to write a constant.
    const atFloor = objective.value(new Float64Array(problem.solutionSize ?? 0).fill(objective.lowest));
    model.addColumn({ cost: (atFloor * factor) / Math.abs(objective.scale), lower: 1, upper: 1 });
  }
  return { model, optimum, factor, trustedFrom };
}

function programModel(problem: ProgramProblem, norm: Norm): MilpModel {
  const limits = problem.rules?.limits ?? [];
  if (!checkNorms(problem, norm, limits).every((each) => each.kind === "ordered"))
    refuse("a model is exported only under ordered norms, such as max or top:3; use solve", "norm");
  const setting = settingOf(problem, limits);
  const outcomes = new OutcomeModel(setting);
  const { model } = outcomes;
  const { constant, isMaximized } = problem.program.objective;
  if (outcomes.size === 0) {
    outcomes.minimizeObjective();
    if (constant !== 0) model.addColumn({ cost: isMaximized ? -constant : constant, lower: 1, upper: 1 });
  } else if (
    new NormModel(model, times(Math.abs(setting.unit), norm), outcomes, "exact").minimize().needsCuts ||
    outcomes.needsCuts
  )
    refuse(`${norm.spec} would take millions of rows; use fewer distinct weights`, "norm");
  return { model, optimum: problem.maximize ? "negated" : "value", factor: 1, trustedFrom: 0 };
}

function totalTermsOf(
  model: Model,
  objective: Objective,
  costs: Float64Array,
  factor: number,
  areWhole: boolean,
): TotalTerms {
  const { least, most } = objective.ranges as TotalRanges;
  // Wide enough that rounding cannot put a total outside.
  const widened = (totals: Float64Array): Float64Array =>
    totals.map((total) => (areWhole ? total : 2 * total * factor));
  const ranges = { least: widened(least), most: widened(most) };
  return new TotalTerms(model, costs, (objective.problem.owners as Owners).of, ranges, areWhole);
}

/** A power of a total is linear only if the total has few values, with a row for each. */
function powersOfTotals(model: Model, objective: Objective, power: number): MilpModel {
  const costs = objective.costs.map((cost) => (cost < Infinity ? cost : 0));
  const { most } = objective.ranges as TotalRanges;
  const largest = most.reduce((a, b) => Math.max(a, b), 0);
  if (!costs.every(Number.isInteger) || largest * most.length > MAX_CHORDS || largest ** power > MAX_POWER) {
    refuse(
      `${objective.norm.spec} of totals is linear only for small whole costs; use an ordered norm, or solve`,
      "norm",
    );
  }
  new PowerModel(model, power, totalTermsOf(model, objective, costs, 1, true), 1, 2 * largest);
  return { model, optimum: "power", factor: 1, trustedFrom: 0 };
}
