import type { Instance } from "@minnorm/formats";
import { assignment } from "./assignment.tsx";
import { clustering } from "./clustering.tsx";
import { cut } from "./cut.tsx";
import type { ProblemEntry } from "./entry.ts";
import { intervalCover } from "./interval-cover.tsx";
import { knapsackCover } from "./knapsack-cover.tsx";
import { path } from "./path.tsx";
import { setCover } from "./set-cover.tsx";
import { spanningTree } from "./spanning-tree.tsx";
import { steinerTree } from "./steiner-tree.tsx";
import { vertexCover } from "./vertex-cover.tsx";

/** A new problem is one more entry here, and its factory in worker/solving.ts. */
export const PROBLEMS: Readonly<Record<Instance["problem"], ProblemEntry>> = {
  assignment,
  path,
  cut,
  "spanning-tree": spanningTree,
  "set-cover": setCover,
  "vertex-cover": vertexCover,
  "interval-cover": intervalCover,
  "knapsack-cover": knapsackCover,
  clustering,
  "steiner-tree": steinerTree,
};

export function entryOf(instance: Instance): ProblemEntry {
  return PROBLEMS[instance.problem];
}
