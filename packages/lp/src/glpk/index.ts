import type { Backend } from "../backend.js";
import { Deadline } from "../deadline.js";
import { hasIntegers } from "../model-data.js";
import { solveWithBoxedIntegers } from "../search/wide-integers.js";
import { CAPABILITIES, isOutOfTime, loadGlpk, solveLp } from "./call.js";
import { solveMilp } from "./milp.js";

/** GLPK, from the optional package glpk.js (GPL-3.0). */
export const glpk: Backend = {
  name: "glpk",
  capabilities: CAPABILITIES,
  async open() {
    await loadGlpk();
    return {
      async solve(data, request) {
        const deadline = new Deadline(request.timeLimit);
        const answer = await (hasIntegers(data)
          ? solveWithBoxedIntegers(
              data,
              (lp) => solveLp(lp, deadline),
              (milp) => solveMilp(milp, { ...request, onBound: undefined }, deadline),
            )
          : solveLp(data, deadline));
        return answer.status === "stopped" && isOutOfTime(data, deadline) ? { ...answer, outOfTime: true } : answer;
      },
    };
  },
};
