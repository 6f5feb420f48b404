// What problem packages share: checking/ has the checks of an instance and its names, and algorithms/ the building blocks.

export { seededRandom } from "@minnorm/lp";
export { type Buckets, bucketsBy } from "../algorithms/buckets.js";
export { Components } from "../algorithms/components.js";
export { CostGrid } from "../algorithms/cost-grid.js";
export { DualAscent, type Relax } from "../algorithms/dual-ascent.js";
export { addReachingFlow, type ModelArcs } from "../algorithms/reaching-flow.js";
export { firstAtLeast } from "../algorithms/sorted-search.js";
export { type SparseColumns, selectColumns } from "../algorithms/sparse-columns.js";
export { CostMatrix, readNamesFor } from "../checking/cost-matrix.js";
export { type ChosenEdge, type Edge, EdgeList, type GraphInstance, readGraph } from "../checking/edge-list.js";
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
} from "../checking/fields.js";
export { type Id, listNames, NameTable, showName } from "../checking/names.js";
export { type Pair, type PairTable, readPairs } from "../checking/pair-table.js";
export { matroidFromGrower } from "../matroids/matroids.js";
