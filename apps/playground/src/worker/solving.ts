import { CATALOGUE } from "@minnorm/catalogue";
import type { Backend } from "@minnorm/lp";
import { allNorms, InputError, methodsOf, solve, vectorLength } from "@minnorm/reduction";
import { type Definition, type Presentation, splitRules, withStatedRules } from "@minnorm/reduction/definition";
import type { Choices } from "../state.ts";
import type { Report, SolveJob } from "./messages.ts";

const ADAPTERS: Readonly<Record<Choices["backend"], () => Promise<Backend | undefined>>> = {
  highs: async () => undefined,
  glpk: async () => (await import("@minnorm/lp/glpk")).glpk,
  jslp: async () => (await import("@minnorm/lp/jslp")).jslp,
};

export async function solveJob(job: SolveJob, report: (news: Report) => void): Promise<void> {
  const definition = CATALOGUE.find(({ name }) => name === job.instance.problem) as Definition;
  const [instance, rules] = splitRules(definition, job.instance);
  const presentation = definition.present?.(instance) as Presentation;
  const problem = await withStatedRules(await (await definition.load())(instance), presentation, rules);
  if (problem.isUnlisted) throw new InputError("this instance is too large for the page; use the command line");
  const size = vectorLength(problem);
  report({
    methods: methodsOf(problem),
    solutionSize: size && Math.ceil(size),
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
  if (!job.withIdeal || result.value === null || problem.maximize || problem.program) return;
  // The chart has one entry a rank.
  if (problem.counts) return;
  if (Array.prototype.some.call(problem.costs, (cost: number) => cost < 0)) return;
  report({ allNorms: await allNorms(problem, options) });
}
