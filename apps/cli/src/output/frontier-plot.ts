import type { FrontierResult } from "@minnorm/reduction";
import * as Plot from "@observablehq/plot";
import type { Loaded } from "../input/load.js";
import { svgOf } from "./svg.js";

const INK = "#4269d0";

/** Steps, as nothing better than a point is known to lie between it and the next. */
export function frontierPlot({ title }: Loaded, { norm, points }: FrontierResult): string {
  const at = { x: "total", y: "value" };
  const legend = points.every(({ proved }) => proved) ? norm : `${norm} (a hollow point is not proved)`;
  return svgOf(title, {
    height: 460,
    marginBottom: 56,
    inset: 16,
    x: { label: "sum", labelOffset: 40, ticks: 7 },
    y: { label: null, grid: true, nice: true },
    marks: [
      Plot.line(points, { ...at, curve: "step-after", stroke: INK, strokeOpacity: 0.5 }),
      Plot.dot(points, { ...at, r: 4.5, stroke: INK, fill: ({ proved }) => (proved ? INK : "white") }),
      Plot.text(points, { ...at, text: (_, index) => String(index + 1), dx: 10, dy: -10 }),
      Plot.text([legend], { frameAnchor: "top-left", dx: -36, dy: -26 }),
    ],
  });
}
