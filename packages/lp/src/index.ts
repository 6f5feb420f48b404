export type { Backend, Capabilities, Solver, SolverAnswer, SolverRequest } from "./backend.js";
export { MissingSolverError } from "./missing-solver-error.js";
export { type ColumnOptions, Model, type RowBounds } from "./model.js";
export type { ModelData } from "./model-data.js";
export type { LpOptions, LpResult, LpStatus } from "./result.js";
export { Session, solveModel } from "./session.js";
export { toLpText } from "./text/lp-text.js";
export { toMpsText } from "./text/mps-text.js";
export type { TextOptions } from "./text/names.js";
