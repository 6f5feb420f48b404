import type { KnapsackCoverSolution } from "@minnorm/covering";
import type { JSX } from "preact";
import { Canvas } from "../drawings/canvas.tsx";
import { CostTag } from "../drawings/cost-tag.tsx";
import { WIDTH } from "../drawings/layout.ts";
import { formatNumber, shorten, totalOf } from "../wording.ts";
import type { DrawingProps, InstanceOf, ProblemView } from "./view.ts";

type Input = InstanceOf<"knapsack-cover">;

const [SIDE, BAR, ROW, COLUMNS] = [12, 62, 26, 3];
/** A bar's demand stands at this share of the width, unless the supply would then run off the page. */
const DEMAND_AT = 0.75;

/** A bar for each dimension, made of the chosen items, above the list of all items. */
function Drawing({ scene: { instance }, solution, paint }: DrawingProps<Input, KnapsackCoverSolution>): JSX.Element {
  const { items, demand = [], dimensions } = instance;
  const chosen = solution.items.toSorted((a, b) => b.cost - a.cost);
  const listTop = BAR * demand.length + 22;
  return (
    <Canvas label="Supply against demand" height={listTop + ROW * Math.ceil(items.length / COLUMNS)}>
      {demand.map((needed, dimension) => {
        const total = solution.totals[dimension];
        const scale = (WIDTH - 2 * SIDE) / (Math.max(total, needed / DEMAND_AT) || 1);
        const widths = chosen.map(({ weights }) => weights[dimension] * scale);
        const mark = Math.max(0, needed) * scale;
        return (
          <g key={dimension} transform={`translate(${SIDE} ${BAR * dimension + 12})`}>
            <text class="name start">
              {shorten(dimensions?.[dimension] ?? `#${dimension}`, 24)}: {formatNumber(total)} for a demand of{" "}
              {formatNumber(needed)}
            </text>
            <rect y={12} width={mark} height={26} fill="var(--line)" />
            {chosen.map(({ element, id = `#${element}` }, index) => (
              <g
                key={element}
                data-element={element}
                class="tag"
                transform={`translate(${totalOf(widths.slice(0, index))} 12)`}
              >
                <rect
                  width={widths[index]}
                  height={26}
                  fill={paint(element).colour}
                  stroke="var(--card)"
                  stroke-width={2}
                />
                {widths[index] > 30 && (
                  <text x={widths[index] / 2} y={13}>
                    {shorten(id, Math.floor(widths[index] / 7.5))}
                  </text>
                )}
              </g>
            ))}
            <path d={`M${mark} 12l-5 -8h10zM${mark} 38l-5 8h10z`} fill="var(--ink)" />
          </g>
        );
      })}
      {items.map(({ id, cost }, element) => {
        const { chosen: isChosen, colour } = paint(element);
        const [x, y] = [SIDE + ((element % COLUMNS) * WIDTH) / COLUMNS, listTop + ROW * Math.floor(element / COLUMNS)];
        return (
          <g key={element} data-element={element} class={isChosen ? "chosen" : undefined}>
            <CostTag x={x + 16} y={y} cost={cost} colour={isChosen ? colour : undefined} />
            <text class="name start" x={x + 40} y={y}>
              {shorten(id ?? `#${element}`, 15)}
            </text>
          </g>
        );
      })}
    </Canvas>
  );
}

export const view: ProblemView<Input, KnapsackCoverSolution> = {
  job: "Cover",
  example: {
    title: "Stock a bakery",
    story:
      "Orders must add up to the flour, sugar and butter needed. The lowest bill stakes most of the money on one supplier.",
    noun: "order",
    unit: "€",
    norm: "top:2",
    instance: {
      problem: "knapsack-cover",
      dimensions: ["Flour", "Sugar", "Butter"],
      demand: [20, 12, 8],
      items: [
        { id: "Wholesale", cost: 78, weights: [16, 10, 5] },
        { id: "Co-op", cost: 47, weights: [10, 5, 3] },
        { id: "Brook", cost: 20, weights: [4, 2, 3] },
        { id: "Mill", cost: 24, weights: [8, 1, 0] },
        { id: "Cane", cost: 22, weights: [2, 6, 1] },
        { id: "Dairy", cost: 21, weights: [1, 1, 4] },
        { id: "Market", cost: 25, weights: [6, 3, 2] },
        { id: "Estate", cost: 54, weights: [9, 6, 4] },
        { id: "Grocer", cost: 30, weights: [5, 4, 2] },
      ],
    },
  },
  canDraw: ({ items, demand = [] }) => items.length <= 36 && demand.length <= 8,
  Drawing,
};
