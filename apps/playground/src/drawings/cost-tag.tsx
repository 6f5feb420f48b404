import type { JSX } from "preact";
import { formatBriefly } from "../wording.ts";

interface Props {
  readonly x: number;
  readonly y: number;
  readonly cost: number;
  readonly colour?: string;
  readonly element?: number;
}

export function CostTag({ x, y, cost, colour, element }: Props): JSX.Element {
  const text = formatBriefly(cost);
  const width = Math.max(19, 7 * text.length + 8);
  return (
    <g class={colour ? "tag" : "tag quiet"} transform={`translate(${x} ${y})`} data-element={element}>
      <rect x={-width / 2} y={-9} width={width} height={18} rx={9} fill={colour ?? "var(--card)"} />
      <text>{text}</text>
    </g>
  );
}
