export { InputError, type Norm, type NormLike } from "@minnorm/norms";
export { type AllNormsResult, allNorms } from "./all-norms.js";
export { methodsOf } from "./methods.js";
export { DEFAULT_TIME_LIMIT, type RunOptions, type SolveOptions } from "./options.js";
export type * from "./oracle.js";
export type { ElementPlace, Formulation, Infeasibility, Problem } from "./problem.js";
export type * from "./result.js";
export { solve } from "./solve.js";
