import { budgetGroupOf } from "@minnorm/reduction";
import { expect, test } from "vitest";
import { numbers } from "../../reduction/test/brute-force.js";
import { setCover, solve, solveBudgets, treeCover } from "../src/index.js";

/** Each set holds two neighbours on a ring of seven, so the LP takes half of each. */
const ring = setCover({ sets: numbers(7).map((i) => ({ covers: [i, (i + 1) % 7], cost: 2 ** i })) });

async function traced(run) {
  const steps = [];
  const result = await run((step) => steps.push(step));
  expect(JSON.parse(JSON.stringify(steps))).toEqual(steps);
  return { result, steps, of: (name) => steps.filter(({ step }) => step === name) };
}

test("a budget instance shows its budgets, the LP point, the rounding and the answer", async () => {
  const options = { method: "random-rounding" };
  const { result, steps } = await traced((onTrace) =>
    solveBudgets(ring, new Array(7).fill(2), { ...options, onTrace }),
  );
  expect(steps).toEqual([
    { step: "budgets", groups: [{ group: 2, budget: 4, elements: numbers(7) }] },
    { step: "lp", status: "optimal", point: numbers(7).map((element) => ({ element, value: expect.closeTo(0.5) })) },
    { step: "rounding", stage: "drawn", selected: expect.arrayContaining(result.selected) },
    { step: "answer", status: "valid", selected: result.selected, validity: 1 },
  ]);
});

test("each guess is followed by the groups that it gives, and tracing changes nothing", async () => {
  const options = { method: "random-rounding", guesses: "boxes" };
  const { result, steps, of } = await traced((onTrace) => solve(ring, "lp:2", { ...options, onTrace }));
  expect(of("guess")).toHaveLength(result.stats.budgetCalls);
  expect(of("lp")).toHaveLength(result.stats.lpSolves);
  for (const guess of of("guess")) {
    for (const { group, elements } of steps[steps.indexOf(guess) + 1].groups) {
      expect(elements).toEqual(numbers(7).filter((e) => budgetGroupOf(2 ** e, guess.thresholds) === group));
    }
  }
  expect(Math.min(...of("pick").map(({ value }) => value))).toBe(result.value);
  expect((await solve(ring, "lp:2", options)).selected).toEqual(result.selected);
});

test("boxes takes no bound and no guess from the ideal vector", async () => {
  const run = (guesses) => traced((onTrace) => solve(ring, "top:2", { method: "random-rounding", guesses, onTrace }));
  const [helped, alone] = [await run("search"), await run("boxes")];
  expect(helped.of("box")).toEqual([]);
  expect(alone.steps[0]).toEqual({ step: "box", low: [0, 0, 0], high: [64, 64, 64], lowerBound: 0 });
  expect(alone.result.guarantee).toBe(helped.result.guarantee);
  expect(alone.result.lowerBound).toBeLessThan(helped.result.lowerBound);
});

test("an LP on a contracted tree is shown in the instance's own numbers", async () => {
  const nodes = numbers(4).map((id) => ({ id, parent: id < 3 ? 3 : undefined, cost: 1 }));
  const { of } = await traced((onTrace) =>
    solveBudgets(treeCover({ nodes }), [0, 0, 0, 1], { method: "tree-cover", onTrace }),
  );
  expect(of("lp")[0].point).toEqual([{ element: 3, value: 1 }]);
});
