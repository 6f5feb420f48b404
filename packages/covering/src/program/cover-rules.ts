import type { Model } from "@minnorm/lp";
import type { Formulation, Infeasibility, Problem } from "@minnorm/reduction";
import type { Elements } from "../elements.js";
import { type Approximation, approximateOracle } from "./approximation.js";
import { CoverOracle } from "./cover-oracle.js";
import { addRows, type CoverProgram } from "./program.js";
import { ProgramTally, type Tally, withAll, withoutSpare } from "./tally.js";

/** What makes a covering program one of the problems. */
export interface CoverRules {
  readonly elements: Elements;
  /** Every feasible subset covers it. */
  readonly program: CoverProgram;
  /** An empty tally that decides feasibility, where the program only approximates that. */
  readonly exactTally?: () => Tally;
  readonly approximate: () => Approximation;
  /** Given the tally of all elements, which has an unmet row. */
  readonly explain?: (all: Tally) => Infeasibility;
}

export function emptyTally({ exactTally, program }: CoverRules): Tally {
  return exactTally?.() ?? new ProgramTally(program);
}

/** All of a problem but its name and the way it describes a solution. */
export function coverProblem(rules: CoverRules): Omit<Problem, "name" | "describe"> {
  const { elements } = rules;
  return {
    costs: elements.costs,
    spare: "any",
    locate: (element) => elements.locate(element),
    isFeasible: (selected) => withAll(emptyTally(rules), selected).firstUnmet() < 0,
    createOracle: (context) => new CoverOracle(rules, () => emptyTally(rules), context),
    createApproximation: () => approximateOracle(rules, () => emptyTally(rules)),
    formulate: (model) => formulate(model, rules),
  };
}

function formulate(model: Model, rules: CoverRules): Formulation {
  const { costs } = rules.elements;
  addRows(model, rules.program);
  return {
    decode: (chosen) =>
      withoutSpare(
        emptyTally(rules),
        chosen.toSorted((a, b) => costs[b] - costs[a]),
      ) ?? chosen,
    refine: rules.program.isCoarse ? (values) => excludeShortfall(model, rules, values) : undefined,
  };
}

/** If the elements in use fall short, any cover needs one outside them. */
function excludeShortfall(model: Model, rules: CoverRules, values: Float64Array): boolean {
  const all = Array.from(rules.elements.costs.keys());
  const isUsed = (e: number): boolean => values[e] > 1e-6;
  if (withAll(emptyTally(rules), all.filter(isUsed)).firstUnmet() < 0) return false;
  model.addRow(
    all.filter((e) => !isUsed(e)),
    1,
    { lower: 1 },
  );
  return true;
}
