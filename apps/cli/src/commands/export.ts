import { toLpText, toMpsText } from "@minnorm/lp";
import { InputError, type Norm } from "@minnorm/norms";
import { type MilpModel, milpModel } from "@minnorm/reduction";
import type { Command } from "commander";
import { helpEnding } from "../catalogue.js";
import { addInstanceFlags, type LoadFlags, oneOf } from "../flags.js";
import { type Loaded, load } from "../input/load.js";
import { readNorm } from "../norms.js";
import { deliver, fileDestination } from "../output/destination.js";
import { printNotes } from "../output/terminal.js";

interface ExportFlags extends LoadFlags {
  readonly norm?: string;
  readonly as?: string;
  readonly output?: string;
}

const EXAMPLES = `
Examples:
  minnorm export commutes.csv --norm top:3 --output commutes.lp
  minnorm export stations.csv --norm max --as mps > stations.mps`;

function modelOf({ problem, locate }: Loaded, norm: Norm): MilpModel {
  try {
    return milpModel(problem, norm);
  } catch (error) {
    throw locate(error);
  }
}

function meaningOf({ optimum }: MilpModel, norm: Norm): string {
  if (norm.kind === "lp" && optimum === "power") return `the least ${norm.spec} to the power ${norm.p}`;
  return optimum === "negated" ? `the negative of the best ${norm.spec}` : `the least ${norm.spec}`;
}

async function run(file: string, flags: ExportFlags): Promise<void> {
  const norm = readNorm(flags.norm ?? "sum");
  const output = fileDestination("--output", flags.output, [".lp", ".mps"], file);
  const format = output?.extension.slice(1) ?? flags.as ?? "lp";
  if (flags.as && flags.as !== format) throw new InputError(`--as ${flags.as} contradicts --output ${flags.output}`);
  const loaded = await load(file, flags);
  const milp = modelOf(loaded, norm);
  const columns = `For e below ${loaded.problem.costs.length}, xe is 1 where element e is chosen.`;
  printNotes([...loaded.notes, `The model's minimum is ${meaningOf(milp, norm)}. ${columns}`]);
  await deliver((format === "mps" ? toMpsText : toLpText)(milp.model), output);
}

export function addExport(program: Command): void {
  const command = program
    .command("export")
    .description("write the integer program as LP or MPS, for another solver")
    .option("--norm <spec>", "what to minimise (default: sum)")
    .option("--output <file>", "an .lp or .mps file (default: standard output)")
    .option("--as <format>", "for standard output: lp or mps (default: lp)", oneOf(["lp", "mps"]));
  addInstanceFlags(command)
    .addHelpText("after", helpEnding(["norms"], EXAMPLES))
    .action(run);
}
