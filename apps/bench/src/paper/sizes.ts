import { intervalCover, knapsackCover, setCover, treeCover, vertexCover } from "@minnorm/covering";
import { assignment, path, spanningTree } from "@minnorm/graphs";
import { type Problem, solve } from "@minnorm/reduction";
import { showTime } from "../figures.js";
import { gridOf, matrixOf, setsOf, verticesOf } from "../instances.js";
import type { Row, Suite } from "../suite.js";
import { hardIntervalCover, hardKnapsackCover, hardTreeCover } from "./hard-instances.js";

type Ladder = readonly [method: string, elements: string, sizes: readonly number[], create: (size: number) => Problem];

const NORM = "top:10";
const plane = (pairs: number): Problem => assignment({ costs: matrixOf(Math.round(Math.sqrt(pairs)), "plane", 1) });
const sets = (size: number): Problem => setCover(setsOf(size, 1));
const items = (size: number): Problem => knapsackCover(hardKnapsackCover(size).instance);

const LADDERS: readonly Ladder[] = [
  ["greedy", "edges of a grid", [1e5, 1e6], (size) => spanningTree({ edges: gridOf(size, 1).edges })],
  ["convex-rounding", "vertices", [1000, 3000, 10_000], (size) => vertexCover(verticesOf(size, 1))],
  ["random-rounding", "sets", [3000, 10_000, 30_000], sets],
  ["weighted-sum", "sets", [10_000, 100_000], sets],
  ["weighted-sum", "pairs of an assignment", [1e6, 4e6], plane],
  ["thresholds", "sets", [10_000, 100_000], sets],
  ["enumerate-and-round", "built items", [4096, 16_384, 65_536], items],
  ["weight-classes", "built items", [4096, 16_384, 65_536], items],
  ["tree-cover", "built nodes", [3000, 25_000, 200_000], (size) => treeCover(hardTreeCover(size).instance)],
  ["tree-cover", "built intervals", [4600, 37_000, 150_000], (size) => intervalCover(hardIntervalCover(size).instance)],
  ["doubling", "edges of a grid", [60, 180, 360], (size) => path(gridOf(size, 1))],
  ["near-matching", "pairs of an assignment", [250_000, 1e6, 4e6], plane],
];

/** The largest size on each ladder at which the method earns its guarantee within the default time limit. */
export const paperSizeSuite: Suite = {
  name: "paper-sizes",
  async *run(): AsyncGenerator<Row> {
    for (const [method, elements, sizes, create] of LADDERS) {
      let measured = "none";
      for (const size of sizes) {
        const problem = create(size);
        const { guarantee, stats } = await solve(problem, NORM, { method });
        const count = problem.costs.length.toLocaleString("en-US");
        measured = guarantee === undefined ? `${measured}; not ${count}` : `${count} in ${showTime(stats.seconds)}`;
        if (guarantee === undefined) break;
      }
      yield { work: `\`${method}\`, ${elements}`, measured };
    }
  },
};
