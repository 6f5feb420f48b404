// Minimises a norm as one integer program. Where the model undervalues its own optimum, because the norm is not
// polyhedral or tiny costs were left out, it gains cuts, loses that subset, and is solved again.
import { NO_POINT } from "../problem.js";
import { Stopped } from "../run/run.js";
import type { Search } from "../run/search.js";
import { CostTerms } from "./cost-terms.js";
import { ElementModel, MIN_COST_SHARE, MIN_TRUSTED_SHARE, type ModelAnswer, scaleFor } from "./element-model.js";
import { NormModel } from "./norm-model.js";

/** A model is built afresh once its dearest useful cost has fallen by this factor. */
const WORTH_RESCALING = 16;

/** No element dearer than `mostUseful` can be in a solution that beats the best. */
export async function minimizeByMilp(search: Search, mostUseful = Infinity): Promise<void> {
  for (let again = true; again; ) {
    await search.checkpoint();
    const attempt = new Attempt(search, Math.min(mostUseful, dearestUsefulCost(search)));
    try {
      again = await attempt.run();
    } finally {
      attempt.elementModel.dispose();
    }
    if (!again && !search.incumbent.findings.best) again = await findAnySolution(search);
  }
}

/** A solver that gives up on costs of very different sizes may still manage the constraints alone. */
export async function findAnySolution(search: Search): Promise<boolean> {
  const elementModel = new ElementModel(search.objective.problem, search.run);
  try {
    const { selected, status } = await elementModel.solve({});
    if (status === "infeasible") search.incumbent.proveInfeasible(NO_POINT);
    if (selected) search.offer(Int32Array.from(selected));
  } finally {
    elementModel.dispose();
  }
  await search.checkpoint();
  return Boolean(search.incumbent.findings.best);
}

/** The norm of one cost of 1, and of a solution with every cost at the floor. */
function measures({ objective, tolerances: { floor } }: Search): { single: number; offset: number } {
  const size = objective.length ?? 1;
  return {
    single: objective.single,
    offset: floor === 0 ? 0 : objective.value(new Float64Array(size).fill(floor)),
  };
}

/** No entry of the vector is above this in any solution that is as good as the best. */
export function dearestUsefulCost(search: Search): number {
  const { single, offset } = measures(search);
  return search.tolerances.floor + ((search.ceiling - offset + search.tolerances.noise) / single) * (1 + 1e-12);
}

/** One model, at one scale. */
class Attempt {
  readonly elementModel: ElementModel;
  private readonly terms: CostTerms;
  private readonly normModel: NormModel;
  /** Above the floor, in the search's units. */
  private readonly largest: number;
  private readonly scale: number;

  constructor(
    private readonly search: Search,
    mostUseful: number,
  ) {
    const { costs, norm, problem } = search.objective;
    this.elementModel = new ElementModel(problem, search.run);
    const { model, formulation } = this.elementModel;
    const lifted = costs.map((cost, e) => {
      if (cost <= mostUseful && cost < Infinity) return Math.max(0, cost - search.tolerances.floor);
      model.setBounds(e, 0, 0);
      return 0;
    });
    this.largest = lifted.reduce((a, b) => Math.max(a, b), 0);
    this.scale = scaleFor(this.largest);
    const scaled = lifted.map((cost) => (cost < MIN_COST_SHARE * this.largest ? 0 : cost * this.scale));
    this.terms = new CostTerms(model, scaled, formulation.groups, search.objective.length, search.objective.counting);
    this.normModel = new NormModel(model, norm, this.terms).minimize();
  }

  /** Returns whether a model at a finer scale could prove more. */
  async run(): Promise<boolean> {
    const { search, scale, largest } = this;
    const { single, offset } = measures(search);
    if (search.incumbent.findings.best) this.normModel.cutAt(this.terms.valuesIn(search.leader.selected));
    const report = (bound: number): void => {
      if (search.ceiling - offset < MIN_TRUSTED_SHARE * single * largest) return;
      // With an offset, a solver's relative precision is not relative to the value.
      search.raiseBound(offset + (bound * (offset < 0 ? 1 - 1e-10 : 1)) / scale);
    };
    for (;;) {
      const answer = await this.solve(offset, report);
      const selected = answer.selected && search.offer(Int32Array.from(answer.selected));
      if (answer.status === "infeasible" && !search.incumbent.findings.best) {
        search.incumbent.proveInfeasible(NO_POINT);
        throw new Stopped();
      }
      if (search.incumbent.findings.best) report(answer.bound);
      await search.checkpoint();
      if (WORTH_RESCALING * (dearestUsefulCost(search) - search.tolerances.floor) < largest) return true;
      if (answer.status !== "optimal" || !answer.selected || !selected) return false;
      if ((selected.value - offset) * scale <= (answer.objective ?? 0) * (1 + 1e-10)) return false;
      this.normModel.cutAt(this.terms.valuesIn(answer.selected));
      // The subset has been offered, and none that contains it is better.
      this.elementModel.model.addRow(answer.selected, 1, { upper: answer.selected.length - 1 });
    }
  }

  private solve(offset: number, onBound: (bound: number) => void): Promise<ModelAnswer> {
    const { search } = this;
    const cutoff = (search.cutoff - offset) * this.scale;
    return this.elementModel.solve(
      {
        gap: offset === 0 ? search.tolerances.targetGap : 0,
        ...(cutoff < Infinity && { cutoff }),
        onBound: (bound) => search.incumbent.findings.best && onBound(bound),
      },
      (selected) => void search.offer(Int32Array.from(selected)),
    );
  }
}
