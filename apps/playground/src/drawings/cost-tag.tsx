import type { JSX } from "preact";
import { formatBriefly } from "../wording.ts";

export function CostTag({ x, y, cost, colour }: { x: number; y: number; cost: number; colour?: string }): JSX.Element {
  const text = formatBriefly(cost);
  const width = Math.max(19, 7 * text.length + 8);
  return (
    <g class={colour ? "tag" : "tag quiet"} transform={`translate(${x} ${y})`}>
      <rect x={-width / 2} y={-9} width={width} height={18} rx={9} fill={colour ?? "var(--card)"} />
      <text>{text}</text>
    </g>
  );
}
