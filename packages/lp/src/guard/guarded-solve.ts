/**
 * One solve, with the solver trusted as little as possible. It sees a scaled relaxation of the model; its points are
 * checked, and its bounds recomputed from duals or lowered by its precision. If that leaves a gap although the solver
 * finished, it is asked again: with a cut where its tolerance let a point through, or with the largest costs capped
 * where they drowned the rest.
 */
import type { Capabilities, Solver, SolverAnswer, SolverRequest } from "../backend.js";
import type { Deadline } from "../deadline.js";
import { boxBound, dualBound } from "../dual-bound.js";
import {
  coverCut,
  findViolation,
  isPlainlyInfeasible,
  LP_TOLERANCE,
  MILP_TOLERANCE,
  snapToBounds,
} from "../feasibility.js";
import { hasIntegers, type ModelData, objectiveOf, relaxationOf, withRow, withWholeBounds } from "../model-data.js";
import { objectiveStep, roundUpToStep } from "../objective-step.js";
import type { LpOptions, LpResult } from "../result.js";
import { columnUnits } from "./column-units.js";
import { Findings } from "./findings.js";
import { fillShortfalls } from "./repair.js";
import { ScaledModel } from "./scaled-model.js";
import { tightenedBelow } from "./tightening.js";

export interface SolveContext {
  readonly capabilities: Capabilities;
  readonly deadline: Deadline;
  solver(kind: "lp" | "milp"): Promise<Solver>;
}

/** A backend's precision is relative to the objective, or to the largest cost over this if that is more. */
const COST_SPREAD = 1000;
/** Each round rules out a point or shrinks the costs; this only ends the rare model with endless near misses. */
const MAX_ROUNDS = 200;
/** In seconds. A solver that counts whole milliseconds may stop this much before the deadline. */
const CLOCK_TICK = 0.002;

export async function guardedSolve(model: ModelData, options: LpOptions, context: SolveContext): Promise<LpResult> {
  const data = options.relax ? relaxationOf(model) : withWholeBounds(model);
  if (isPlainlyInfeasible(data)) return { status: "infeasible", bound: Infinity };
  return new GuardedSolve(data, columnUnits({ ...data, integer: model.integer }), options, context).run();
}

class GuardedSolve {
  readonly #data: ModelData;
  readonly #options: LpOptions;
  readonly #context: SolveContext;
  readonly #isMilp: boolean;
  readonly #findings: Findings;
  /** The model with the cuts added so far, and without points that are worse than the best. */
  #strengthened: ModelData;
  #units: Float64Array;
  #costCeiling = Infinity;
  #interrupted = false;
  #outOfTime = false;

  constructor(data: ModelData, units: Float64Array, options: LpOptions, context: SolveContext) {
    this.#data = data;
    this.#strengthened = data;
    this.#units = units;
    this.#options = options;
    this.#context = context;
    this.#isMilp = hasIntegers(data);
    this.#findings = new Findings(data, units, options, context.capabilities.precision);
  }

  async run(): Promise<LpResult> {
    const findings = this.#findings;
    const { start, gap = 0 } = this.#options;
    const startPoint = this.#isMilp && start ? snapToBounds(this.#data, start) : undefined;
    if (startPoint && this.#isFeasible(startPoint)) findings.addPoint(startPoint);

    for (let round = 0; round < MAX_ROUNDS && !findings.isSettled(gap); round++) {
      const keepAll = !this.#isMilp && this.#context.capabilities.warmStart === true;
      const scaled = new ScaledModel(this.#strengthened, {
        units: this.#units,
        keepAll,
        costCeiling: this.#costCeiling,
      });
      const request = this.#request(scaled);
      const answer = await this.#ask(scaled.data, request);
      if (answer.status === "unbounded") return this.#settleUnbounded(scaled);
      this.#outOfTime = answer.outOfTime === true;

      const cutAdded = answer.values !== undefined && (await this.#takePoint(scaled.originalPoint(answer.values)));
      this.#takeBound(scaled, request, answer);
      if (answer.status !== "optimal" || !(cutAdded || this.#narrowScale(scaled))) break;
    }
    return this.#result();
  }

  #result(): LpResult {
    const result = this.#findings.result();
    const isUnfinished = result.status === "feasible" || result.status === "unknown";
    const outOfTime = this.#outOfTime || this.#context.deadline.secondsLeft < CLOCK_TICK;
    return isUnfinished && outOfTime ? { ...result, outOfTime } : result;
  }

  #request(scaled: ScaledModel): Omit<SolverRequest, "timeLimit"> {
    const { gap = 0, cutoff = Infinity, shouldStop, onBound } = this.#options;
    const polling = { shouldStop: shouldStop && (() => this.#shouldStop()) };
    if (!this.#isMilp) return { ...polling, gap: 0, cutoff: Infinity };

    // Asking for a little more than the cutoff leaves the cutoff itself proved once the bound has been lowered.
    const exactCutoff = (cutoff - scaled.offset) / scaled.costUnit;
    const scaledCutoff =
      exactCutoff + 2 * this.#margin(scaled, exactCutoff) + 1e-15 * Math.abs(cutoff / scaled.costUnit);
    const step = onBound ? objectiveStep(scaled.data) : 0;
    const start = this.#findings.values;
    return {
      ...polling,
      gap: this.#context.capabilities.milpBound && scaled.offset >= 0 ? gap : 0,
      cutoff: scaledCutoff,
      start: start && scaled.scalePoint(start),
      onIncumbent: (values) => {
        const point = snapToBounds(this.#data, scaled.originalPoint(values));
        if (point && this.#isFeasible(point)) this.#addPoint(point);
      },
      onBound: onBound && ((bound) => this.#addClaim(scaled, Math.min(bound, scaledCutoff), step)),
    };
  }

  async #ask(data: ModelData, request: Omit<SolverRequest, "timeLimit">): Promise<SolverAnswer> {
    if (data.rowCount === 0 || data.columnCount === 0) return solveWithoutRows(data);
    const { deadline } = this.#context;
    if (deadline.passed || this.#shouldStop()) return { status: "stopped" };
    const solver = await this.#context.solver(this.#isMilp ? "milp" : "lp");
    const timeLimit = deadline.secondsLeft;
    return timeLimit > 0 ? solver.solve(data, { ...request, timeLimit }) : { status: "stopped" };
  }

  /** Keeps the point if it is feasible or can be made so. Otherwise says whether a cut now rules it out. */
  async #takePoint(values: Float64Array): Promise<boolean> {
    const data = this.#data;
    const point = snapToBounds(data, values);
    if (!point) return false;
    const tolerance = this.#isMilp ? MILP_TOLERANCE : LP_TOLERANCE;
    const mended = findViolation(data, point, this.#units, tolerance) ? fillShortfalls(data, point) : point;
    const violation = findViolation(data, mended, this.#units, tolerance);
    if (!violation) this.#addPoint(mended);
    if (!violation || !this.#isMilp) return false;

    const cut = coverCut(data, mended, violation);
    if (cut) {
      this.#strengthened = withRow(this.#strengthened, cut);
      if (!isPlainlyInfeasible(this.#strengthened)) return true;
      this.#findings.addBound(Infinity);
    } else if (data.integer.includes(0)) {
      // Rounding the integer columns upset the continuous ones, so solve for those again.
      const pin = (bound: number, column: number): number => (data.integer[column] ? point[column] : bound);
      const pinned = { ...data, lower: data.lower.map(pin), upper: data.upper.map(pin) };
      const repaired = await guardedSolve(pinned, { relax: true }, this.#context);
      if (repaired.values) this.#addPoint(repaired.values);
    }
    return false;
  }

  #takeBound(scaled: ScaledModel, request: Pick<SolverRequest, "cutoff">, answer: SolverAnswer): void {
    const { status, values, rowDuals } = answer;
    if (!this.#isMilp && rowDuals && status !== "infeasible") {
      const { bound, boundWithinNoise, ...duals } = dualBound(this.#data, scaled.originalDuals(rowDuals));
      const proved = status === "optimal" ? boundWithinNoise : bound;
      if (proved > -Infinity) {
        this.#findings.addDualBound(proved, duals);
        return;
      }
    }

    let claim = answer.bound ?? -Infinity;
    if (status === "optimal" && values) claim = Math.min(answer.bound ?? Infinity, objectiveOf(scaled.data, values));
    if (status === "infeasible") claim = Infinity;
    claim = Math.min(claim, request.cutoff);
    // A solver that denies a point in hand has gone wrong, and none of its claims count.
    const known = this.#findings.values;
    const knownCost = known ? objectiveOf(scaled.data, scaled.scalePoint(known)) : Infinity;
    if (claim > knownCost + 1000 * this.#margin(scaled, knownCost)) return;
    this.#addClaim(scaled, claim, objectiveStep(scaled.data));
  }

  /** Records a bound that rests on the solver's word, less the solver's precision. */
  #addClaim(scaled: ScaledModel, claim: number, step: number): void {
    const lowered = roundUpToStep(claim - this.#margin(scaled, claim), step);
    const improved = this.#findings.addBound(scaled.offset + scaled.costUnit * lowered);
    if (improved && this.#isMilp) this.#options.onBound?.(this.#findings.bound);
  }

  #margin(scaled: ScaledModel, objective: number): number {
    if (!Number.isFinite(objective)) return 0;
    const floor = scaled.largestCost / scaled.costUnit / COST_SPREAD;
    return this.#context.capabilities.precision * Math.max(Math.abs(objective), floor);
  }

  /** No better point can use a column that costs more than the whole of the best one, so its cost can be capped. */
  #narrowScale(scaled: ScaledModel): boolean {
    const ceiling = 2 ** Math.ceil(Math.log2(2 * this.#findings.magnitude));
    if (!(ceiling > 0 && ceiling < this.#costCeiling && 4 * ceiling < scaled.largestCost)) return false;
    this.#costCeiling = ceiling;
    // An LP keeps its bounds, because its duals must prove a bound on the model as given.
    if (this.#isMilp) {
      this.#strengthened = tightenedBelow(this.#strengthened, this.#findings.objective + this.#findings.magnitude);
      this.#units = columnUnits(this.#strengthened);
    }
    return true;
  }

  /** Solvers often cannot tell unbounded from infeasible; a search for any point at all does. */
  async #settleUnbounded(scaled: ScaledModel): Promise<LpResult> {
    const costless = { ...this.#data, costs: new Float64Array(this.#data.columnCount) };
    if (!this.#data.costs.some((cost) => cost !== 0)) return { status: "infeasible", bound: Infinity };
    const { status, values } = await guardedSolve(costless, { shouldStop: this.#options.shouldStop }, this.#context);
    if (status === "infeasible") return { status, bound: Infinity };
    if (values && !scaled.isRelaxed && boxBound(this.#data) === -Infinity) {
      return { status: "unbounded", bound: -Infinity };
    }
    if (values) this.#addPoint(values);
    return this.#result();
  }

  #isFeasible(point: Float64Array): boolean {
    return findViolation(this.#data, point, this.#units, MILP_TOLERANCE) === undefined;
  }

  #addPoint(point: Float64Array): void {
    if (this.#findings.addPoint(point) && this.#isMilp) this.#options.onIncumbent?.(point.slice());
  }

  #shouldStop(): boolean {
    this.#interrupted ||= this.#options.shouldStop?.() === true;
    return this.#interrupted;
  }
}

/** Every column goes to its cheap bound. Solvers disagree on such models, and some abort. */
function solveWithoutRows(data: ModelData): SolverAnswer {
  const values = data.costs.map((cost, column) => {
    const [lower, upper] = [data.lower[column], data.upper[column]];
    if (cost !== 0) return cost > 0 ? lower : upper;
    return [lower, upper, 0].find(Number.isFinite) ?? 0;
  });
  if (!values.every(Number.isFinite)) return { status: "unbounded" };
  return { status: "optimal", values, rowDuals: new Float64Array(data.rowCount) };
}
