import type { IntervalCoverInstance, IntervalCoverSolution } from "@minnorm/covering";
import type { Timeline } from "@minnorm/formats";
import { randomIntervals } from "../generators/covering.js";
import { parseNumber } from "../input/number.js";
import { counted } from "../output/wording.js";
import type { ProblemEntry } from "./entry.js";

function pointOf(given: string, timeline: Timeline | undefined): number {
  return timeline ? timeline.parse(given) : parseNumber(given);
}

export const intervalCoverEntry: ProblemEntry<IntervalCoverInstance, IntervalCoverSolution> = {
  description: "intervals that cover a span",
  generator: randomIntervals,
  settings: [
    { flag: "from", field: "target", value: (given, { target }, timeline) => [pointOf(given, timeline), target[1]] },
    { flag: "to", field: "target", value: (given, { target }, timeline) => [target[0], pointOf(given, timeline)] },
  ],
  create: async (instance) => (await import("@minnorm/covering")).intervalCover(instance),
  present({ intervals, target }, timeline) {
    const show = (point: number): string | number => timeline?.format(point) ?? point;
    const span = ([start, end]: readonly number[]): string => `${show(start)} to ${show(end)}`;
    return {
      summary: `a cover of ${span(target)}, among ${counted(intervals.length, "interval")}`,
      noun: ["interval"],
      headings: ["start", "end"],
      items: (solution) =>
        solution.intervals.map(({ start, end, ...chosen }) => ({
          ...chosen,
          names: [show(start), show(end)],
          label: String(chosen.id ?? span([start, end])),
        })),
      reason({ witness }) {
        const [start, end] = (witness as { uncovered: readonly number[] }).uncovered;
        const gap = start === end ? show(start) : `the gap from ${span([start, end])}`;
        return `no interval covers ${gap}. --from and --to set what must be covered.`;
      },
    };
  },
};
