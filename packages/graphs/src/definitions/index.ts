import { assignmentDefinition } from "../assignment/definition.js";
import { cutDefinition } from "../cut/definition.js";
import { pairingDefinition } from "../pairing/definition.js";
import { pathDefinition } from "../path/definition.js";
import { spanningTreeDefinition } from "../spanning-tree/definition.js";

/** This package's problems. They load no solver until one is asked for. */
export const definitions = [
  pathDefinition,
  cutDefinition,
  spanningTreeDefinition,
  assignmentDefinition,
  pairingDefinition,
] as const;
