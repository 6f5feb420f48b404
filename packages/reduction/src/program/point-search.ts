// The best point of a model so far, and the one way in which each step of the search looks for a better one.
import { type LpResult, Session } from "@minnorm/lp";
import { InputError } from "@minnorm/norms";
import { OPTIMAL_GAP } from "../run/report.js";
import type { Run } from "../run/run.js";
import { OutcomeModel, type Setting } from "./outcome-model.js";
import { evaluate } from "./program.js";

export interface Point {
  /** Of the user's columns. */
  readonly values: Float64Array;
  /** The outcomes' columns, in their order and from the largest. */
  readonly outcomes: Float64Array;
  readonly sorted: Float64Array;
}

/** What one step minimises. */
export interface Aim {
  /** Its value at a point, and the size of the terms in that. */
  measure(point: Point): readonly [value: number, size: number];
  /** Sets the model's objective, and adds any rows that hold what earlier steps have reached. */
  formulate(model: OutcomeModel): Objective;
}

export interface Objective {
  /** From the model's objective to the aim, and back. Default: they are the same. */
  readonly toAim?: (objective: number) => number;
  readonly fromAim?: (value: number) => number;
  /** Where the model may undervalue a point: adds cuts at this one. */
  readonly cutAt?: (point: Point) => void;
  /** A model that is scaled for one value serves only down to this one. */
  readonly servesDownTo?: number;
}

export interface StepOptions {
  readonly gap?: number;
  /** The integer columns keep the leader's values. */
  readonly isPinned?: boolean;
  readonly onBound?: (bound: number) => void;
}

export class Unbounded extends InputError {}

/** A step on top of earlier ones is only as exact as a solver holds their rows. */
const STEP_TOLERANCE = 2e-7;
/** The step ends with what it has after this many rounds of cuts. */
const MAX_ROUNDS = 500;

export class PointSearch {
  leader: Point | undefined;
  isInfeasible = false;

  constructor(
    readonly setting: Setting,
    readonly run: Run,
    private readonly onImprovement: () => void,
  ) {}

  pointAt(all: Float64Array): Point {
    const { problem, unit, areWhole } = this.setting;
    const values = all.slice(0, problem.costs.length);
    const outcomes = Float64Array.from(problem.program.outcomes, (outcome) => {
      const entry = evaluate(outcome, values)[0] / unit;
      return (areWhole ? Math.round(entry) : entry) + 0;
    });
    return { values, outcomes, sorted: outcomes.toSorted().reverse() };
  }

  /** Whether the bound meets the leader, but for this share of its terms. No relative gap closes at 0. */
  closes(aim: Aim, bound: number, gap = 0): boolean {
    if (!this.leader) return false;
    const [value, size] = aim.measure(this.leader);
    const largest = this.leader.values.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0) || 1;
    const isZero = size <= 1e-14 * largest;
    return value - bound <= gap * size + (isZero ? 1e-10 * Math.min(1, largest) : 0.99 * OPTIMAL_GAP * size);
  }

  /** Says whether the leader is proved best for the aim. It must meet the rows that the aim adds. */
  async minimize(aim: Aim, options: StepOptions = {}): Promise<boolean> {
    let bound = -Infinity;
    const raise = (proved: number): void => {
      if (!(proved > bound && proved < Infinity)) return;
      bound = proved;
      options.onBound?.(bound);
    };
    const isDone = (): boolean => {
      const [value, size] = this.leader ? aim.measure(this.leader) : [0, 0];
      return this.closes(aim, bound, size > 0 ? ((options.gap ?? 0) * Math.abs(value)) / size : 0);
    };
    for (let again = true; again && !isDone(); ) {
      await this.run.checkpoint();
      again = await this.attempt(aim, options, raise, isDone);
    }
    return this.closes(aim, bound, STEP_TOLERANCE);
  }

  /** One model, with its rounds of cuts. Says whether one at a finer scale could prove more. */
  private async attempt(
    aim: Aim,
    { gap = 0, isPinned }: StepOptions,
    raise: (bound: number) => void,
    isDone: () => boolean,
  ): Promise<boolean> {
    const { run } = this;
    const outcomeModel = new OutcomeModel(this.setting, isPinned ? this.leader?.values : undefined);
    const { model } = outcomeModel;
    const { toAim = Number, fromAim = Number, cutAt, servesDownTo = -Infinity } = aim.formulate(outcomeModel);
    const session = run.own(new Session(model, run.backend));
    const offer = (values: Float64Array): void => {
      const point = this.pointAt(values);
      if (this.leader && !(aim.measure(point)[0] < aim.measure(this.leader)[0])) return;
      this.leader = point;
      this.onImprovement();
    };
    const solve = (): Promise<LpResult> => {
      const [value, size] = this.leader ? aim.measure(this.leader) : [Infinity, 0];
      return run.solve(session, {
        gap,
        relax: isPinned,
        // The leader itself stays in, so that a solver which denies it is seen to be wrong.
        cutoff: fromAim(value + 1e-6 * (size || 1)),
        onIncumbent: outcomeModel.needsCuts ? undefined : offer,
        onBound: (bound) => raise(toAim(bound)),
      });
    };
    try {
      for (let round = 0, last = ""; round < MAX_ROUNDS; round++) {
        if (round > 0) await run.checkpoint();
        const { status, values, bound } = await solve();
        if (status === "unbounded") throw new Unbounded("");
        this.isInfeasible ||= status === "infeasible" && !this.leader;
        if (status === "infeasible" || status === "cutoff") return false;
        const rows = model.rowCount;
        if (values && !outcomeModel.cutOff(values)) offer(values);
        raise(toAim(bound));
        if (!values || isDone() || String(values) === last) return false;
        if (this.leader && aim.measure(this.leader)[0] < servesDownTo) return true;
        cutAt?.(this.pointAt(values));
        if (model.rowCount === rows) return false;
        last = String(values);
      }
      return false;
    } finally {
      run.release(session);
    }
  }
}
