export { Model } from "@minnorm/lp";
export * from "@minnorm/reduction/solving";
export type { ModelInstance, ModelSolution } from "./definition.js";
export { type BuiltModelInstance, model } from "./model.js";
