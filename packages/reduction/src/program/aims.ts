// What the steps of a search on a model minimise, in the units of the outcomes' columns.
import type { Norm } from "@minnorm/norms";
import { NormModel } from "../milp/norm-model.js";
import { PowerModel } from "../milp/power-model.js";
import { dot, withoutFactor } from "../run/objective.js";
import type { OutcomeModel } from "./outcome-model.js";
import type { Aim, Objective, Point, PointSearch } from "./point-search.js";
import type { ProgramProblem } from "./program.js";

export type Hold = (model: OutcomeModel) => void;

const FIRST_LINES = 8;

export const ANY_POINT: Aim = { measure: () => [0, 0], formulate: () => ({}) };

/** Without its constant, and negated if it is maximised. */
export function objectiveAim({ costs, program }: ProgramProblem, hold?: Hold): Aim {
  const sign = program.objective.isMaximized ? -1 : 1;
  return {
    measure({ values }) {
      const terms = values.map((value, column) => sign * value * costs[column]);
      return [terms.reduce((a, b) => a + b, 0), terms.reduce((sum, term) => sum + Math.abs(term), 0)];
    },
    formulate(model) {
      hold?.(model);
      model.minimizeObjective();
      return {};
    },
  };
}

/** Unless the norm is ordered, no outcome may be negative, and the search must have a leader. */
export function normAim(search: PointSearch, norm: Norm, hold?: Hold): Aim {
  const weights = norm.kind === "ordered" ? norm.weights(search.setting.least.length) : undefined;
  const valueAt = (sorted: Float64Array): number => (weights ? dot(weights, sorted) : norm.value(sorted));
  const measure: Aim["measure"] = ({ sorted }) => [valueAt(sorted), valueAt(sorted.map(Math.abs))];
  const entriesOf = ({ outcomes }: Point): [number, number][] => [...outcomes.entries()];
  return {
    measure,
    formulate(model): Objective {
      hold?.(model);
      const [factor, inner] = withoutFactor(norm);
      const { leader } = search;
      if (inner.kind !== "lp" || !leader || !(leader.sorted[0] > 0)) {
        const normModel = new NormModel(model.model, norm, model).minimize();
        return normModel.needsCuts ? { cutAt: (point) => normModel.cutAt(entriesOf(point)) } : {};
      }
      const [value] = measure(leader);
      const unit = value / factor / 1024 ** (1 / inner.p);
      const { firstColumn, size, areWhole } = model;
      const least = search.setting.least.map((end) => Math.max(0, end));
      const most = search.setting.most.map((end) =>
        Math.min(end, (areWhole ? Math.floor : Number)((value / factor) * (1 + 1e-9))),
      );
      for (let i = 0; i < size; i++) model.model.setBounds(firstColumn + i, least[i], most[i]);
      const powers = new PowerModel(
        model.model,
        inner.p,
        { firstColumn, size, areWhole, ranges: { least, most } },
        unit,
        FIRST_LINES,
      );
      powers.cutAt(entriesOf(leader));
      return {
        toAim: (objective) => factor * unit * Math.max(0, objective) ** (1 / inner.p),
        fromAim: (aim) => (aim / factor / unit) ** inner.p,
        cutAt: (point) => powers.cutAt(entriesOf(point)),
        servesDownTo: value / 16 ** (1 / inner.p),
      };
    },
  };
}
