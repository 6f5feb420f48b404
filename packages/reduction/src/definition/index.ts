// How a problem describes itself to readers and apps. Nothing here loads a solver.
export { InputError } from "@minnorm/norms";
export type { Id } from "../checking/names.js";
export { checkInstance, type Fault, faultIn, formOf } from "./check.js";
export type * from "./definition.js";
export * from "./elements.js";
export * from "./generating.js";
export * from "./pick-table.js";
export type { Fields, RecordOf, Schema, ValueOf } from "./schema.js";
export * as schema from "./schema.js";
export * from "./settings.js";
export * from "./sources.js";
export * from "./stated-rules.js";
export * from "./wording.js";
