// The searches of one run under rules: the last, whose result the user gets, and those that prepare or explain it.
import { type Norm, sum } from "@minnorm/norms";
import { type Known, searchWithin } from "../methods/search-within.js";
import type { SolveOptions } from "../options.js";
import type { Problem } from "../problem.js";
import type { ProgramProblem } from "../program/program.js";
import { searchProgram, type Target } from "../program/search-program.js";
import type { Progress, Result } from "../result.js";
import { Run } from "../run/run.js";
import type { Limit } from "./limits.js";
import { pricedProblem } from "./priced-problem.js";
import { underLimits } from "./with-rules.js";

interface Aside extends Known {
  /** Ends the search once it says yes. */
  readonly until?: (progress: Progress) => boolean;
}

export class Attempts {
  /** Some search has used up its share of the time. */
  wasCutShort = false;

  constructor(
    readonly run: Run,
    readonly base: Problem,
    private readonly options: SolveOptions,
  ) {}

  /** A search by `auto`, with this share of the time that is left. */
  async aside(limits: readonly Limit[], target: Target, share: number, known: Aside = {}): Promise<Result> {
    const { backend, seed, signal } = this.options;
    const { until = target === "any" ? (): boolean => true : undefined } = known;
    const ending = new AbortController();
    const run = new Run({
      backend,
      timeLimit: share * this.run.clock.secondsLeft(),
      signal: AbortSignal.any(signal ? [signal, ending.signal] : [ending.signal]),
    });
    const onProgress = until && ((progress: Progress): void => void (until(progress) && ending.abort()));
    const result = await this.search(run, limits, target, { seed, onProgress }, known);
    this.run.absorb(result.stats);
    this.wasCutShort ||= result.stoppedBy === "time-limit";
    return result;
  }

  last(limits: readonly Limit[], norm: Norm, onProgress: SolveOptions["onProgress"], known: Known): Promise<Result> {
    return this.search(this.run, limits, norm, { ...this.options, onProgress }, known);
  }

  private async search(
    run: Run,
    limits: readonly Limit[],
    target: Target,
    options: SolveOptions,
    known: Known,
  ): Promise<Result> {
    const rules = { base: this.base, limits };
    if (this.base.program)
      return searchProgram(run, underLimits(rules) as ProgramProblem, target, options, known.starts?.at(-1)?.solution);
    const isPriced = limits.length > 0 && options.method !== "milp";
    const problem = isPriced
      ? await pricedProblem(rules, run, new Set(known.starts?.flatMap(({ selected }) => selected)))
      : underLimits(rules);
    return searchWithin(run, problem, typeof target === "string" ? sum : target, options, known);
  }
}
