// Runs a problem's own shortcuts: all its solutions if they are few, its search for the largest cost, or its levels.
import { seededRandom } from "@minnorm/lp";
import { untilStopped } from "../run/run.js";
import type { Search } from "../run/search.js";
import type { ShortcutContext, Shortcuts } from "../shortcuts.js";
import { minimizeOnLevels } from "./levels.js";

/** Says whether the search is over. */
export async function takeShortcuts(search: Search, shortcuts: Shortcuts, seed: number): Promise<boolean> {
  const { objective, incumbent, run, tolerances } = search;
  const { norm, topForm, problem } = objective;
  const { clock } = run;
  const random = seededRandom(seed);
  const isNearEnough = (): boolean => tolerances.targetGap > 0 && incumbent.gap <= tolerances.targetGap;
  const contextFor = (factor: number): ShortcutContext => ({
    limits: {
      expired: () => (norm.kind !== "leximax" && isNearEnough()) || clock.expired(),
      secondsLeft: () => clock.secondsLeft(),
      pause: () => clock.pause(),
    },
    random,
    offer: (selected) => search.offer(Int32Array.from(selected)).value,
    raiseBound: (bound) => search.raiseBound(factor * bound),
  });

  const startsWithLargest = norm.kind === "leximax" || topForm?.isLargest;
  if (startsWithLargest) await shortcuts.minimizeLargest?.(contextFor(topForm ? topForm.factor * topForm.count : 1));
  if (!topForm?.isLargest && (await shortcuts.searchAll?.(norm, contextFor(1)))) {
    incumbent.proveOrder();
    search.raiseBound(Infinity);
    return true;
  }
  if (!startsWithLargest && shortcuts.createLevelOracle && !(incumbent.findings.best && clock.expired())) {
    const oracle = shortcuts.createLevelOracle(random);
    await untilStopped(() => minimizeOnLevels(search, oracle));
  }
  return problem.isUnlisted === true || (incumbent.findings.best !== undefined && clock.expired());
}
