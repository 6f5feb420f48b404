import type { JSX } from "preact";
import { Canvas } from "../drawings/canvas.tsx";
import { CostTag } from "../drawings/cost-tag.tsx";
import { WIDTH } from "../drawings/layout.ts";
import { shorten } from "../wording.ts";
import type { DrawingProps, InstanceOf, ProblemView } from "./view.ts";

type Input = InstanceOf<"set-cover">;

const [LEFT, RIGHT, TOP, ROW] = [136, 36, 70, 25];

function itemsOf({ sets, universe }: Input): string[] {
  return [...new Set((universe ?? sets.flatMap(({ covers }) => covers)).map(String))];
}

/** A row for each set, with a dot under each item that it covers. */
function Drawing({ scene: { instance }, paint }: DrawingProps<Input>): JSX.Element {
  const items = itemsOf(instance);
  const height = TOP + ROW * instance.sets.length;
  const across = (index: number): number => LEFT + ((WIDTH - LEFT - RIGHT) * (index + 0.5)) / items.length;
  return (
    <Canvas label="The items that each set covers" height={height}>
      {items.map((item, index) => (
        <g key={item} transform={`translate(${across(index)} ${TOP - 14})`}>
          <line y1={6} y2={height - TOP + 6} stroke="var(--line)" />
          <text class="name start" transform="rotate(-45)">
            {shorten(item, 11)}
          </text>
        </g>
      ))}
      {instance.sets.map(({ id, covers, cost }, element) => {
        const { chosen, colour = "var(--faint)" } = paint(element);
        const covered = new Set(covers.map(String));
        return (
          <g
            key={element}
            data-element={element}
            class={chosen ? "chosen" : undefined}
            transform={`translate(0 ${TOP + ROW * element + 8})`}
          >
            {chosen && <rect x={2} y={-11} width={WIDTH - RIGHT} height={22} rx={11} fill={colour} opacity={0.13} />}
            <text class="name end" x={LEFT - 50}>
              {shorten(id ?? `#${element}`, 12)}
            </text>
            <CostTag x={LEFT - 24} y={0} cost={cost} colour={chosen ? colour : undefined} />
            {items.map(
              (item, index) =>
                covered.has(item) && <circle key={item} cx={across(index)} r={chosen ? 6 : 4} fill={colour} />,
            )}
          </g>
        );
      })}
    </Canvas>
  );
}

export const view: ProblemView<Input> = {
  job: "Cover",
  example: {
    title: "Rounds that reach every district",
    story: "Delivery rounds must visit all ten districts. The least driving gives one driver a very long day.",
    noun: "round",
    unit: "km",
    norm: "top:2",
    instance: {
      problem: "set-cover",
      sets: [
        { id: "Ring road", cost: 74, covers: ["Docks", "Old Town", "Market", "Campus", "Heath", "Airport", "Mills"] },
        { id: "Harbour", cost: 28, covers: ["Docks", "Old Town"] },
        { id: "Centre", cost: 25, covers: ["Market", "Campus"] },
        { id: "West", cost: 47, covers: ["Docks", "Old Town", "Market", "Campus"] },
        { id: "North", cost: 34, covers: ["Heath", "Airport", "Mills"] },
        { id: "Moor", cost: 22, covers: ["Heath", "Airport"] },
        { id: "River", cost: 21, covers: ["Mills", "Orchards"] },
        { id: "Valley", cost: 30, covers: ["Orchards", "Hillside", "Lakes"] },
        { id: "Uplands", cost: 24, covers: ["Hillside", "Lakes"] },
      ],
    },
  },
  canDraw: (instance) => instance.sets.length <= 30 && itemsOf(instance).length <= 20,
  Drawing,
};
