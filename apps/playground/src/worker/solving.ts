import { clustering } from "@minnorm/clustering";
import { intervalCover, knapsackCover, setCover, vertexCover } from "@minnorm/covering";
import type { Instance } from "@minnorm/formats";
import { assignment, cut, path, spanningTree } from "@minnorm/graphs";
import type { Backend } from "@minnorm/lp";
import { allNorms, methodsOf, type Problem, solve } from "@minnorm/reduction";
import { steinerTree } from "@minnorm/steiner";
import type { Choices } from "../state.ts";
import type { Report, SolveJob } from "./messages.ts";

/** Apart from the problems' entries, so that the page itself loads no algorithm. */
const FACTORIES: Readonly<Record<Instance["problem"], (fields: never) => Problem>> = {
  assignment,
  path,
  cut,
  "spanning-tree": spanningTree,
  "set-cover": setCover,
  "vertex-cover": vertexCover,
  "interval-cover": intervalCover,
  "knapsack-cover": knapsackCover,
  clustering,
  "steiner-tree": steinerTree,
};

const ADAPTERS: Readonly<Record<Choices["backend"], () => Promise<Backend | undefined>>> = {
  highs: async () => undefined,
  glpk: async () => (await import("@minnorm/lp/glpk")).glpk,
  jslp: async () => (await import("@minnorm/lp/jslp")).jslp,
};

export async function solveJob(job: SolveJob, report: (news: Report) => void): Promise<void> {
  const { problem: name, ...fields } = job.instance;
  const problem = FACTORIES[name](fields as never);
  report({
    methods: methodsOf(problem),
    solutionSize: problem.solutionSize,
    ...(job.withCosts && { costs: problem.costs }),
  });
  const options = { timeLimit: job.timeLimit, backend: await ADAPTERS[job.backend]() };
  const result = await solve(problem, job.norm, {
    ...options,
    method: job.method,
    // A solver blocks this thread, so Stop ends the worker, and the page must already hold the best result.
    onProgress: (progress, snapshot) => report({ progress, result: snapshot() }),
  });
  report({ result });
  if (!job.withIdeal || result.value === null || problem.maximize) return;
  if (Array.prototype.some.call(problem.costs, (cost: number) => cost < 0)) return;
  report({ allNorms: await allNorms(problem, options) });
}
