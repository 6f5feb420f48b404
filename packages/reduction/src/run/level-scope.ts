import type { LevelOracle } from "../shortcuts.js";
import { type Call, type CallOptions, Scope } from "./scope.js";
import type { Search } from "./search.js";

/**
 * A scope whose elements are the levels of a `LevelOracle`. Rounding costs down to them is a relaxation, so an
 * algorithm that only transforms costs by a rising function runs here unchanged, and its bounds hold.
 */
export class LevelScope extends Scope {
  constructor(
    search: Search,
    private readonly levelOracle: LevelOracle,
  ) {
    super(search, levelOracle, levelOracle.levels);
  }

  override async minimize({ effort = "quick", cutoff = Infinity }: CallOptions = {}): Promise<Call> {
    const { search } = this;
    await search.checkpoint();
    search.run.count("oracleCalls");
    const { selected, lowerBound } = await this.levelOracle.minimize(this.transformed, {
      effort,
      cutoff,
      limits: search.run.clock,
      offer: (found) => void search.offer(Int32Array.from(found)),
    });
    return { bound: Math.max(0, lowerBound), candidate: search.offer(Int32Array.from(selected)), exact: false };
  }
}
