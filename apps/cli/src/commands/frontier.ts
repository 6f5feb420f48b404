import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { writeCsv } from "@minnorm/formats";
import { InputError } from "@minnorm/norms";
import type { FrontierResult } from "@minnorm/reduction";
import type { Command } from "commander";
import { exitCodeOf } from "../exit-codes.js";
import { addInstanceFlags, addSolverFlags, type LoadFlags, numeric, type SearchFlags, whole } from "../flags.js";
import { helpEnding } from "../help.js";
import { systemMessage } from "../input/file.js";
import { load, withWarnings } from "../input/load.js";
import { readNorm } from "../norms.js";
import { fileDestination } from "../output/destination.js";
import { frontierReport, frontierRows } from "../output/frontier-report.js";
import { jsonText, printJson, printLines } from "../output/terminal.js";
import type { Registry } from "../registry.js";
import { searching } from "../search.js";

interface FrontierFlags extends LoadFlags, SearchFlags {
  readonly norm?: string;
  readonly points?: number;
  readonly output?: string;
  readonly plot?: string;
  readonly picks?: string;
}

const EXAMPLES = `
Examples:
  minnorm frontier commutes.csv --norm max
  minnorm frontier commutes.csv --norm top:3 --plot price.svg --picks picks`;

const pointCount = numeric("a whole number of 2 or more", (value) => Number.isSafeInteger(value) && value >= 2);

function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new InputError(`--picks ${folder}: cannot be made: ${systemMessage(error)}`);
  }
}

async function savePicks(folder: string, { points }: FrontierResult, input: string): Promise<void> {
  for (const [index, { result }] of points.entries())
    await fileDestination("--picks", join(folder, `point-${index + 1}.json`), [".json"], input)?.write(
      jsonText(result),
    );
}

async function run(registry: Registry, file: string, flags: FrontierFlags): Promise<void> {
  const norm = readNorm(flags.norm ?? "max");
  const output = fileDestination("--output", flags.output, [".json", ".csv"], file);
  const plot = fileDestination("--plot", flags.plot, [".svg"], file);
  const loaded = withWarnings(await load(registry, file, flags), [norm]);
  if (flags.picks !== undefined) makeFolder(flags.picks);
  const curve = await searching(registry, loaded, flags, ({ frontier }) => frontier(norm, flags.points));
  process.exitCode = exitCodeOf([curve]);
  if (flags.json) printJson(curve, loaded.notes);
  else printLines(process.stdout, frontierReport(loaded, curve));
  await output?.write(output.extension === ".csv" ? writeCsv(frontierRows(curve)) : jsonText(curve));
  await plot?.write((await import("../output/frontier-plot.js")).frontierPlot(loaded, curve));
  if (flags.picks !== undefined) await savePicks(flags.picks, curve, file);
}

export function addFrontier(program: Command, registry: Registry): void {
  const command = program
    .command("frontier")
    .description("list the picks that no other beats in both the total and a norm: the price of fairness")
    .option("--norm <spec>", "what to trade against the total (default: max)")
    .option("--points <n>", "the most picks to list (default: 10)", pointCount)
    .option("--json", "print the curve and its picks as JSON")
    .option("--output <file>", "also write it to a .json or .csv file")
    .option("--plot <file>", "draw the curve in an .svg file")
    .option("--picks <folder>", "save each point's result there, as point-1.json and so on");
  addSolverFlags(addInstanceFlags(command, registry).optionsGroup("Search:"), registry, "for the whole curve")
    .option("--seed <n>", "for methods that draw random numbers", whole)
    .addHelpText("after", helpEnding(registry, ["norms"], EXAMPLES))
    .action(run.bind(null, registry));
}
