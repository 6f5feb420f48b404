import assert from "node:assert/strict";
import { intervalCover, knapsackCover, treeCover } from "@minnorm/covering";
import { assignment, assignmentGapInstance } from "@minnorm/graphs";
import { type Problem, type Result, solve } from "@minnorm/reduction";
import { checkAgreement } from "../checks.js";
import { problemIn, type Row, type Settings, type Suite } from "../suite.js";
import { hardIntervalCover, hardKnapsackCover, hardTreeCover } from "./hard-instances.js";
import { type TracedRun, tracedRun } from "./traced-run.js";

type Input = readonly [name: string, problem: Problem, methods: readonly string[]];

const NORMS = ["top:10", "harmonic"];
const KNAPSACK_METHODS = ["enumerate-and-round", "weight-classes"];
const WITHOUT_GUESSES = ["greedy", "convex-rounding", "thresholds"];

async function inputsOf(settings: Settings): Promise<Input[]> {
  const read = problemIn.bind(null, settings);
  return [
    ["ChicagoSketch", await read("road/ChicagoSketch_net.tntp", { problem: "spanning-tree" }), ["greedy"]],
    ["bio-celegans", await read("vertex-cover/bio-celegans.mwvc"), ["convex-rounding", "thresholds"]],
    ["scp41", await read("set-cover/scp41.txt"), ["random-rounding", "weighted-sum", "thresholds"]],
    [
      "mknapcb1, problem 0",
      await read("knapsack/mknapcb1.txt", {}, { instance: 0 }),
      [...KNAPSACK_METHODS, "weighted-sum"],
    ],
    ["256 built items", knapsackCover(hardKnapsackCover(256).instance), KNAPSACK_METHODS],
    ["791 built nodes", treeCover(hardTreeCover(800).instance), ["tree-cover"]],
    ["1,163 built intervals", intervalCover(hardIntervalCover(1200).instance), ["tree-cover"]],
    ["SiouxFalls, 1 to 20", await read("road/SiouxFalls_net.tntp", { source: 1, target: 20 }), ["doubling"]],
    ["Anaheim, 1 to 38", await read("road/Anaheim_net.tntp", { source: 1, target: 38 }), ["weighted-sum"]],
    ["20x20.dmx", await read("max-flow/20x20.dmx"), ["weighted-sum"]],
    ["assign100", await read("assignment/assign100.txt"), ["near-matching", "weighted-sum"]],
    ["the gap instance with 3 groups", assignment(assignmentGapInstance(3).instance), ["near-matching"]],
  ];
}

/** Against the bound where `auto` has not proved its optimum. */
function showRatio({ result }: TracedRun, best: Result): string {
  if (result.value === null) return "no pick";
  if (!result.relaxed) checkAgreement(result, best);
  assert(result.value <= (result.guarantee ?? Infinity) * (best.value as number) * (1 + 1e-9), "a guarantee is broken");
  const marks = `${result.relaxed ? " relaxed" : ""}${result.guarantee === undefined ? " unearned" : ""}`;
  return `${best.status === "optimal" ? "" : "≤ "}${(result.value / (best.lowerBound as number)).toFixed(3)}${marks}`;
}

export const paperRatioSuite: Suite = {
  name: "paper-ratios",
  needsData: true,
  async *run(settings: Settings): AsyncGenerator<Row> {
    for (const [name, problem, methods] of await inputsOf(settings)) {
      const optima: Result[] = [];
      for (const norm of NORMS) optima.push(await solve(problem, norm));
      for (const method of methods) {
        const figures: string[] = [];
        const runs: TracedRun[] = [];
        for (const guesses of WITHOUT_GUESSES.includes(method) ? [undefined] : ([undefined, "boxes"] as const)) {
          for (const norm of NORMS) runs.push(await tracedRun(problem, norm, { method, guesses }));
          const ratios = runs.slice(-NORMS.length).map((run, i) => showRatio(run, optima[i]));
          figures.push(`${guesses ? "boxes " : ""}${ratios.join(" / ")}`);
        }
        const total = (count: (run: TracedRun) => number): number => runs.reduce((sum, run) => sum + count(run), 0);
        const lps = total(({ result }) => result.stats.lpSolves);
        if (lps > 0) figures.push(`${total((run) => run.fractionalLps)} of ${lps} LPs fractional`);
        if (total((run) => run.boxes) > 0) figures.push(`${total((run) => run.boxes)} boxes opened`);
        yield { work: `\`${method}\`, ${name}`, measured: figures.join("; ") };
      }
    }
  },
};
