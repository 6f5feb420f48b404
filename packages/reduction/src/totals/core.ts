import type { Owners, Problem } from "../problem.js";
import type { Candidate } from "../run/incumbent.js";
import type { Search } from "../run/search.js";

/** The problem on some of its elements, for local search or a model. They are renumbered if it has `restrict`. */
export class Core {
  /** Its costs are the search's, and infinite for an element that is not in the core. */
  readonly problem: Problem & { readonly costs: Float64Array };
  readonly ownerOf: Int32Array;
  /** The whole problem's number for each element here. */
  private readonly numbers: Int32Array;

  /** `elements` is ascending. */
  constructor(
    readonly search: Search,
    elements: Int32Array,
  ) {
    const { problem, costs } = search.objective;
    const { of } = problem.owners as Owners;
    const part = problem.restrict?.(elements);
    this.numbers = part ? elements : Int32Array.from(costs.keys());
    this.ownerOf = this.numbers.map((e) => of[e]);
    const own = new Float64Array(this.numbers.length).fill(Infinity);
    for (const [place, e] of elements.entries()) own[part ? place : e] = costs[e];
    this.problem = part
      ? { name: problem.name, describe: () => undefined, ...part, costs: own }
      : Object.create(problem, { costs: { value: own } });
  }

  /** A subset of the core, from the whole problem's numbers. */
  placesOf(selected: Int32Array): Int32Array {
    const members = new Set(selected);
    return Int32Array.from(this.numbers.keys()).filter((place) => members.has(this.numbers[place]));
  }

  offer(places: ArrayLike<number>): Candidate {
    return this.search.offer(Int32Array.from(places, (place) => this.numbers[place]));
  }
}
