import { parseNorm } from "@minnorm/norms";
import { type Command, InvalidArgumentError } from "commander";
import { exitCodeOf } from "../exit-codes.js";
import { addSharedFlags, NORM_HELP, type SharedFlags } from "../flags.js";
import { load } from "../input/load.js";
import { checkMethodFlags, METHOD_HELP } from "../methods.js";
import { resultFile } from "../output/result-file.js";
import { solveReport } from "../output/solve-report.js";
import { printJson, printLines } from "../output/terminal.js";
import { search } from "../search.js";

interface SolveFlags extends SharedFlags {
  readonly norm?: string;
  readonly output?: string;
}

const EXAMPLES = `
Examples:
  minnorm solve commutes.csv --norm top:3
  minnorm solve trails.csv --problem path --from Trailhead --to Summit --norm max
  minnorm solve shifts.csv --from 6:00 --to 26:00 --norm top:2
  minnorm solve network.max.gz --norm lp:2 --time-limit 60 --output cut.csv

Exit codes: 0 a solution, 1 infeasible, 2 bad input, 3 stopped with no solution, 70 a bug.`;

function onlyNorm(spec: string, earlier: string | undefined): string {
  if (earlier !== undefined) throw new InvalidArgumentError('Give one norm, or use "minnorm compare" for several.');
  return spec;
}

async function run(file: string, flags: SolveFlags): Promise<void> {
  const norm = parseNorm(flags.norm ?? "sum");
  const save = flags.output === undefined ? undefined : resultFile(flags.output, file);
  checkMethodFlags(flags);
  const loaded = await load(file, flags);
  const [result] = await search(loaded, [norm], flags);
  process.exitCode = exitCodeOf([result]);
  if (flags.json) printJson(result, loaded.notes);
  else printLines(process.stdout, solveReport(loaded, result));
  save?.(result, loaded.presentation);
}

export function addSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("find the pick whose costs have the least norm")
    .option("--norm <spec>", "what to minimise (default: sum)", onlyNorm)
    .option("--json", "print the result as JSON")
    .option("--output <file>", "also write the result to a .json or .csv file");
  addSharedFlags(command).addHelpText("after", `${NORM_HELP}\n${METHOD_HELP}\n${EXAMPLES}`).action(run);
}
