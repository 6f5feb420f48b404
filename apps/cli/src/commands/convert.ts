import { missingSettings } from "@minnorm/reduction/definition";
import type { Command } from "commander";
import { addInstanceFlags, type LoadFlags } from "../flags.js";
import { build, read } from "../input/load.js";
import { deliver, fileDestination } from "../output/destination.js";
import { instanceText } from "../output/instance-text.js";
import { printNotes } from "../output/terminal.js";
import type { Registry } from "../registry.js";

interface ConvertFlags extends LoadFlags {
  readonly output?: string;
}

const EXAMPLES = `
Examples:
  minnorm convert commutes.xlsx --output commutes.json
  minnorm convert trails.csv --problem path --from Trailhead --to Summit`;

async function run(registry: Registry, file: string, flags: ConvertFlags): Promise<void> {
  const output = fileDestination("--output", flags.output, [".json"], file);
  const source = await read(registry, file, flags);
  const { reading, definition, instance, rules } = source;
  // A network without its ends is worth converting, but only a whole instance can be checked.
  if (missingSettings(definition, instance).length === 0) await build(source, flags);
  printNotes([...reading.notes, ...(reading.timeline ? ["Times are written as seconds."] : [])]);
  await deliver(instanceText(rules.length > 0 ? { ...instance, rules } : instance), output);
}

export function addConvert(program: Command, registry: Registry): void {
  const command = program
    .command("convert")
    .description("write an instance as JSON")
    .option("--output <file>", "a .json file (default: standard output)");
  addInstanceFlags(command, registry).addHelpText("after", EXAMPLES).action(run.bind(null, registry));
}
