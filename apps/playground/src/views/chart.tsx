import { type PlotOptions, plot } from "@observablehq/plot";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { formatNumber } from "../wording.ts";
import { type Key, Legend } from "./legend.tsx";

const HEIGHT = 210;

export const tickFormat = (value: number): string =>
  Math.abs(value) >= 1e5 ? value.toExponential(1) : formatNumber(value);

interface ChartProps {
  readonly title: string;
  readonly keys: readonly Key[];
  readonly note: string;
  readonly options: () => PlotOptions;
  /** The chart is drawn again when one of these changes. */
  readonly inputs: readonly unknown[];
  readonly children?: ComponentChildren;
}

export function Chart({ title, keys, note, options, inputs, children }: ChartProps): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(contentRect.width));
    observer.observe(holder.current as HTMLElement);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    if (width > 0)
      holder.current?.replaceChildren(
        plot({
          width,
          height: HEIGHT,
          marginLeft: 52,
          marginTop: 26,
          marginBottom: 38,
          style: { fontSize: "12px", fontFamily: "inherit" },
          ...options(),
        }),
      );
  }, [width, ...inputs]);
  return (
    <section class="card chart">
      <h3>{title}</h3>
      <Legend label={`Key to ${title}`} keys={keys} />
      <div ref={holder} role="img" aria-label={title} style={{ height: HEIGHT }} />
      {children}
      <p class="note">{note}</p>
    </section>
  );
}
