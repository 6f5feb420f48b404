import { listed } from "../definition/wording.js";
import type { Infeasibility } from "../problem.js";
import type { Attempts } from "./attempts.js";
import { isOpen, type Limit } from "./limits.js";

const MAX_NAMED = 10;

/**
 * Why nothing keeps these rules: a deletion filter, which tries to do without ever smaller runs of them.
 * A run stays if its search is cut short, so the rules that are left always conflict.
 */
export async function explainConflict(attempts: Attempts, all: readonly Limit[]): Promise<Infeasibility> {
  const unruled = await attempts.aside([], "any", 0.5);
  if (unruled.status === "infeasible")
    return { reason: unruled.reason, ...(unruled.witness && { witness: unruled.witness }) };
  // A `within` rule is always kept by its own optimum.
  let rules = all.filter((limit) => !isOpen(limit));
  for (let size = all.length; size > 1; ) {
    size = Math.ceil(size / 2);
    for (let start = 0; start < rules.length && !attempts.run.clock.expired(); ) {
      const rest = rules.toSpliced(start, size);
      if (rest.length > 0 && (await attempts.aside(rest, "any", 0.25)).status === "infeasible") rules = rest;
      else start += size;
    }
  }
  const names = rules.map(({ name }) => name);
  const shown = names.slice(0, MAX_NAMED).map((name) => `"${name}"`);
  const words = listed(names.length > MAX_NAMED ? [...shown, `${names.length - MAX_NAMED} more`] : shown);
  return {
    reason: names.length > 1 ? `no solution keeps ${words} together` : `no solution keeps ${words}`,
    witness: { rules: names },
  };
}
