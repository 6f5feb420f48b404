import type { Backend } from "../backend.js";
import { Deadline } from "../deadline.js";
import { hasIntegers } from "../model-data.js";
import { solveWithBoxedIntegers } from "../search/wide-integers.js";
import { CAPABILITIES, loadGlpk, solveLp } from "./call.js";
import { solveMilp } from "./milp.js";

/** GLPK, from the optional package glpk.js (GPL-3.0). */
export const glpk: Backend = {
  name: "glpk",
  capabilities: CAPABILITIES,
  async open() {
    await loadGlpk();
    return {
      solve(data, request) {
        const deadline = new Deadline(request.timeLimit);
        if (!hasIntegers(data)) return solveLp(data, deadline);
        return solveWithBoxedIntegers(
          data,
          (lp) => solveLp(lp, deadline),
          (milp) => solveMilp(milp, { ...request, onBound: undefined }, deadline),
        );
      },
    };
  },
};
