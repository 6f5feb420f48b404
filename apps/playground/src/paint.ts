import { budgetGroupOf, type SolvedResult } from "@minnorm/reduction";
import { elementOf } from "./elements.ts";
import { presentationOf } from "./problems/index.ts";
import type { Paint } from "./problems/view.ts";
import type { Scene } from "./state.ts";

/** Groups from this one on share a colour. */
export const LAST_GROUP_COLOUR = 6;

export type Painter = (element: number) => Paint;

export function groupColour(group: number): string {
  return `var(--group-${Math.min(group, LAST_GROUP_COLOUR)})`;
}

export function isMaximizing({ instance }: Scene): boolean {
  return "maximize" in instance && instance.maximize === true;
}

/** Costs worse than `worstAllowed` stand out. */
export function tintOf(scene: Scene, colour: string, worstAllowed: number | undefined): (cost: number) => string {
  const sign = isMaximizing(scene) ? -1 : 1;
  return (cost) => (worstAllowed !== undefined && sign * cost > sign * worstAllowed ? "var(--worse)" : colour);
}

/** Colours by budget group if the result has them. */
export function painterOf(scene: Scene, result: SolvedResult, tint: (cost: number) => string): Painter {
  const presentation = presentationOf(scene);
  const selected = new Set(result.selected);
  return (element) => {
    const chosen = selected.has(element);
    const cost = elementOf(scene, presentation, element).cost ?? Infinity;
    if (!result.thresholds) return { element, chosen, colour: chosen ? tint(cost) : undefined };
    const group = budgetGroupOf(cost, result.thresholds);
    return { element, chosen, colour: group > 0 ? groupColour(group) : undefined };
  };
}
