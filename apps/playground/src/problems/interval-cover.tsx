import type { JSX } from "preact";
import { Canvas } from "../drawings/canvas.tsx";
import { CostTag } from "../drawings/cost-tag.tsx";
import { WIDTH } from "../drawings/layout.ts";
import type { Scene } from "../state.ts";
import { formatNumber, shorten } from "../wording.ts";
import type { DrawingProps, InstanceOf, ProblemView } from "./view.ts";

type Input = InstanceOf<"interval-cover">;

const [LEFT, RIGHT, TOP, ROW] = [92, 26, 36, 23];

// biome-ignore format: a table
const SHIFTS: readonly (readonly [id: string, start: number, end: number])[] = [
  ["Long day", 0, 14], ["Night", 0, 7], ["Early", 0, 9], ["Morning", 6, 13], ["Office", 8, 17], ["Midday", 12, 19],
  ["Late", 14, 24], ["Afternoon", 13, 21], ["Evening", 16, 24], ["Closing", 18, 24],
];

function timeOf({ times }: Scene<Input>, point: number): string {
  return times?.find(([known]) => known === point)?.[1] ?? formatNumber(point);
}

function Drawing({ scene, paint }: DrawingProps<Input>): JSX.Element {
  const { intervals, target } = scene.instance;
  const points = [...target, ...intervals.flatMap(({ start, end }) => [start, end]).sort((a, b) => a - b)];
  const [low, high] = [Math.min(...points), Math.max(...points)];
  const across = (point: number): number => LEFT + (WIDTH - LEFT - RIGHT) * ((point - low) / (high - low || 1));
  const height = TOP + ROW * intervals.length;
  const ticks: number[] = [];
  for (const point of points) {
    const room = 24 + 8 * timeOf(scene, point).length;
    if (ticks.every((tick) => Math.abs(across(tick) - across(point)) > room)) ticks.push(point);
  }
  return (
    <Canvas label="The intervals on a time line" height={height}>
      <rect
        x={across(target[0])}
        y={22}
        width={across(target[1]) - across(target[0])}
        height={height}
        fill="var(--page)"
      />
      {ticks.map((tick) => (
        <g key={tick} transform={`translate(${across(tick)} 10)`}>
          <text class={across(tick) > WIDTH - 60 && timeOf(scene, tick).length > 8 ? "name end" : "name"}>
            {timeOf(scene, tick)}
          </text>
          <line y1={12} y2={height} stroke="var(--line)" />
        </g>
      ))}
      {intervals.map(({ id, start, end, cost }, element) => {
        const { chosen, colour = "var(--faint)" } = paint(element);
        const [x1, x2] = [across(start), across(end)];
        return (
          <g
            key={element}
            data-element={element}
            class={chosen ? "chosen" : undefined}
            transform={`translate(0 ${TOP + ROW * element + 4})`}
          >
            <text class="name end" x={LEFT - 10}>
              {shorten(id ?? `#${element}`, 12)}
            </text>
            <line x1={x1} x2={x2} stroke={colour} stroke-width={chosen ? 10 : 4} />
            <CostTag x={(x1 + x2) / 2} y={0} cost={cost} colour={chosen ? colour : undefined} />
          </g>
        );
      })}
    </Canvas>
  );
}

export const view: ProblemView<Input> = {
  job: "Cover",
  example: {
    title: "Staff a desk round the clock",
    story: "Someone must be on duty at every hour. The fewest paid hours come from two shifts that nobody wants.",
    noun: "shift",
    unit: "h",
    norm: "top:2",
    times: Array.from({ length: 25 }, (_, hour) => [hour, `${hour}:00`]),
    instance: {
      problem: "interval-cover",
      target: [0, 24],
      intervals: SHIFTS.map(([id, start, end]) => ({ id, start, end, cost: end - start })),
    },
  },
  canDraw: ({ intervals }) => intervals.length <= 30,
  Drawing,
};
