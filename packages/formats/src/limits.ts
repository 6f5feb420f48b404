import { InputError } from "@minnorm/norms";
import { counted } from "@minnorm/reduction/definition";
import { failAt } from "./messages.js";

/**
 * The largest input that is read. `bytes` holds both before and after decompression, `cells` is of a table or a dense
 * matrix, and `workbookCells` counts the filled cells of all sheets.
 */
export const LIMITS: Readonly<Record<"bytes" | "nodes" | "edges" | "cells" | "workbookCells", number>> = Object.freeze({
  bytes: 256 * 2 ** 20,
  nodes: 5_000_000,
  edges: 5_000_000,
  cells: 20_000_000,
  workbookCells: 2_000_000,
});

export function checkBytes(size: number): void {
  if (size > LIMITS.bytes) throw new InputError(`the input is larger than the limit of ${LIMITS.bytes / 2 ** 20} MiB`);
}

const LIMIT_OF = {
  nodes: "nodes",
  edges: "edges",
  cells: "cells",
  variables: "nodes",
  constraints: "nodes",
  coefficients: "cells",
} as const;

/** Call this before allocating for a size that a file claims. */
export function checkSize(count: number, unit: keyof typeof LIMIT_OF, line: number): void {
  const limit = LIMITS[LIMIT_OF[unit]];
  if (count <= limit) return;
  failAt(line, `the limit is ${counted(limit, unit, unit)}, and this makes ${count.toLocaleString("en-US")}`);
}
