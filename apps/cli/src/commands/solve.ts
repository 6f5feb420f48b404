import { writeCsv, writeWorkbook } from "@minnorm/formats";
import type { Result } from "@minnorm/reduction";
import { pickTable } from "@minnorm/reduction/definition";
import { type Command, InvalidArgumentError } from "commander";
import { exitCodeOf } from "../exit-codes.js";
import { addInstanceFlags, addSearchFlags, addTraceFlag, type LoadFlags, type SearchFlags } from "../flags.js";
import { helpEnding } from "../help.js";
import { type Loaded, load, withWarnings } from "../input/load.js";
import { checkMethodFlags, checkMethods } from "../methods.js";
import { readNorm } from "../norms.js";
import { fileDestination } from "../output/destination.js";
import { checkMappable, geoJsonOf } from "../output/geojson.js";
import { pickReport } from "../output/solve-report.js";
import { jsonText, printJson, printLines } from "../output/terminal.js";
import { verdict } from "../output/verdict.js";
import type { Registry } from "../registry.js";
import { searching } from "../search.js";

interface SolveFlags extends LoadFlags, SearchFlags {
  readonly norm?: string;
  readonly method?: string;
  readonly output?: string;
}

const EXAMPLES = `
Examples:
  minnorm solve commutes.csv --norm top:3
  minnorm solve trails.csv --problem path --from Trailhead --to Summit --norm max
  minnorm solve jobs.csv --per-column 1 --totals rows --norm max
  minnorm solve shifts.csv --from 6:00 --to 26:00 --norm top:2
  minnorm solve network.max.gz --norm lp:2 --time-limit 60 --output cut.csv

Exit codes: 0 a solution, 1 infeasible, 2 bad input, 3 stopped with no solution, 70 a bug.`;

const WRITERS: Readonly<Record<string, (loaded: Loaded, result: Result) => string | Promise<string | Uint8Array>>> = {
  ".json": (_, result) => jsonText(result),
  ".csv": (loaded, result) => writeCsv(pickTable(loaded, result)),
  ".xlsx": (loaded, result) => writeWorkbook(pickTable(loaded, result), "pick"),
  ".geojson": (loaded, result) => jsonText(geoJsonOf(loaded, result)),
};

function onlyOne(noun: string): (text: string, earlier: string | undefined) => string {
  return (text, earlier) => {
    if (earlier === undefined) return text;
    throw new InvalidArgumentError(`Give one ${noun}, or use "minnorm compare" for several.`);
  };
}

async function run(registry: Registry, file: string, flags: SolveFlags): Promise<void> {
  const norm = readNorm(flags.norm ?? "sum");
  const { method = "auto" } = flags;
  const output = fileDestination("--output", flags.output, Object.keys(WRITERS), file);
  checkMethodFlags(registry, [method], flags);
  const loaded = withWarnings(await load(registry, file, flags), [norm]);
  checkMethods([method], loaded.problem);
  if (output?.extension === ".geojson") checkMappable(loaded);
  const result = await searching(registry, loaded, flags, ({ solve }) => solve(norm, method));
  process.exitCode = exitCodeOf([result]);
  if (flags.json) printJson(result, loaded.notes);
  else printLines(process.stdout, pickReport(loaded, result, verdict(result, loaded)));
  await output?.write(await WRITERS[output.extension](loaded, result));
}

export function addSolve(program: Command, registry: Registry): void {
  const command = program
    .command("solve")
    .description("find the pick whose costs have the least norm")
    .option("--norm <spec>", "what to minimise (default: sum)", onlyOne("norm"))
    .option("--method <name>", "the algorithm, from the list below (default: auto)", onlyOne("method"))
    .option("--json", "print the result as JSON")
    .option("--output <file>", "also write the result to a .json, .csv, .xlsx or .geojson file");
  addTraceFlag(addSearchFlags(addInstanceFlags(command, registry), registry))
    .addHelpText("after", helpEnding(registry, ["norms", "methods"], EXAMPLES))
    .action(run.bind(null, registry));
}
