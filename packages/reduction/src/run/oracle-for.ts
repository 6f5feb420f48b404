import { GreedyOracle } from "../matroids/greedy-oracle.js";
import { ModelOracle } from "../milp/model-oracle.js";
import type { MinSumOracle } from "../oracle.js";
import type { Search } from "./search.js";

/** The problem's own oracle, or else its matroid's or its model's. The search disposes of any model that is opened. */
export function oracleFor(search: Search): MinSumOracle {
  const { problem } = search.objective;
  const modelOracle = (): ModelOracle => search.own(new ModelOracle(search));
  if (problem.createOracle) return problem.createOracle({ modelOracle });
  return problem.matroid ? new GreedyOracle(problem.matroid, problem.solutionSize ?? 0) : modelOracle();
}
