import { InputError } from "@minnorm/norms";
import { auto, minimizeWith } from "../auto/auto.js";
import { runBudgetMethod } from "../budgets/norm-to-budgets.js";
import { guessThresholds } from "../budgets/thresholds.js";
import { weightedSum } from "../budgets/weighted-sum.js";
import { GreedyOracle } from "../matroids/greedy-oracle.js";
import type { Matroid } from "../matroids/matroids.js";
import type { Method } from "../method.js";
import { oracleFor } from "../milp/oracle-for.js";
import type { MethodOptions, RunOptions } from "../options.js";
import type { Problem } from "../problem.js";
import { untilStopped } from "../run/run.js";
import { Scope } from "../run/scope.js";
import type { Search } from "../run/search.js";
import { minimizeTotals } from "../totals/minimize-totals.js";
import { runDirect } from "./method-context.js";
import { milp } from "./milp.js";

/** One of this package's own, which drives the search itself. */
interface BuiltIn {
  readonly kind: "built-in";
  readonly name: string;
  readonly run: (search: Search, options: RunOptions & MethodOptions) => Promise<void>;
}

function greedy(search: Search): Promise<void> {
  const { matroid, solutionSize = 0 } = search.objective.problem;
  search.incumbent.claimFactor(1);
  return minimizeWith(search, new GreedyOracle(matroid as Matroid, solutionSize));
}

function automatic(search: Search, { seed = 0 }: RunOptions): Promise<void> {
  return search.objective.problem.owners ? minimizeTotals(search, seed) : auto(search, seed);
}

/** The theorems behind all methods but the exact ones are about the single costs of a problem as it stands. */
function beyondTheorems({ name, owners, rules, program, counts, isUnlisted }: Problem): string | undefined {
  if (counts || isUnlisted) return counts ? `${name} with weights` : `${name} of this size`;
  return rules ? `${name} with rules` : owners ? `${name} on totals` : program && name;
}

function availableTo(problem: Problem): (Method | BuiltIn)[] {
  const hasOracle =
    problem.createOracle ?? problem.formulate ?? problem.matroid ?? problem.program ?? problem.isUnlisted;
  const exact = [
    ...(hasOracle ? [{ kind: "built-in", name: "auto", run: automatic } as const] : []),
    ...(problem.formulate || problem.program ? [{ kind: "built-in", name: "milp", run: milp } as const] : []),
  ];
  if (beyondTheorems(problem)) return exact;
  return [
    ...exact,
    ...(hasOracle ? [weightedSum, { kind: "built-in", name: "thresholds", run: guessThresholds } as const] : []),
    ...(problem.matroid ? [{ kind: "built-in", name: "greedy", run: greedy } as const] : []),
    ...(problem.methods ?? []),
  ];
}

/** The names that the `method` option may take for this problem. */
export function methodsOf(problem: Problem): string[] {
  return availableTo(problem).map(({ name }) => name);
}

export function chooseMethod(problem: Problem, wanted: string | Method): Method | BuiltIn {
  const method = typeof wanted === "string" ? availableTo(problem).find(({ name }) => name === wanted) : wanted;
  if (method && (!beyondTheorems(problem) || method.kind === "built-in")) return method;
  const names = methodsOf(problem);
  const fix = names.length > 0 ? `use ${names.join(", ")}` : "give the problem createOracle or formulate";
  const subject = beyondTheorems(problem) ?? problem.name;
  throw new InputError(`there is no method "${method?.name ?? wanted}" for ${subject}; ${fix}`, { path: ["method"] });
}

export async function runMethod(
  search: Search,
  method: Method | BuiltIn,
  options: RunOptions & MethodOptions,
): Promise<void> {
  if (method.kind === "direct") return runDirect(search, method, options);
  if (method.kind === "budget") return runBudgetMethod(search, method, options);
  await untilStopped(() => method.run(search, options));
  if (search.incumbent.findings.infeasibility && method.run !== automatic && search.objective.problem.createOracle)
    await nameWitness(search);
}

/** A solver or a matroid shows infeasibility without saying why; the problem's own oracle can. */
async function nameWitness(search: Search): Promise<void> {
  const scope = new Scope(search, oracleFor(search.objective.problem, search.run));
  scope.costAbove(Number.MAX_VALUE);
  const { explain, candidate } = await scope.minimize();
  if (candidate) throw new Error(`${search.run.backend.name} called a feasible model infeasible`);
  if (explain) search.incumbent.proveInfeasible(explain());
}
