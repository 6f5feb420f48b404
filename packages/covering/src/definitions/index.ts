import { intervalCoverDefinition } from "../interval-cover/definition.js";
import { knapsackCoverDefinition } from "../knapsack-cover/definition.js";
import { setCoverDefinition } from "../set-cover/definition.js";
import { treeCoverDefinition } from "../tree-cover/definition.js";
import { vertexCoverDefinition } from "../vertex-cover/definition.js";

/** This package's problems. They load no solver until one is asked for. */
export const definitions = [
  setCoverDefinition,
  vertexCoverDefinition,
  intervalCoverDefinition,
  treeCoverDefinition,
  knapsackCoverDefinition,
] as const;
