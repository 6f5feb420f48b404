import type { TraceStep } from "@minnorm/reduction";
import { counted, formatNumber, shortList } from "@minnorm/reduction/definition";
import { printLines } from "./terminal.js";

const figures = (numbers: readonly number[]): string => numbers.map(formatNumber).join(", ");
const elementList = (selected: readonly number[]): string =>
  `${counted(selected.length, "element")}${selected.length > 0 ? `: ${shortList(selected)}` : ""}`;

function wordsFor(step: TraceStep): string[] {
  switch (step.step) {
    case "box":
      return [`box from [${figures(step.low)}] to [${figures(step.high)}], bound ${formatNumber(step.lowerBound)}`];
    case "guess":
      return [`guess [${figures(step.thresholds)}]`];
    case "budgets":
      return step.groups.map(
        ({ group, budget, elements }) =>
          `  ${group === 0 ? "forbidden" : `group ${group}, budget ${budget}`}: ${elementList(elements)}`,
      );
    case "lp": {
      const fractional = step.point.filter(({ value }) => value < 1 - 1e-6);
      const whole = step.point.filter(({ value }) => value >= 1 - 1e-6).map(({ element }) => element);
      const parts = fractional.map(({ element, value }) => `${element} at ${Number(value.toPrecision(4))}`);
      if (step.point.length === 0) return [`  LP ${step.status}`];
      return [
        `  LP ${step.status}`,
        `    whole: ${shortList(whole) || "none"}`,
        `    fractional: ${shortList(parts) || "none"}`,
      ];
    }
    case "rounding":
      return [`  ${step.stage}: ${elementList(step.selected)}`];
    case "answer":
      return [step.validity === undefined ? `  ${step.status}` : `  ${formatNumber(step.validity)}-valid`];
    case "pick":
      return [`  value ${formatNumber(step.value)}, with ${elementList(step.selected)}`];
  }
}

/** Words cut long lists short. JSON has them whole, one step a line. */
export function tracePrinter(asJson: boolean | undefined): (step: TraceStep) => void {
  return (step) => printLines(process.stderr, asJson ? [JSON.stringify(step)] : wordsFor(step));
}
