import type { JSX } from "preact";
import { shorten } from "../wording.ts";
import { Canvas } from "./canvas.tsx";
import { CostTag } from "./cost-tag.tsx";
import { WIDTH } from "./layout.ts";
import type { NetworkLink } from "./network.tsx";

export const MAX_SIDE = 24;
const [MARGIN, ROW] = [126, 28];

interface Props {
  readonly label: string;
  readonly sides: readonly (readonly string[])[];
  readonly pairs: readonly (NetworkLink & { readonly cost: number })[];
}

/** Two lists of names that face each other, with a line for each pair. */
export function Pairs({ label, sides, pairs }: Props): JSX.Element {
  const height = ROW * Math.max(5, ...sides.map(({ length }) => length));
  const down = (side: number, name: string): number =>
    (height * (sides[side].indexOf(name) + 0.5)) / sides[side].length;
  const across = [MARGIN, WIDTH - MARGIN];
  const lines = pairs.map((pair) => ({ ...pair, y1: down(0, pair.from), y2: down(1, pair.to) }));
  // Costs stand on a side on which no two lines meet, if there is one.
  const costSide = (["from", "to"] as const).findIndex(
    (end) => new Set(pairs.map((pair) => pair[end])).size === pairs.length,
  );
  return (
    <Canvas label={label} height={height}>
      {lines.map(({ y1, y2, colour, element }) => (
        <g key={`${y1} ${y2}`} class="link chosen" data-element={element}>
          <line x1={across[0]} x2={across[1]} y1={y1} y2={y2} stroke={colour} />
        </g>
      ))}
      {sides.flatMap((names, side) =>
        names.map((name) => (
          <g key={`${side}:${name}`} transform={`translate(${across[side]} ${down(side, name)})`}>
            <title>{name}</title>
            <circle class="node" r={4.5} />
            <text class={side === 0 ? "name end" : "name start"} x={side === 0 ? -26 : 26}>
              {shorten(name, 13)}
            </text>
          </g>
        )),
      )}
      {(costSide < 0 ? [] : lines).map(({ y1, y2, cost, colour, element }) => (
        <CostTag key={`${y1} ${y2}`} x={across[costSide]} y={[y1, y2][costSide]} {...{ cost, colour, element }} />
      ))}
    </Canvas>
  );
}
