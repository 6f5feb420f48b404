import { select } from "d3-selection";
import { type ZoomTransform, zoom, zoomIdentity } from "d3-zoom";
import type { RefObject } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { HEIGHT, WIDTH } from "../layout.ts";

const MAX_ZOOM = 4096;

/** A plain wheel, and one finger on a map that is not zoomed, still scroll the page. */
function isForMap(event: Event, zoomed: boolean): boolean {
  if (event instanceof WheelEvent) return event.ctrlKey || event.metaKey;
  return event.type !== "touchstart" || zoomed || (event as TouchEvent).touches.length > 1;
}

export function useZoom(
  svg: RefObject<SVGSVGElement>,
): readonly [view: ZoomTransform, zoomBy: (factor: number) => void] {
  const [view, setView] = useState(zoomIdentity);
  const behaviour = useMemo(() => {
    let zoomed = false;
    return zoom<SVGSVGElement, unknown>()
      .scaleExtent([1, MAX_ZOOM])
      .translateExtent([
        [0, 0],
        [WIDTH, HEIGHT],
      ])
      .filter((event) => isForMap(event, zoomed))
      .on("zoom", ({ transform }) => {
        zoomed = transform.k > 1;
        setView(transform);
      });
  }, []);
  useEffect(() => void select(svg.current as SVGSVGElement).call(behaviour), [behaviour]);
  return [view, (factor) => behaviour.scaleBy(select(svg.current as SVGSVGElement), factor)];
}
