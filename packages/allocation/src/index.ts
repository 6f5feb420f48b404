export type { Edge, Id, Pair } from "@minnorm/reduction/authoring";
export * from "@minnorm/reduction/solving";
export { allocation } from "./allocation.js";
export type { AllocationInstance, AllocationSolution } from "./definition.js";
export type { Quota } from "./quotas.js";
