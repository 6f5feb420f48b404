import type { Backend } from "../backend.js";
import { HighsSolver } from "./highs-solver.js";

/** HiGHS, compiled to WebAssembly. The default backend, and by far the fastest. */
export const highs: Backend = {
  name: "highs",
  capabilities: {
    precision: 1e-10,
    duals: true,
    milpBound: true,
    incumbents: true,
    interrupt: true,
    warmStart: true,
    mipStart: true,
  },
  open: () => new HighsSolver(),
};
