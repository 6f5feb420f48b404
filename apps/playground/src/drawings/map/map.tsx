// Thousands of points and links. Each colour is one SVG path, so the pointer finds things by distance, not by their nodes.
import { pointer } from "d3-selection";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Paint } from "../../problems/view.ts";
import { formatNumber, shorten, withUnit } from "../../wording.ts";
import { HEIGHT, type Point, WIDTH } from "../layout.ts";
import { placeLabels } from "./labels.ts";
import { project } from "./projection.ts";
import { useZoom } from "./use-zoom.ts";

export interface Spot {
  /** Its place in `points`. */
  readonly point: number;
  readonly label: string;
  /** Shown on hover. */
  readonly details: string;
  /** Drawn as a square. */
  readonly isMarked?: boolean;
  readonly element?: number;
}

export interface MapLink extends Paint {
  readonly ends: readonly [from: number, to: number];
  /** With it, the link answers the pointer too. */
  readonly details?: string;
}

interface Props {
  readonly label: string;
  /** `[x, y]` with y upwards, or `[longitude, latitude]`. The same array while they are the same. */
  readonly points: readonly Point[];
  readonly isGeographic: boolean;
  readonly unit: string | undefined;
  /** The earlier get labels first. */
  readonly spots: readonly Spot[];
  readonly links: readonly MapLink[];
}

const REACH = 12;
/** With more in view, labels are few and may cover dots. With more in all, lines are thin. */
const [CROWD, THRONG] = [60, 300];
const [MAX_LABELS, LABELS_IN_CROWD] = [40, 6];
const LONGEST_SCALE_BAR = 90;

/** The greatest of 1, 2 and 5 times a power of ten that is at most this. */
function roundDown(length: number): number {
  const power = 10 ** Math.floor(Math.log10(length));
  return power * ([5, 2].find((step) => step * power <= length) ?? 1);
}

export function PointMap({ label, points, isGeographic, unit, spots, links }: Props): JSX.Element {
  const svg = useRef<SVGSVGElement>(null);
  const [view, zoomBy] = useZoom(svg);
  const projection = useMemo(() => project(points, isGeographic), [points, isGeographic]);
  const [outline, setOutline] = useState<string>();
  const [hovered, setHovered] = useState<{ at: Point; details?: string; element?: number }>();
  useEffect(() => {
    const { pathOf } = projection;
    setOutline(undefined);
    if (pathOf) import("./outline.ts").then(({ COUNTRIES }) => setOutline(pathOf(COUNTRIES)));
  }, [projection]);

  const { picture, targets } = useMemo(() => {
    const at = projection.points.map(([x, y]): Point => view.apply([x, y]));
    const text = (point: number): string => at[point].map((value) => value.toFixed(1)).join(" ");
    const visible = spots.filter(
      ({ point }) => at[point][0] >= 0 && at[point][0] <= WIDTH && at[point][1] >= 0 && at[point][1] <= HEIGHT,
    );
    const marked = visible.filter(({ isMarked }) => isMarked);
    const isCrowded = visible.length > CROWD;
    const colours = [...new Set(links.toSorted((a, b) => +a.chosen - +b.chosen).map(({ colour }) => colour))];
    const labels = placeLabels(
      visible.map((spot) => ({ text: shorten(spot.label, 24), at: at[spot.point], isMarked: spot.isMarked })),
      (isCrowded ? marked.slice(0, THRONG) : visible).map(({ point }) => at[point]),
      isCrowded ? Math.min(MAX_LABELS, marked.length + LABELS_IN_CROWD) : MAX_LABELS,
    );
    const middleOf = ({ ends: [from, to] }: MapLink): Point => [
      (at[from][0] + at[to][0]) / 2,
      (at[from][1] + at[to][1]) / 2,
    ];
    return {
      targets: [
        ...visible.map((spot) => ({ ...spot, at: at[spot.point] })),
        ...links.filter(({ details }) => details).map((link) => ({ ...link, at: middleOf(link) })),
      ],
      picture: (
        <g class={spots.length > THRONG ? "crowded" : undefined}>
          {colours.map((colour) => (
            <path
              key={colour}
              class={colour ? "links chosen" : "links"}
              stroke={colour ?? "var(--faint)"}
              d={links.flatMap((link) => (link.colour === colour ? `M${link.ends.map(text).join("L")}` : [])).join("")}
            />
          ))}
          <path class="dots" d={visible.map(({ point }) => `M${text(point)}h0`).join("")} />
          <path class="marks" d={marked.map(({ point }) => `M${text(point)}m-4 -4h8v8h-8z`).join("")} />
          {labels.map(({ text, at: [x, y], isMarked }) => (
            <text key={`${x} ${y}`} class={isMarked ? "name halo strong" : "name halo"} x={x} y={y}>
              {text}
            </text>
          ))}
        </g>
      ),
    };
  }, [projection, view, spots, links]);

  function hover(event: PointerEvent): void {
    const [x, y] = pointer(event, svg.current);
    const distance = ({ at }: { at: Point }): number => Math.hypot(at[0] - x, at[1] - y);
    const nearest = targets.reduce((a, b) => (distance(b) < distance(a) ? b : a), targets[0]);
    setHovered(nearest && distance(nearest) <= REACH ? nearest : undefined);
  }

  const scale = projection.scaleAt(view.invert([WIDTH / 2, HEIGHT / 2])) / view.k;
  const barLength = roundDown(LONGEST_SCALE_BAR * scale);
  return (
    <div class="map">
      <svg
        ref={svg}
        class="drawing"
        viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
        role="img"
        aria-label={label}
        data-element={hovered?.element}
        onPointerMove={hover}
        onPointerDown={hover}
        onPointerLeave={({ pointerType }) => pointerType === "mouse" && setHovered(undefined)}
      >
        {outline && <path class="land" d={outline} transform={view.toString()} />}
        {picture}
        {hovered && <circle class="hovered" cx={hovered.at[0]} cy={hovered.at[1]} r={7} />}
        <path class="scale" d={`M8 ${HEIGHT - 12}v5h${barLength / scale}v-5`} />
        <text class="name halo start" x={14 + barLength / scale} y={HEIGHT - 10}>
          {isGeographic ? `${formatNumber(barLength)} km` : withUnit(barLength, unit)}
        </text>
      </svg>
      <div class="bar">
        <span class="note details">{hovered?.details ?? "Point at a place for details."}</span>
        <button type="button" aria-label="Zoom in" onClick={() => zoomBy(2)}>
          +
        </button>
        <button type="button" aria-label="Zoom out" disabled={view.k === 1} onClick={() => zoomBy(1 / 2)}>
          −
        </button>
      </div>
    </div>
  );
}
