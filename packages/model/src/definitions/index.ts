import { modelDefinition } from "../definition.js";

/** This package's problems. They load no solver until one is asked for. */
export const definitions = [modelDefinition] as const;
