// Theorem 16: a (4c₀ + 1)-valid tree cover, or proof that none is c₀-valid. The paper solves an LP for each complete
// choice of Theorem 14. Here the same LP, with the open nodes left fractional, also prunes the enumeration and says
// which branch to try first, and it is solved again only after a decision that its point does not agree with.
import type { Model } from "@minnorm/lp";
import { type BudgetAnswer, type MethodContext, validityOf } from "@minnorm/reduction";
import { LP_NOISE } from "../budget-model.js";
import { type GroupedForest, treeLp } from "./grouped-forest.js";
import { type PartialCover, PartialEnumeration } from "./partial-enumeration.js";
import { roundInTwoStages } from "./two-stage-rounding.js";

export function roundedValidity(validity: number): number {
  return 4 * validity + 1;
}

/** Groups must rise from parent to child. `validity` is c₀, and the answer is in the numbers of `tree.source`. */
export async function solveTreeBudgets(
  tree: GroupedForest,
  validity: number,
  context: MethodContext,
): Promise<BudgetAnswer> {
  const values = await extendablePoint(tree, validity, context);
  if (typeof values === "string") return { status: values };
  const nodes = await roundInTwoStages(tree, validity, values, context);
  // The lemma rests on extreme points, which a solver in numerical trouble may fail to give.
  if (!nodes || validityOf(nodes, tree) > roundedValidity(validity)) return { status: "unknown" };
  return { status: "valid", selected: nodes.map((node) => tree.source[node]) };
}

/** An extreme point of the LP of the first complete choice that has one. */
async function extendablePoint(
  tree: GroupedForest,
  validity: number,
  { openLp, limits }: MethodContext,
): Promise<Float64Array | "refuted" | "unknown"> {
  const enumeration = new PartialEnumeration(tree, validity);
  const start = enumeration.start();
  if (!start) return "refuted";
  const model = treeLp(tree, (group) => 2 * validity * 2 ** group);
  for (const node of tree.groupOf.keys()) if (enumeration.isNegligible(node)) model.setBounds(node, 0, 0);
  const lp = openLp(model, tree.source);
  try {
    for (const stack: { partial?: PartialCover; point?: Float64Array }[] = [{ partial: start }]; ; ) {
      const next = stack.pop();
      if (!next) return "refuted";
      let { partial, point } = next;
      if (!partial) continue;
      if (!point) {
        setDecisions(model, partial, true);
        const { status, values } = await lp.solve();
        setDecisions(model, partial, false);
        if (!values && status !== "infeasible") return "unknown";
        point = values;
      }
      if (point && partial.open.length === 0) return point;
      await limits.pause();
      if (limits.expired()) return "unknown";
      if (!point) continue;
      const value = point[partial.open[0]];
      const taking = { partial: enumeration.take(partial), point: value >= 1 - LP_NOISE ? point : undefined };
      const skipping = { partial: enumeration.skip(partial), point: value <= LP_NOISE ? point : undefined };
      stack.push(...(value >= 0.5 ? [skipping, taking] : [taking, skipping]));
    }
  } finally {
    lp.dispose();
  }
}

function setDecisions(model: Model, { chosen, skipped }: PartialCover, areBinding: boolean): void {
  for (const node of chosen) model.setBounds(node, areBinding ? 1 : 0, 1);
  for (const node of skipped) model.setBounds(node, 0, areBinding ? 0 : 1);
}
