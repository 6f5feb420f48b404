export * from "@minnorm/reduction/solving";
export { clustering } from "./clustering.js";
export type * from "./instance.js";
