import { COST_STYLES, SIGNED_STYLES } from "../../reduction/test/brute-force.js";
import { assignment, cut, pairing, path, spanningTree } from "../src/index.js";
import { assignments, graphs, networks, pairings } from "./arbitraries.js";
import { allAssignments, allMinimalCuts, allPairings, allPaths, allTrees } from "./enumerate.js";

export const FAMILIES = [
  ["paths", networks(7, 18), path, allPaths],
  ["cuts", networks(6, 11), cut, allMinimalCuts],
  ["spanning trees", graphs, spanningTree, allTrees],
  ["assignments", assignments(COST_STYLES), assignment, allAssignments],
  ["assignments with negative costs", assignments(SIGNED_STYLES.slice(0, 2)), assignment, allAssignments],
  ["pairings", pairings(COST_STYLES), pairing, allPairings],
  ["pairings that maximize", pairings(SIGNED_STYLES, true), pairing, allPairings],
  ["assignments that maximize", assignments(SIGNED_STYLES, true), assignment, allAssignments],
];
