// Looks inside a named method through its context, which is all that it has of the LP solver and of chance.
import { expect } from "vitest";

/** The method, and a record of its LPs: each one opened, with the result of each solve. */
export function watched(problem, name, overrides = {}) {
  const method = problem.methods.find((each) => each.name === name);
  const lps = [];
  const watch = (context) => ({
    ...context,
    openLp(model) {
      const lp = context.openLp(model);
      const results = [];
      lps.push(results);
      return { ...lp, solve: async () => results[results.push(await lp.solve()) - 1] };
    },
    ...overrides,
  });
  const entry =
    method.kind === "budget"
      ? { createSolver: (context) => method.createSolver(watch(context)) }
      : { run: (context) => method.run(watch(context)) };
  return { method: { ...method, ...entry }, lps };
}

export const isFractional = (value) => value > 1e-6 && value < 1 - 1e-6;

export const EXPIRED = { expired: () => true, pause: async () => {} };

/** Collects the names of the branches that a test has reached. */
export function branches() {
  const reached = new Set();
  return {
    note: (name, isReached = true) => void (isReached && reached.add(name)),
    expectAll: (...names) => expect([...reached].sort()).toEqual(names.sort()),
  };
}
