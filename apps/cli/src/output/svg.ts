// A plot as an SVG file. Its libraries are slow to load, so import this only to draw.
import * as Plot from "@observablehq/plot";
import { parseHTML } from "linkedom";
import { printable } from "./terminal.js";

export function svgOf(title: string, { marks = [], ...options }: Plot.PlotOptions): string {
  const figure = Plot.plot({
    document: parseHTML("<html></html>").document,
    width: 760,
    marginTop: 60,
    marginRight: 30,
    marginLeft: 70,
    ...options,
    marks: [...marks, Plot.text([printable(title)], { frameAnchor: "top-left", dy: -48, fontWeight: "bold" })],
  });
  // Plot's own `style` option assigns a property that linkedom keeps read-only.
  figure.setAttribute("style", "background: white; color: black; font-size: 13px");
  figure.setAttribute("xmlns", "http://www.w3.org/2000/svg");
  return `${figure.outerHTML}\n`;
}
