import { parseNorm } from "@minnorm/norms";
import type { Command } from "commander";
import { exitCodeOf } from "../exit-codes.js";
import { addSharedFlags, NORM_HELP, type SharedFlags } from "../flags.js";
import { load } from "../input/load.js";
import { checkMethodFlags, METHOD_HELP } from "../methods.js";
import { compareReport } from "../output/compare-report.js";
import { printJson, printLines } from "../output/terminal.js";
import { search } from "../search.js";

interface CompareFlags extends SharedFlags {
  readonly norm?: readonly string[];
}

const DEFAULT_NORMS: readonly string[] = ["sum", "top:3", "max"];

const EXAMPLES = `
Examples:
  minnorm compare commutes.csv
  minnorm compare commutes.csv --norm sum --norm lp:2 --norm leximax

The time limit holds for each norm.`;

async function run(file: string, flags: CompareFlags): Promise<void> {
  const norms = (flags.norm ?? DEFAULT_NORMS).map((spec) => parseNorm(spec));
  checkMethodFlags(flags);
  const loaded = await load(file, flags);
  const results = await search(loaded, norms, flags);
  process.exitCode = exitCodeOf(results);
  if (flags.json) printJson({ version: 1, results }, loaded.notes);
  else printLines(process.stdout, compareReport(loaded, norms, results));
}

export function addCompare(program: Command): void {
  const command = program
    .command("compare")
    .description("solve under several norms, and score each pick under all of them")
    .option(
      "--norm <spec>",
      `repeat for each norm (default: ${DEFAULT_NORMS.join(", ")})`,
      (spec: string, earlier: readonly string[] = []) => [...earlier, spec],
    )
    .option("--json", "print the results as JSON");
  addSharedFlags(command).addHelpText("after", `${NORM_HELP}\n${METHOD_HELP}\n${EXAMPLES}`).action(run);
}
