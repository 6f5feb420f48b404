import type { Backend } from "@minnorm/lp";
import { allNorms, frontier, methodsOf, solve, vectorLength } from "@minnorm/reduction";
import type { Choices } from "../state.ts";
import type { FrontierJob, Report, SolveJob } from "./messages.ts";
import { problemOf } from "./problem.ts";

const ADAPTERS: Readonly<Record<Choices["backend"], () => Promise<Backend | undefined>>> = {
  highs: async () => undefined,
  glpk: async () => (await import("@minnorm/lp/glpk")).glpk,
  jslp: async () => (await import("@minnorm/lp/jslp")).jslp,
};

export async function solveJob(job: SolveJob, report: (news: Report) => void): Promise<void> {
  const { problem } = await problemOf(job.instance);
  const size = vectorLength(problem);
  report({ methods: methodsOf(problem), solutionSize: size && Math.ceil(size) });
  const options = { timeLimit: job.timeLimit, backend: await ADAPTERS[job.backend]() };
  const result = await solve(problem, job.norm, {
    ...options,
    method: job.method,
    // A solver blocks this thread, so Stop ends the worker, and the page must already hold the best result.
    onProgress: (progress, snapshot) => report({ progress, result: snapshot() }),
  });
  report({ result });
  if (!job.withIdeal || result.value === null || problem.maximize || problem.program) return;
  // The chart has one entry a rank.
  if (problem.counts || problem.isUnlisted) return;
  if (Array.prototype.some.call(problem.costs, (cost: number) => cost < 0)) return;
  report({ allNorms: await allNorms(problem, options) });
}

export async function traceFrontier(job: FrontierJob, report: (news: Report) => void): Promise<void> {
  const { problem } = await problemOf(job.instance);
  const options = { timeLimit: job.timeLimit, backend: await ADAPTERS[job.backend]() };
  report({ frontier: await frontier(problem, job.norm, options) });
}
