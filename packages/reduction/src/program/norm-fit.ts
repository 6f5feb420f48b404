// Which norms a model's outcomes can take.
import { Session } from "@minnorm/lp";
import { InputError, type Norm } from "@minnorm/norms";
import type { Limit } from "../rules/limits.js";
import { checkFit, ignoresShifts, ORDERED_NORMS } from "../run/objective.js";
import { type Run, Stopped } from "../run/run.js";
import { OutcomeModel, type Setting } from "./outcome-model.js";
import type { ProgramProblem } from "./program.js";

/** Returns the norms of the outcomes that the run uses. */
export function checkNorms(problem: ProgramProblem, target: Norm | string, limits: readonly Limit[]): Norm[] {
  const { length } = problem.program.outcomes;
  const isPlain = typeof target === "string" || (length === 0 && target.spec === "sum");
  const norms = [
    ...(isPlain ? [] : [target]),
    ...limits.flatMap((limit) => (limit.kind === "norm" && limit.norm !== "objective" ? [limit.norm] : [])),
  ];
  if (length === 0 && norms.length > 0) {
    throw new InputError(`${norms[0].spec} needs a vector; name its variables or rows, as in --outcomes 'hours_*'`, {
      path: ["norm"],
    });
  }
  for (const norm of norms) checkFit(problem, norm);
  return norms;
}

/** Only an ordered norm has a meaning for negative numbers. Where an outcome's bounds allow one, its rows must not. */
export async function withSignsChecked(setting: Setting, norms: readonly Norm[], run: Run): Promise<Setting> {
  const norm = norms.find((each) => !ignoresShifts(each));
  if (!norm || setting.least.every((least) => least >= 0)) return setting;
  const linear = setting.limits.filter((limit) => limit.kind !== "norm");
  const { model, firstColumn } = new OutcomeModel({ ...setting, limits: linear });
  const session = run.own(new Session(model, run.backend));
  for (const [i, least] of setting.least.entries()) {
    if (least >= 0) continue;
    model.setCost(firstColumn + i, 1);
    const { status, bound } = await run.solve(session, { cutoff: -1e-9, gap: 1 });
    model.setCost(firstColumn + i, 0);
    if (bound >= -1e-9) continue;
    if (status === "unknown") throw new Stopped();
    const name = setting.problem.program.nameOf("outcome", i);
    throw new InputError(
      `the outcome ${name} can be negative, and ${norm.spec} needs 0 or more; bound it, or use ${ORDERED_NORMS}`,
      { path: ["norm"] },
    );
  }
  return { ...setting, least: setting.least.map((least) => Math.max(0, least)) };
}
