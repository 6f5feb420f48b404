// Some rules slow a search far more than it takes to solve without them: a cap on a norm, which the oracle cannot
// price, and any row under leximax, which loses the oracle's faces. So they are left out at first. If the optimum then
// breaks a cap R ≤ B, the norm N + λ·R gives picks, and its bound less λ·B holds for N.
import { combination, type Norm } from "@minnorm/norms";
import type { Known } from "../methods/search-within.js";
import type { Result } from "../result.js";
import { normOfVector } from "../vector.js";
import type { Attempts } from "./attempts.js";
import { conditionsOf } from "./conditions.js";
import type { Limit, NormLimit } from "./limits.js";
import { underLimits } from "./with-rules.js";

const PRICES = 6;

/** `settled` is the answer, if these searches have found it. */
export async function tryWithoutHardRules(
  attempts: Attempts,
  limits: readonly Limit[],
  norm: Norm,
): Promise<Known & { readonly settled?: Result }> {
  const { base } = attempts;
  const caps = limits.filter((limit) => conditionsOf(base, [limit]).caps.length > 0);
  const uncapped = limits.filter((limit) => !caps.includes(limit));
  const easy = norm.kind === "leximax" ? limits.filter(({ kind }) => kind === "forbid") : uncapped;
  if (easy.length === limits.length) return {};
  const { isFeasible } = underLimits({ base, limits });
  const free = await attempts.aside(easy, norm, 0.25);
  if (free.status === "infeasible" || (free.status === "optimal" && isFeasible(free.selected)))
    return { settled: free };

  // Values are turned so that less is better.
  const sign = base.maximize ? -1 : 1;
  const boundOf = (result: Result): number =>
    result.status === "infeasible" ? Infinity : sign * (result.upperBound ?? result.lowerBound ?? -sign * Infinity);
  const scoreOf = (each: Norm, { costs, counts = [] }: Result): number =>
    sign * normOfVector(base, each, costs, counts);
  const found: Result[] = [free];
  let bound = boundOf(free);
  for (const cap of caps) {
    const [capped, limit] = [(cap as NormLimit).norm as Norm, base.maximize ? -cap.min : cap.max];
    let inside: Result = await attempts.aside(uncapped, capped, 0.25);
    if (boundOf(inside) > limit + 1e-9 * Math.abs(limit)) return { settled: asInfeasible(inside) };
    found.push(inside);
    for (let round = 0, outside: Result = free; round < PRICES && norm.kind !== "leximax"; round++) {
      const price =
        (scoreOf(norm, inside) - scoreOf(norm, outside)) / (scoreOf(capped, outside) - scoreOf(capped, inside));
      if (inside.value === null || outside.value === null || !(price > 1e-6 && price < 1e6)) break;
      const priced = await attempts.aside(
        uncapped,
        combination([
          { factor: 1, norm },
          { factor: price, norm: capped },
        ]),
        0.1,
      );
      bound = Math.max(
        bound,
        boundOf(priced) - price * limit - 2e-12 * (Math.abs(boundOf(priced)) + Math.abs(price * limit)),
      );
      if (found.some(({ costs }) => String(costs) === String(priced.costs))) break;
      found.push(priced);
      if (scoreOf(capped, priced) <= limit) inside = priced;
      else outside = priced;
    }
  }
  const starts = found.filter((result) => result.value !== null && isFeasible(result.selected));
  return { starts, bound: sign * bound };
}

function asInfeasible({ version, problem, norm, method, stats }: Result): Result {
  const nothing = { value: null, lowerBound: null, gap: null, selected: [], costs: [], solution: null };
  return { version, problem, norm, status: "infeasible", stoppedBy: "proof", ...nothing, reason: "", method, stats };
}
