// Section 1: minimise f(v∘x) subject to x_u + x_v ≥ 1 on each edge, and take the vertices with x ≥ ½, which at most
// doubles the norm. The convex program is solved by cutting planes, one LP a round. Every round's point is rounded,
// and every round's optimum is a lower bound. The factor 2 needs an exact optimum, or a rounding with room to spare;
// where the bound bears out only 2 + ε, that is reported.
import { Model } from "@minnorm/lp";
import { sortDescending, supportingWeights } from "@minnorm/norms";
import type { DirectContext, DirectMethod } from "@minnorm/reduction";
import type { CoverProgram } from "../program/program.js";
import { ProgramTally, withoutSpare } from "../program/tally.js";
import { NormCuts } from "./norm-cuts.js";

/** The convex program's relative gap at which to stop: once the factor 2 is proved, and otherwise. */
const GAP_WHEN_PROVED = 1e-2;
const GAP_OTHERWISE = 1e-4;
/** The share of the gap at a point that its cut may leave open, so as to need fewer columns. */
const LOSS_SHARE = 0.5;
/** Rounds without a better bound, after which a solver's tolerance is taken to have swallowed the cuts. */
const MAX_IDLE_ROUNDS = 30;
/** A solver in numerical trouble gets a fresh, coarser model from the last point, up to this many in all. */
const MAX_ATTEMPTS = 8;
/** Costs below this share of the largest count as 0 in the LP, as a row cannot hold a wider range. */
const MIN_COST_SHARE = 1e-7;

/** Edge k joins `ends[2k]` and `ends[2k + 1]`. `program` has the same covers, and serves only to drop spare vertices. */
export function convexRounding(ends: Int32Array, program: CoverProgram): DirectMethod {
  return { kind: "direct", name: "convex-rounding", run: (context) => run(ends, program, context) };
}

async function run(ends: Int32Array, program: CoverProgram, context: DirectContext): Promise<void> {
  const { costs } = context;
  context.claim(2);
  context.claim(2 + context.epsilon);
  const dearestFirst = Array.from(costs.keys()).sort((a, b) => costs[b] - costs[a]);
  const offerRounding = (values: Float64Array): number => {
    const chosen = roundHalves(ends, values);
    const cover = dearestFirst.filter((vertex) => chosen[vertex]);
    context.trace?.({ step: "rounding", stage: "halves", selected: cover });
    return context.offer(withoutSpare(new ProgramTally(program), cover) as number[]);
  };
  const bottleneck = ends.reduce((most, u, end) => Math.max(most, Math.min(costs[u], costs[ends[end ^ 1]])), 0);
  if (bottleneck === 0) offerRounding(costs.map((cost) => +(cost === 0)));
  else await cutUntilSolved(ends, bottleneck, offerRounding, context);
}

/** `bottleneck` is the least possible largest cost of a cover, and the LP's unit of cost. */
async function cutUntilSolved(
  ends: Int32Array,
  bottleneck: number,
  offerRounding: (values: Float64Array) => number,
  { norm, costs, epsilon, limits, openLp, raiseBound }: DirectContext,
): Promise<void> {
  const single = norm.value([1]);
  // Lowering costs keeps the bounds true. Half of a cost at the cap exceeds the cover of all up to the bottleneck.
  const cap = (4 * norm.value(costs.map((cost) => (cost <= bottleneck ? cost / bottleneck : 0)))) / single;
  const capped = costs.map((cost) => Math.min(cap, cost / bottleneck));
  const least = MIN_COST_SHARE * capped.reduce((a, b) => Math.max(a, b));
  const weightsAt = (point: Float64Array): Float64Array => supportingWeights(norm, point).map((w) => w / single);

  // The first cut is at a guess: half of each cost, up to the bottleneck.
  let point = capped.map((cost) => Math.min(1, cost) / 2);
  let weights = weightsAt(point);
  let loss = GAP_WHEN_PROVED * orderedValue(weights, point);
  let [bestCover, bestPoint, bound] = [Infinity, Infinity, 0];
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++, loss *= 2) {
    const scaled = capped.map((cost) => (cost < least * 2 ** attempt ? 0 : cost));
    const model = edgeModel(costs.length, ends);
    const cuts = new NormCuts(model, scaled);
    const lp = openLp(model);
    cuts.add(weights, point, loss);
    for (let idle = 0; idle < MAX_IDLE_ROUNDS; idle++) {
      const { values, bound: lpBound } = await lp.solve();
      if (lpBound > bound * (1 + 1e-9)) idle = 0;
      if (lpBound < Infinity) bound = Math.max(bound, lpBound);
      if (values) bestCover = Math.min(bestCover, offerRounding(values));
      const proved = bound * (1 - 1e-13) * single * bottleneck;
      raiseBound(proved);
      if (!values) break;

      point = scaled.map((cost, vertex) => cost * values[vertex]);
      weights = weightsAt(point);
      // A black box's cut may lie a little under the norm, and then no round can close the rest.
      const reached = orderedValue(weights, point);
      bestPoint = Math.min(bestPoint, reached);
      const gap = bestCover <= 2 * proved * (1 + 1e-12) ? GAP_WHEN_PROVED : Math.min(GAP_OTHERWISE, epsilon / 4);
      if (bestPoint <= bound * (1 + gap) || limits.expired()) return;
      loss = (reached - bound) * LOSS_SHARE;
      cuts.add(weights, point, loss, values);
    }
    lp.dispose();
    if (limits.expired()) return;
  }
}

function orderedValue(weights: Float64Array, point: Float64Array): number {
  return sortDescending(point).reduce((total, cost, rank) => total + cost * weights[rank], 0);
}

function edgeModel(vertexCount: number, ends: Int32Array): Model {
  const model = new Model();
  for (let vertex = 0; vertex < vertexCount; vertex++) model.addColumn({ upper: 1 });
  for (let end = 0; end < ends.length; end += 2) {
    model.addRow(ends.subarray(end, ends[end] === ends[end + 1] ? end + 1 : end + 2), 1, { lower: 1 });
  }
  return model;
}

/** Where a solver's tolerance leaves both ends of an edge just under ½, the larger is taken. */
function roundHalves(ends: Int32Array, values: Float64Array): Uint8Array {
  const chosen = Uint8Array.from(values, (value) => +(value >= 0.5 - 1e-9));
  for (const [end, vertex] of ends.entries()) if (values[vertex] >= values[ends[end ^ 1]]) chosen[vertex] = 1;
  return chosen;
}
