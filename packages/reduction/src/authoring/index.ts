// What problem packages share: checking an instance, and moving between the user's names and element numbers.

export { matroidFromGrower } from "../matroids/matroids.js";
export { type Buckets, bucketsBy } from "./buckets.js";
export { Components } from "./components.js";
export { CostGrid } from "./cost-grid.js";
export { DualAscent, type Relax } from "./dual-ascent.js";
export { type ChosenEdge, type Edge, EdgeList, type GraphInstance, readGraph } from "./edge-list.js";
export {
  checkFields,
  type FieldPath,
  fieldError,
  readFlag,
  readId,
  readList,
  readNames,
  readNumber,
  readRecord,
} from "./fields.js";
export { type Id, listNames, NameTable, showName } from "./names.js";
export { seededRandom } from "./random.js";
