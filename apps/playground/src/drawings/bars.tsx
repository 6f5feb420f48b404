import type { JSX } from "preact";
import { formatBriefly, formatNumber, shorten } from "../wording.ts";
import { Canvas } from "./canvas.tsx";
import { WIDTH } from "./layout.ts";

const MAX_BARS = 24;
const [LEFT, RIGHT, CHARACTER] = [96, 56, 6];

export interface Bar {
  readonly name: string;
  readonly total: number;
  readonly colour: string;
  /** What the total is made of, if that is known and all of one sign. */
  readonly parts?: readonly { readonly name: string; readonly cost: number; readonly element: number }[];
}

interface Props {
  readonly label: string;
  readonly bars: readonly Bar[];
  /** Totals that the scale must hold too. */
  readonly others: readonly number[];
  readonly isMaximizing: boolean;
}

/** One stacked bar an owner. A few keep their order, to be compared across; of many, the worst are shown. */
export function Bars({ label, bars, others, isMaximizing }: Props): JSX.Element {
  const sign = isMaximizing ? -1 : 1;
  const hidden = Math.max(0, bars.length - MAX_BARS);
  const shown = hidden > 0 ? bars.toSorted((a, b) => sign * (b.total - a.total)).slice(0, MAX_BARS) : bars;
  const totals = [...bars.map(({ total }) => total), ...others];
  const [low, high] = [Math.min, Math.max].map((pick) => totals.reduce((a, b) => pick(a, b), 0));
  const across = (value: number): number => LEFT + ((WIDTH - LEFT - RIGHT) * (value - low)) / (high - low || 1);
  const row = shown.length > 10 ? 18 : 36;
  const span = (from: number, to: number): Record<string, number> => ({
    x: across(Math.min(from, to)),
    width: Math.abs(across(to) - across(from)),
    y: -0.38 * row,
    height: 0.76 * row,
  });

  function stack({ parts, total, colour }: Bar): JSX.Element[] {
    if (!parts?.every(({ cost }) => cost * total >= 0)) return [<rect key="all" {...span(0, total)} fill={colour} />];
    let reached = 0;
    return parts.map(({ name, cost, element }) => {
      const box = span(reached, reached + cost);
      reached += cost;
      return (
        <g key={element} class="tag part" data-element={element}>
          <title>{`${name}: ${formatNumber(cost)}`}</title>
          <rect {...box} fill={colour} stroke-width={Math.min(1.5, box.width / 4)} />
          {box.width >= 5 * CHARACTER && (
            <text x={box.x + box.width / 2}>{shorten(name, Math.floor(box.width / CHARACTER) - 1)}</text>
          )}
        </g>
      );
    });
  }

  return (
    <Canvas label={label} height={row * shown.length + (hidden > 0 ? 24 : 6)}>
      {shown.map((bar, index) => (
        <g key={bar.name} class="chosen" transform={`translate(0 ${row * (index + 0.5)})`}>
          <text class="name end" x={LEFT - 8}>
            {shorten(bar.name, 13)}
          </text>
          {stack(bar)}
          <text class="name start" x={across(Math.max(0, bar.total)) + 6}>
            {formatBriefly(bar.total)}
          </text>
        </g>
      ))}
      {hidden > 0 && (
        <text class="name start" x={LEFT} y={row * shown.length + 12}>
          and {formatNumber(hidden)} that fare no worse
        </text>
      )}
    </Canvas>
  );
}
