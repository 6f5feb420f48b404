import { InputError, type Norm } from "@minnorm/norms";
import { type Problem, requireListed, requireProblem } from "../problem.js";
import type { ProgramProblem } from "../program/program.js";
import { programUses } from "../program/program-rules.js";
import { countsOf, normOfVector, vectorOf } from "../vector.js";
import { type Conditions, conditionsOf, isWithin, type Row, rowWithin } from "./conditions.js";
import { isOpen, limitsOf, type Rules, useOf, withBest } from "./limits.js";
import { RowTable } from "./row-table.js";
import type { Rule, RuleUse } from "./rule.js";
import { formulateRules } from "./rule-model.js";
import { RuledWalk } from "./ruled-walk.js";

/** The problem, with only those of its solutions that keep all the rules. It needs a linear model. */
export function withRules<Solution>(problem: Problem<Solution>, rules: readonly Rule[]): Problem<Solution> {
  requireProblem(problem);
  if (rules?.length > 0) requireListed(problem, "a rule");
  const { base, limits } = problem.rules ?? { base: problem, limits: [] };
  return underLimits({ base, limits: [...limits, ...limitsOf(base, rules, limits.length)] }) as Problem<Solution>;
}

/** The problem, with each `within` rule fixed at the limit that it had for a result with these `rules`. */
export function withBests<Solution>(problem: Problem<Solution>, uses: readonly RuleUse[] = []): Problem<Solution> {
  if (!problem.rules) return problem;
  const limits = problem.rules.limits.map((limit, index) => {
    const { best, name } = uses[index] ?? {};
    const known = (name === limit.name ? undefined : uses.find((use) => use.name === limit.name)?.best) ?? best;
    return isOpen(limit) && known !== undefined ? withBest(limit, known) : limit;
  });
  return underLimits({ base: problem.rules.base, limits }) as Problem<Solution>;
}

export function underLimits(rules: Rules): Problem {
  const { base, limits } = rules;
  if (limits.length === 0) return base;
  if (base.program) return { ...base, rules };
  if (!base.formulate) {
    throw new InputError(`rules need a linear model, which ${base.name} lacks; give the problem formulate`, {
      path: ["rules"],
    });
  }
  return conditioned(rules, base.costs, conditionsOf(base, limits));
}

/** The base problem under these conditions, and without the elements whose `costs` are infinite. It has no oracle. */
export function conditioned(rules: Rules, costs: ArrayLike<number>, conditions: Conditions): Problem {
  const { base } = rules;
  const { name, solutionSize, maximize, owners, counts, takesNegativeCosts } = base;
  const { rows, caps } = conditions;
  const family = (own: Family, ownRows: readonly Row[], elementCount: number): Family => {
    let built: RowTable | undefined;
    const table = (): RowTable => (built ??= RowTable.of(ownRows, elementCount));
    const isFeasible = (selected: readonly number[]): boolean =>
      own.isFeasible(selected) && table().allows(selected) && caps.every((cap) => isWithin(cap, selected));
    const { createWalk } = own;
    return {
      isFeasible,
      formulate: (model) => formulateRules(model, base, own, { rows: ownRows, caps }, isFeasible),
      // A cap would have to sort the totals at each step.
      ...(createWalk &&
        caps.length === 0 && {
          createWalk: (start, random) => new RuledWalk(createWalk.call(own, start, random), table(), start),
        }),
    };
  };
  const { restrict } = base;
  return {
    name,
    costs,
    solutionSize,
    maximize,
    owners,
    counts,
    takesNegativeCosts,
    rules,
    describe: (selected) => base.describe(selected),
    locate: base.locate?.bind(base),
    ...family(base, rows, costs.length),
    ...(restrict &&
      caps.length === 0 && {
        restrict: (elements) =>
          family(
            restrict.call(base, elements),
            rows.map((row) => rowWithin(row, elements)),
            elements.length,
          ),
      }),
  };
}

type Family = Pick<Problem, "isFeasible" | "formulate" | "createWalk">;

/** How much of each rule's limit a pick uses. A model's pick is in its `solution`. */
export function ruleUses(
  { rules }: Pick<Problem, "rules">,
  { selected, solution }: { readonly selected: readonly number[]; readonly solution?: unknown },
): RuleUse[] {
  if (!rules) return [];
  const { base, limits } = rules;
  if (base.program) return programUses(base as ProgramProblem, limits, base.program.valuesIn(solution));
  const chosen = new Set(selected);
  return limits.map((limit) => {
    const { rows, caps } = conditionsOf(base, [limit]);
    const holds = RowTable.of(rows, base.costs.length).allows(selected) && caps.every((cap) => isWithin(cap, selected));
    const used =
      limit.kind === "norm"
        ? normOfVector(base, limit.norm as Norm, vectorOf(base, selected), countsOf(base, selected))
        : limit.elements.reduce((total, e, k) => (chosen.has(e) ? total + limit.amounts[k] : total), 0);
    return useOf(limit, used, holds);
  });
}
