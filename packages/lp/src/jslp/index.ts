import type { Backend, SolverAnswer } from "../backend.js";
import { Deadline } from "../deadline.js";
import { hasIntegers, type ModelData } from "../model-data.js";
import { branchAndBound } from "../search/branch-and-bound.js";
import { solveWithBoxedIntegers } from "../search/wide-integers.js";
import { importSolver } from "../solver-import.js";
import { fitsInTableau, type Library, Simplex } from "./simplex.js";

/** The optional package javascript-lp-solver: no WebAssembly, and a dense tableau that suits small models only. */
export const jslp: Backend = {
  name: "jslp",
  capabilities: { precision: 1e-10, duals: true, milpBound: true, incumbents: true, interrupt: true, mipStart: true },
  async open() {
    const module = await importSolver("jslp", "javascript-lp-solver", () => import("javascript-lp-solver"));
    // The typings describe the CommonJS build.
    const library = module.default as unknown as Library;
    return {
      solve(data, request) {
        if (!fitsInTableau(data)) return { status: "stopped" };
        const deadline = new Deadline(request.timeLimit);
        const mustStop = (): boolean => deadline.passed || request.shouldStop?.() === true;
        const solveLp = (lp: ModelData): SolverAnswer =>
          mustStop() ? { status: "stopped" } : new Simplex(library, lp, mustStop).solve(lp, []);
        if (!hasIntegers(data)) return solveLp(data);

        return solveWithBoxedIntegers(data, solveLp, (milp) => {
          const simplex = new Simplex(library, milp, mustStop);
          // A bound on a box is no bound on the model.
          const onBound = milp === data ? request.onBound : undefined;
          return branchAndBound(milp, simplex.solve.bind(simplex), { ...request, onBound, mustStop });
        });
      },
    };
  },
};
