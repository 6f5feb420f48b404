import {
  between,
  counted,
  type Definition,
  type InstanceOf,
  listOf,
  parseNumber,
  randomCost,
  type Setting,
  schema,
} from "@minnorm/reduction/definition";
import type { Chosen } from "../elements.js";

export const INTERVAL_COVER = {
  /** Closed: each covers both of its ends. */
  intervals: schema.list(schema.record({ start: schema.number, end: schema.number, ...schema.COSTED })),
  /** The start and the end of what must be covered. */
  target: schema.twoNumbers,
};

export type IntervalCoverInstance = InstanceOf<typeof INTERVAL_COVER>;
export type Interval = IntervalCoverInstance["intervals"][number];

export interface IntervalCoverSolution {
  /** From left to right. */
  readonly intervals: readonly (Chosen & { readonly start: number; readonly end: number })[];
}

const endOfSpan = (end: 0 | 1): Setting<IntervalCoverInstance> => ({
  name: ["from", "to"][end],
  field: "target",
  label: ["Cover from", "Cover to"][end],
  help: `where the span to cover ${["starts", "ends"][end]}`,
  argument: "place",
  parse: (text, { target }, timeline) => target.with(end, timeline ? timeline.parse(text) : parseNumber(text)),
  show: ({ target }, timeline) => timeline?.format(target[end]) ?? String(target[end]),
});

export const intervalCoverDefinition: Definition<"interval-cover", typeof INTERVAL_COVER, IntervalCoverSolution> = {
  name: "interval-cover",
  description: "intervals that cover a span",
  packageName: "@minnorm/covering",
  forms: [INTERVAL_COVER],
  settings: [endOfSpan(0), endOfSpan(1)],
  from: { intervals: (intervals) => intervals },
  impliedBy: ["intervals"],
  methods: [{ name: "tree-cover", promise: "a constant factor" }],
  generator: {
    unit: "intervals",
    generate: (size, random) => ({
      target: [0, 10 * size],
      // Interval i holds the stretch from 10i to 10(i + 1), and reaches beyond it at random.
      intervals: listOf(size, (index) => ({
        start: Math.max(0, 10 * index - between(0, 30, random)),
        end: 10 * (index + 1) + between(0, 30, random),
        cost: randomCost(random),
      })),
    }),
  },
  present({ intervals, target }, timeline) {
    const show = (point: number): string | number => timeline?.format(point) ?? point;
    const span = ([start, end]: readonly number[]): string => `${show(start)} to ${show(end)}`;
    return {
      noun: ["interval"],
      headings: ["start", "end"],
      elementCount: intervals.length,
      element(element) {
        const { id, start, end } = intervals[element];
        return {
          names: [show(start), show(end)],
          id,
          label: String(id ?? span([start, end])),
          costPath: ["intervals", element, "cost"],
        };
      },
      summary: () => `a cover of ${span(target)}, among ${counted(intervals.length, "interval")}`,
      listed: (solution) => solution.intervals,
      reason({ witness }) {
        const [start, end] = (witness as { uncovered: readonly number[] }).uncovered;
        const gap = start === end ? show(start) : `the gap from ${span([start, end])}`;
        return `no interval covers ${gap}. --from and --to set what must be covered.`;
      },
    };
  },
  load: async () => (await import("./interval-cover.js")).intervalCover,
};
