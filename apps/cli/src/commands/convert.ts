import type { Command } from "commander";
import { addInstanceFlags, type LoadFlags } from "../flags.js";
import { build, read } from "../input/load.js";
import { missingSettings } from "../input/overrides.js";
import { deliver, fileDestination } from "../output/destination.js";
import { instanceText } from "../output/instance-text.js";
import { printNotes } from "../output/terminal.js";

interface ConvertFlags extends LoadFlags {
  readonly output?: string;
}

const EXAMPLES = `
Examples:
  minnorm convert commutes.xlsx --output commutes.json
  minnorm convert trails.csv --problem path --from Trailhead --to Summit`;

async function run(file: string, flags: ConvertFlags): Promise<void> {
  const output = fileDestination("--output", flags.output, [".json"], file);
  const source = await read(file, flags);
  const { reading, instance } = source;
  // A network without its ends is worth converting, but only a whole instance can be checked.
  if (missingSettings(instance).length === 0) await build(source, flags);
  printNotes([...reading.notes, ...(reading.timeline ? ["Times are written as seconds."] : [])]);
  await deliver(instanceText(instance), output);
}

export function addConvert(program: Command): void {
  const command = program
    .command("convert")
    .description("write an instance as JSON")
    .option("--output <file>", "a .json file (default: standard output)");
  addInstanceFlags(command).addHelpText("after", EXAMPLES).action(run);
}
