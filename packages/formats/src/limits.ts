import { counted, failAt } from "./messages.js";

/** The largest input that is read. `bytes` holds both before and after decompression; `cells` is of a dense matrix. */
export const LIMITS: Readonly<Record<"bytes" | "nodes" | "edges" | "cells", number>> = Object.freeze({
  bytes: 256 * 2 ** 20,
  nodes: 5_000_000,
  edges: 5_000_000,
  cells: 20_000_000,
});

/** Call this before allocating for a size that a file claims. */
export function checkSize(count: number, unit: "nodes" | "edges" | "cells", line: number): void {
  if (count <= LIMITS[unit]) return;
  failAt(line, `the limit is ${counted(LIMITS[unit], unit, unit)}, and this makes ${count.toLocaleString("en-US")}`);
}
