export type { Instance } from "@minnorm/catalogue";
export { InputError } from "@minnorm/norms";
export type { Timeline } from "@minnorm/reduction/definition";
export { instanceJsonSchema, resultJsonSchema } from "./json/json-schema.js";
export { type PluginReading, readPluginInstance } from "./json/plugin-instance.js";
export { readResult, type SavedResult } from "./json/result.js";
export { LIMITS } from "./limits.js";
export { FORMATS, readInstance } from "./read-instance.js";
export type { AnyInstance, Reading, ReadOptions } from "./reader.js";
