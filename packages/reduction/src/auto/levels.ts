// Any norm on a `LevelOracle`. Its calls are slow and leave a gap, so each goes where the bound is weakest.
import { LevelScope } from "../run/level-scope.js";
import { withoutFactor } from "../run/objective.js";
import { Stopped } from "../run/run.js";
import type { Scope } from "../run/scope.js";
import { Search } from "../run/search.js";
import type { LevelOracle } from "../shortcuts.js";
import { boundByIdeal } from "./counted-norms.js";
import { costForRange, valueOnLine } from "./threshold-line.js";
import { ValueRange } from "./value-range.js";

/** Where the elements can be listed, the exact search takes over at this gap, or after so many calls. */
const HANDOVER = { gap: 0.002, calls: 200 };
/** The share of the best value that a first bound aims for. */
const ROUGH = 0.8;
/** Each call on the same prices goes on from the one before. */
const MAX_REPEATS = 12;

class LevelSearch extends Search {
  override async checkpoint(): Promise<void> {
    const isLate = this.incumbent.gap <= HANDOVER.gap || this.run.stats.oracleCalls >= HANDOVER.calls;
    if (isLate && !this.objective.problem.isUnlisted) throw new Stopped();
    await super.checkpoint();
  }
}

export async function minimizeOnLevels(whole: Search, oracle: LevelOracle): Promise<void> {
  const search = new LevelSearch(whole.run, whole.incumbent, whole.tolerances, true);
  const scope = new LevelScope(search, oracle);
  const { topForm, norm } = search.objective;
  const [factor, inner] = withoutFactor(norm);
  scope.costAbove(0);
  // A cutoff of 0 asks only for a pick.
  await scope.minimize({ cutoff: 0 });
  if (topForm?.isTotal) return minimizePowers(scope, 1, topForm.factor);
  if (inner.kind === "lp") return minimizePowers(scope, inner.p, factor);
  await (topForm ? minimizeTop(scope, topForm.count, topForm.factor) : boundByIdeal(scope));
}

async function minimizePowers(scope: Scope, p: number, factor: number): Promise<void> {
  const { search, costs, transformed } = scope;
  const unit = search.leader.sorted[0] || 1;
  for (let level = 0; level < costs.length; level++) transformed[level] = Math.min(1e100, (costs[level] / unit) ** p);
  for (let call = 0; call < MAX_REPEATS; call++) {
    // A rough bound comes first, for a run that is soon stopped.
    const cutoff = (Math.min(search.cutoff, call > 0 ? Infinity : ROUGH * search.ceiling) / factor / unit) ** p;
    const { bound } = await scope.minimize({ cutoff });
    search.raiseBound(factor * unit * bound ** (1 / p));
  }
}

interface Node {
  readonly range: ValueRange;
  bound: number;
  calls: number;
}

/** No range is made narrower than it must be for this gap, at first. */
const FIRST_GAP = 0.03;
/** The share of a range's gap that may be due to its width. */
const MAX_LOSS = 0.4;
/** The share of its gap that a call aims to leave. */
const AIM = 2 / 3;
const CALLS_A_RANGE = 4;

/** As top-k.ts, but a range is split only while its width, and not the oracle, is what keeps its bound low. */
async function minimizeTop(scope: Scope, count: number, factor: number): Promise<void> {
  const { search } = scope;
  const known = [search.leader];
  const nodeFor = (range: ValueRange, inherited: number): Node => ({
    range,
    bound: Math.max(inherited, factor * count * range.low),
    calls: 0,
  });
  const open = [nodeFor(ValueRange.between(scope.costs, 0, search.ceiling / factor / count), 0)];
  for (;;) {
    const [node] = open.sort((a, b) => a.bound - b.bound || b.range.low - a.range.low);
    const { range, bound, calls } = node;
    search.raiseBound(bound);
    await search.checkpoint();
    const gap = Math.min(search.ceiling - bound, FIRST_GAP * search.ceiling);
    const atMost = factor * Math.min(...known.map((candidate) => valueOnLine(range, count, candidate)));
    if (!range.isSingle && (calls >= CALLS_A_RANGE || search.ceiling - atMost > MAX_LOSS * gap)) {
      open.splice(0, 1, ...range.split(range.low / 2 + range.high / 2).map((part) => nodeFor(part, bound)));
      continue;
    }
    if (calls >= MAX_REPEATS) return;
    costForRange(scope, range);
    // The first call asks only for a pick, which often shows that the range must be split.
    const cutoff = node.calls++ > 0 ? (search.ceiling - AIM * gap) / factor - count * range.low : 0;
    const call = await scope.minimize({ cutoff });
    node.bound = Math.max(bound, factor * (count * range.low + call.bound));
    if (call.candidate) known.push(call.candidate);
  }
}
