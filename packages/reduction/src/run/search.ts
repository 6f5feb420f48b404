import type { Candidate, Incumbent } from "./incumbent.js";
import { dot, type Objective } from "./objective.js";
import { type Run, Stopped } from "./run.js";
import { Tolerances } from "./tolerances.js";

/** What an algorithm sees: a value to beat, and where to report. It changes only by what is offered and proved. */
export class Search {
  readonly objective: Objective;

  /** With `stopsAtGap`, the search ends once the incumbent is within the target gap; otherwise only at a limit. */
  constructor(
    readonly run: Run,
    readonly incumbent: Incumbent,
    readonly tolerances: Tolerances = new Tolerances(incumbent.objective, 0),
    private readonly stopsAtGap: boolean = false,
  ) {
    this.objective = incumbent.objective;
  }

  /** The best solution, which must exist. */
  get leader(): Candidate {
    const { best } = this.incumbent.findings;
    if (!best) throw new Stopped();
    return best;
  }

  /** The leader's value. Only solutions below it are of interest. */
  get ceiling(): number {
    return this.incumbent.findings.best?.value ?? Infinity;
  }

  get cutoff(): number {
    return this.tolerances.cutoff(this.ceiling);
  }

  get closingBound(): number {
    return this.tolerances.closingBound(this.ceiling);
  }

  closes(bound: number): boolean {
    return this.tolerances.closes(bound, this.ceiling);
  }

  offer(selected: Int32Array): Candidate {
    return this.incumbent.offer(selected);
  }

  /** `bound` need only hold for the solutions that beat the leader. */
  raiseBound(bound: number): void {
    this.incumbent.proveBound(this.tolerances.provedBy(bound, this.ceiling));
  }

  /** Throws `Stopped` if the search is over. */
  async checkpoint(): Promise<void> {
    const { incumbent } = this;
    if (this.stopsAtGap && incumbent.findings.orderProved && incumbent.gap <= this.tolerances.targetGap)
      throw new Stopped();
    await this.run.checkpoint();
  }
}

/** A search under an ordered norm that never exceeds the real one, so that its bounds hold for both. */
export class MinorantSearch extends Search {
  private best: { readonly candidate: Candidate; readonly value: number };

  constructor(
    { run, incumbent, objective, tolerances }: Search,
    private readonly weights: Float64Array,
    start: Candidate,
  ) {
    super(run, incumbent, new Tolerances(objective, tolerances.targetGap, false), true);
    this.best = { candidate: start, value: dot(weights, start.sorted) };
  }

  override get leader(): Candidate {
    return this.best.candidate;
  }

  override get ceiling(): number {
    return this.best.value;
  }

  override offer(selected: Int32Array): Candidate {
    const candidate = super.offer(selected);
    const value = dot(this.weights, candidate.sorted);
    if (value < this.best.value) this.best = { candidate, value };
    return candidate;
  }
}
