import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Paint } from "../problems/view.ts";
import type { Place } from "../state.ts";
import { formatBriefly, shorten } from "../wording.ts";
import { Canvas } from "./canvas.tsx";
import { CostTag } from "./cost-tag.tsx";
import { layOut, type Point } from "./layout.ts";

export interface NetworkNode {
  readonly key: string;
  /** Default: the key. */
  readonly name?: string;
  readonly square?: boolean;
  readonly filled?: boolean;
  /** Where the nodes are the elements. */
  readonly cost?: number;
  readonly paint?: Paint;
}

export interface NetworkLink extends Paint {
  readonly from: string;
  readonly to: string;
  readonly cost?: number;
}

interface Props {
  readonly label: string;
  readonly nodes: readonly NetworkNode[];
  readonly links: readonly NetworkLink[];
  readonly places?: readonly Place[];
  readonly directed?: boolean;
  /** Chosen links are drawn as severed. */
  readonly broken?: boolean;
}

/** With more, the labels would hide the picture. */
const MAX_LABELS = 32;

interface NodeProps {
  readonly node: NetworkNode;
  readonly at: Point;
  /** Where the name goes: 1 is below, -1 is above, and 0 is nowhere. */
  readonly side: number;
}

function Node({ node, at: [x, y], side }: NodeProps): JSX.Element {
  const { key, name = key, square, filled, cost, paint } = node;
  return (
    <g transform={`translate(${x} ${y})`} data-element={paint?.element}>
      <title>{name}</title>
      {cost === undefined ? (
        <rect class={filled ? "node filled" : "node"} x={-5} y={-5} width={10} height={10} rx={square ? 1.5 : 5} />
      ) : (
        <g class={paint?.chosen ? "disc chosen" : "disc"}>
          <circle r={13} fill={paint?.chosen ? paint.colour : "var(--card)"} stroke={paint?.colour ?? "var(--faint)"} />
          <text>{formatBriefly(cost)}</text>
        </g>
      )}
      {side !== 0 && (
        <text class="name halo" y={side * (cost === undefined ? 15 : 22)}>
          {shorten(name, 12)}
        </text>
      )}
    </g>
  );
}

export function Network({ label, nodes, links, places, directed, broken }: Props): JSX.Element {
  const keys = nodes.map(({ key }) => key);
  const shape = JSON.stringify([keys, links.map(({ from, to }) => [from, to]), places]);
  const points = useMemo(() => layOut(keys, links, places), [shape]);
  const pointOf = (key: string): Point => points.get(key) as Point;
  const segments = links
    .map((link, index) => ({ ...link, index, ends: [...pointOf(link.from), ...pointOf(link.to)] }))
    .filter(({ from, to }) => from !== to)
    .sort((a, b) => Number(a.chosen) - Number(b.chosen));
  const tagged = [segments, segments.filter(({ chosen }) => chosen)].find(({ length }) => length <= MAX_LABELS) ?? [];
  function freerSide(key: string): number {
    const slopes = segments
      .filter(({ from, to }) => from === key || to === key)
      .map(({ from, ends: [x1, y1, x2, y2] }) => Math.sin(Math.atan2(y2 - y1, x2 - x1)) * (from === key ? 1 : -1));
    return Math.max(0, ...slopes) > -Math.min(0, ...slopes) ? -1 : 1;
  }
  return (
    <Canvas label={label}>
      {segments.map(({ index, element, chosen, colour = "var(--faint)", ends: [x1, y1, x2, y2] }) => (
        <g key={index} class={chosen ? "link chosen" : "link"} data-element={element}>
          <path class="target" d={`M${x1} ${y1}L${x2} ${y2}`} />
          <line {...{ x1, y1, x2, y2 }} stroke={colour} stroke-dasharray={chosen && broken ? "2 7" : undefined} />
          {directed && (
            <path
              d="M-7 0l-10 -4.5v9z"
              fill={colour}
              transform={`translate(${x2} ${y2}) rotate(${(Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI})`}
            />
          )}
        </g>
      ))}
      {nodes.map((node) => (
        <Node
          key={node.key}
          node={node}
          at={pointOf(node.key)}
          side={nodes.length <= MAX_LABELS ? freerSide(node.key) : 0}
        />
      ))}
      {tagged.map(
        ({ index, element, chosen, colour, cost, ends: [x1, y1, x2, y2] }) =>
          cost !== undefined && (
            <CostTag
              key={index}
              x={(x1 + x2) / 2}
              y={(y1 + y2) / 2}
              {...{ cost, element }}
              colour={chosen ? colour : undefined}
            />
          ),
      )}
    </Canvas>
  );
}
