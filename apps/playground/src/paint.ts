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

/** Colours by budget group if the result has them. Otherwise costs worse than `worstAllowed` stand out. */
export function painterOf(scene: Scene, result: SolvedResult, colour: string, worstAllowed?: number): Painter {
  const presentation = presentationOf(scene);
  const selected = new Set(result.selected);
  const sign = isMaximizing(scene) ? -1 : 1;
  return (element) => {
    const chosen = selected.has(element);
    const cost = elementOf(scene, presentation, element).cost ?? Infinity;
    if (result.thresholds) {
      const group = budgetGroupOf(cost, result.thresholds);
      return { chosen, colour: group > 0 ? groupColour(group) : undefined };
    }
    if (!chosen) return { chosen };
    return {
      chosen,
      colour: worstAllowed !== undefined && sign * cost > sign * worstAllowed ? "var(--worse)" : colour,
    };
  };
}
