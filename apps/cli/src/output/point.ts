// A pick of a model, which is a value for each variable.
import type { ModelSolution } from "@minnorm/model";
import { counted, formatNumber } from "@minnorm/reduction/definition";
import { table } from "./table.js";

const MAX_ROWS = 25;

function listing(noun: string, entries: readonly (readonly [string, number])[], rest: string): string[] {
  const rows = entries.slice(0, MAX_ROWS).map(([name, value]) => [name, formatNumber(value)]);
  const more = `  … and ${counted(entries.length - MAX_ROWS, `more ${noun}`)}${rest}. For all, add --json or --output FILE.csv.`;
  return [...table([[noun, "value"], ...rows], ["left", "right"]), ...(entries.length > MAX_ROWS ? [more] : [])];
}

/** The variables that are not 0, and the outcomes from the worst. */
export function pointLines({ values, outcomes }: ModelSolution, maximize: boolean | undefined): string[] {
  const isOutcome = new Set(outcomes.map(({ name }) => name));
  const others = Object.entries(values).filter(([name, value]) => value !== 0 && !isOutcome.has(name));
  const ranked = outcomes.toSorted((a, b) => (maximize ? a.value - b.value : b.value - a.value));
  const variables = others.length > 0 ? listing("variable", others, " that are not 0") : [];
  if (outcomes.length === 0) return others.length > 0 ? variables : ["Every variable is 0."];
  const worstFirst = listing(
    "outcome",
    ranked.map(({ name, value }) => [name, value]),
    "",
  );
  return [...variables, ...(others.length > 0 ? [""] : []), ...worstFirst];
}
