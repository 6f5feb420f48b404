// Theorems 24 and 25: a 2-valid matching that leaves out a given share of the pairs, so the factor 8 + ε.
// Take an extreme point of the matching LP with its K budget rows, and a largest matching among the pairs with x ≥ ½.
// That loses at most 2K pairs, whatever the capacities: in the fractional support, a chain of full nodes of degree 2
// alternates at no loss, another full node loses at most its degree less 2, a slack one at most its degree, and these
// sum to at most 2K because the point is extreme. Only if that is too many, so with fewer than 2K/share pairs, can it
// come to branching on a fractional pair. The paper enumerates and rounds iteratively instead, and has 2 + δ.
import { Model } from "@minnorm/lp";
import {
  type BudgetAnswer,
  type BudgetMethod,
  type BudgetSolver,
  type Budgets,
  type MethodContext,
  validityOf,
} from "@minnorm/reduction";
import { bucketsBy } from "@minnorm/reduction/authoring";
import { formulateAssignment } from "./assignment-model.js";
import { arcsWhere, elementsOf, type Market, withArcs } from "./market.js";
import { Matching } from "./matching.js";

const DEFAULT_UNMATCHED = 0.1;
const FACTOR = 2;
const TOLERANCE = 1e-6;

/** `isMatching` says whether pairs are allowed and within all capacities, however few they are. */
export function nearMatching(market: Market, isMatching: (selected: readonly number[]) => boolean): BudgetMethod {
  return {
    kind: "budget",
    name: "near-matching",
    createSolver(context: MethodContext): BudgetSolver {
      const { epsilon, unmatched = Math.min(epsilon, DEFAULT_UNMATCHED) } = context;
      const size = market.demand.reduce((a, b) => a + b, 0);
      // A product such as 0.29 × 100 falls just short of its whole number.
      const fewest = size - Math.floor(unmatched * size * (1 + 1e-15));
      return {
        factor: FACTOR,
        accepts: (selected) => selected.length >= fewest && isMatching(selected),
        solve: (budgets) => roundOrBranch(market, budgets, size, fewest, context),
      };
    },
  };
}

async function roundOrBranch(
  market: Market,
  budgets: Budgets,
  size: number,
  fewest: number,
  { openLp, limits, trace }: MethodContext,
): Promise<BudgetAnswer> {
  const everyElement = elementsOf(market);
  const open = arcsWhere(market, (arc) => budgets.groupOf[everyElement[arc]] > 0);
  const element = open.map((arc) => everyElement[arc]);
  const allowed = withArcs(market, open, undefined);
  const groupOf = element.map((e) => budgets.groupOf[e]);
  const model = budgetModel(allowed, { ...budgets, groupOf }, size);
  const relaxation = openLp(model, element);

  const explore = async (): Promise<BudgetAnswer> => {
    const { status, values } = await relaxation.solve();
    if (!values) return { status: status === "infeasible" ? "refuted" : "unknown" };
    const halves = arcsWhere(allowed, (arc) => values[arc] >= 1 / FACTOR - TOLERANCE);
    const matched = largestMatching(withArcs(allowed, halves, undefined));
    const selected = matched.map((arc) => element[halves[arc]]);
    trace?.({ step: "rounding", stage: "matched among the halves", selected });
    if (selected.length >= fewest && validityOf(selected, budgets) <= FACTOR) return { status: "valid", selected };

    const fractional = arcsWhere(allowed, (arc) => values[arc] > TOLERANCE && values[arc] < 1 - TOLERANCE);
    if (fractional.length === 0) return { status: "unknown" };
    const pair = fractional.reduce((largest, arc) => (values[arc] > values[largest] ? arc : largest));
    for (const value of [1, 0]) {
      if (limits.expired()) return { status: "unknown" };
      model.setBounds(pair, value, value);
      const answer = await explore();
      if (answer.status !== "refuted") return answer;
    }
    model.setBounds(pair, 0, 1);
    return { status: "refuted" };
  };
  try {
    return await explore();
  } finally {
    relaxation.dispose();
  }
}

/** One column an arc, and a row for each budget that `size` pairs could exceed. Any objective would do. */
function budgetModel(market: Market, { groupOf, groupCount }: Budgets, size: number): Model {
  const model = new Model();
  // This one spares the early groups, which stand for the dearest pairs.
  for (const group of groupOf) model.addColumn({ upper: 1, cost: 2 ** group < 2 * size ? 2 ** -group : 0 });
  formulateAssignment(model, market, groupOf.length);
  const { start, members } = bucketsBy(groupOf, groupCount + 1);
  for (let group = 1; group <= groupCount; group++) {
    const arcs = members.subarray(start[group], start[group + 1]);
    if (2 ** group < Math.min(size, arcs.length)) model.addRow(arcs, 1, { upper: 2 ** group });
  }
  return model;
}

/** Its arcs. Nearly all of them are forced here, so this takes far less time than the LP did. */
function largestMatching(market: Market): number[] {
  const matching = new Matching(market);
  matching.begin(new Float64Array(market.seller.length));
  for (const order of matching.arcOf.keys()) matching.augment(order);
  return Array.from(matching.arcOf).filter((arc) => arc >= 0);
}
