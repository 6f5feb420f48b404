import type { Instance } from "@minnorm/formats";
import { clusteringEntry } from "./clustering.js";
import type { ProblemEntry } from "./entry.js";
import { assignmentEntry, cutEntry, pathEntry, steinerTreeEntry, treeEntry } from "./graphs.js";
import { intervalCoverEntry } from "./interval-cover.js";
import { knapsackCoverEntry } from "./knapsack-cover.js";
import { setCoverEntry, vertexCoverEntry } from "./set-cover.js";

/** A new problem is one more entry. */
const BUILT_IN: Readonly<Record<Instance["problem"], ProblemEntry>> = {
  path: pathEntry,
  cut: cutEntry,
  "spanning-tree": treeEntry,
  assignment: assignmentEntry,
  "set-cover": setCoverEntry,
  "vertex-cover": vertexCoverEntry,
  "interval-cover": intervalCoverEntry,
  "knapsack-cover": knapsackCoverEntry,
  clustering: clusteringEntry,
  "steiner-tree": steinerTreeEntry,
};

/** Plugins add theirs before any command runs. */
export const PROBLEMS: Record<string, ProblemEntry> = { ...BUILT_IN };
