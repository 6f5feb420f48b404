import { type Infeasibility, InputError, type Problem } from "@minnorm/reduction";
import { checkInstance } from "@minnorm/reduction/definition";
import { Elements } from "../elements.js";
import { ChainOracle, chainsOf } from "./chain-oracle.js";
import { INTERVAL_COVER, type IntervalCoverInstance, type IntervalCoverSolution } from "./definition.js";
import { formulateIntervals } from "./interval-model.js";
import { Line } from "./line.js";
import { throughTreeCover } from "./tree-reduction.js";

/** Closed intervals that together hold every point of the target. The elements are the intervals. */
export function intervalCover(instance: IntervalCoverInstance): Problem<IntervalCoverSolution> {
  checkInstance("interval-cover", [INTERVAL_COVER], instance);
  const elements = new Elements(instance.intervals, "intervals", "interval");
  const line = readLine(instance, elements);
  const chains = chainsOf(line);
  const explain = (): Infeasibility => {
    const [from, to] = line.firstGap(line.byEnd) as [number, number];
    const gap = from === to ? `the point ${from}` : `the stretch from ${from} to ${to}`;
    return { reason: `no interval covers ${gap}`, witness: { uncovered: [from, to] } };
  };
  return {
    name: "interval-cover",
    costs: elements.costs,
    spare: "any",
    methods: [throughTreeCover(line)],
    locate: (element) => elements.locate(element),
    createOracle: () => new ChainOracle(line, chains, explain),
    formulate: (model) => formulateIntervals(model, line),
    isFeasible: (selected) => line.firstGap(selected) === undefined,
    describe: (selected) => ({
      intervals: line
        .leftToRight(selected)
        .map((e) => ({ start: line.start[e], end: line.end[e], ...elements.describe(e) })),
    }),
  };
}

function readLine({ intervals, target }: IntervalCoverInstance, elements: Elements): Line {
  const start = new Float64Array(intervals.length).map((_, e) => intervals[e].start + 0);
  const end = start.map((_, e) => intervals[e].end + 0);
  const reversed = start.findIndex((point, e) => point > end[e]);
  if (reversed >= 0) {
    throw new InputError(
      `${elements.locate(reversed).name} ends at ${end[reversed]}, before its start at ${start[reversed]}; swap the two`,
      { path: ["intervals", reversed, "end"] },
    );
  }
  const [from, to] = Array.from(target, (point) => point + 0);
  if (target.length !== 2 || from > to) {
    throw new InputError("the target must be [start, end], with the start no later than the end", { path: ["target"] });
  }
  return new Line(start, end, from, to);
}
