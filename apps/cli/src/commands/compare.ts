import { writeCsv } from "@minnorm/formats";
import type { Command } from "commander";
import { type Comparison, compare } from "../compare/comparison.js";
import { compareReport } from "../compare/report.js";
import { exitCodeOf } from "../exit-codes.js";
import { addInstanceFlags, addSearchFlags, collect, type LoadFlags, type SearchFlags } from "../flags.js";
import { helpEnding } from "../help.js";
import { load, withWarnings } from "../input/load.js";
import { checkMethodFlags, checkMethods } from "../methods.js";
import { readNorm } from "../norms.js";
import { fileDestination } from "../output/destination.js";
import { jsonText, printJson, printLines } from "../output/terminal.js";
import type { Registry } from "../registry.js";
import { searching } from "../search.js";

interface CompareFlags extends LoadFlags, SearchFlags {
  readonly norm?: readonly string[];
  readonly method?: readonly string[];
  readonly allNorms: boolean;
  readonly output?: string;
  readonly plot?: string;
}

const DEFAULT_NORMS: readonly string[] = ["sum", "top:3", "max"];

const EXAMPLES = `
Examples:
  minnorm compare commutes.csv --plot commutes.svg
  minnorm compare commutes.csv --norm sum --norm lp:2 --norm leximax
  minnorm compare stations.csv --norm top:2 --method auto --method random-rounding

The time limit holds for each search.`;

function jsonOf({ norms, picks, results, allNorms, baseline }: Comparison): object {
  return {
    version: 1,
    norms: norms.map(({ spec }) => spec),
    picks: picks.map(({ name, scores, priceOfFairness }) => ({ name, scores, priceOfFairness })),
    results,
    allNorms: allNorms ?? null,
    baseline: baseline ?? null,
  };
}

function csvOf({ norms, picks }: Comparison): string {
  return writeCsv([
    ["pick", ...norms.map(({ spec }) => spec), "price of fairness", "verdict"],
    ...picks.map((pick) => [
      pick.name,
      ...norms.map((_, column) => pick.scores[column] ?? null),
      pick.priceOfFairness,
      pick.verdict,
    ]),
  ]);
}

async function run(registry: Registry, file: string, flags: CompareFlags): Promise<void> {
  const norms = (flags.norm ?? DEFAULT_NORMS).map(readNorm);
  const { method: methods = ["auto"], allNorms } = flags;
  const output = fileDestination("--output", flags.output, [".json", ".csv"], file);
  const plot = fileDestination("--plot", flags.plot, [".svg"], file);
  checkMethodFlags(registry, methods, flags);
  const loaded = withWarnings(await load(registry, file, flags), norms);
  checkMethods(methods, loaded.problem);
  const plan = { norms, methods, allNorms };
  const comparison = await searching(registry, loaded, flags, (searcher) => compare(loaded.problem, plan, searcher));
  process.exitCode = exitCodeOf(comparison.results);
  if (flags.json) printJson(jsonOf(comparison), [...loaded.notes, ...comparison.notes]);
  else printLines(process.stdout, compareReport(loaded, comparison));
  await output?.write(output.extension === ".csv" ? await csvOf(comparison) : jsonText(jsonOf(comparison)));
  await plot?.write((await import("../compare/plot.js")).costPlot(loaded, comparison));
}

export function addCompare(program: Command, registry: Registry): void {
  const command = program
    .command("compare")
    .description("solve under several norms or methods, and score each pick under every norm")
    .option("--norm <spec>", `repeat for each norm (default: ${DEFAULT_NORMS.join(", ")})`, collect)
    .option("--method <name>", "repeat for each method (default: auto)", collect)
    .option("--no-all-norms", "skip the pick that is near the best under all norms at once")
    .option("--json", "print the comparison as JSON")
    .option("--output <file>", "also write it to a .json or .csv file")
    .option("--plot <file>", "draw each pick's sorted costs in an .svg file");
  addSearchFlags(addInstanceFlags(command, registry), registry)
    .addHelpText("after", helpEnding(registry, ["norms", "methods"], EXAMPLES))
    .action(run.bind(null, registry));
}
