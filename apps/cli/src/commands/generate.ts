import { InputError } from "@minnorm/norms";
import { seededRandom } from "@minnorm/reduction/authoring";
import type { Command } from "commander";
import { oneOf, whole } from "../flags.js";
import type { Generator } from "../generators/generator.js";
import { deliver, fileDestination } from "../output/destination.js";
import { instanceText } from "../output/instance-text.js";
import { table } from "../output/table.js";
import { PROBLEMS } from "../problems/index.js";

interface GenerateFlags {
  readonly size: number;
  readonly seed: number;
  readonly output?: string;
}

const MIN_SIZE = 2;

const EXAMPLES = `
Examples:
  minnorm generate assignment --size 200 --seed 7 --output plane.json
  minnorm generate set-cover | minnorm compare -`;

/** A plugin's problem has none. */
const GENERATORS: Readonly<Record<string, Generator>> = Object.fromEntries(
  Object.entries(PROBLEMS).flatMap(([name, { generator }]) => (generator ? [[name, generator]] : [])),
);

async function run(problem: string, { size, seed, output }: GenerateFlags): Promise<void> {
  const { unit, maxSize, generate } = GENERATORS[problem];
  if (size < MIN_SIZE || size > maxSize) {
    throw new InputError(`--size is ${size}; give from ${MIN_SIZE} to ${maxSize} ${unit}`);
  }
  const destination = fileDestination("--output", output, [".json"]);
  await deliver(instanceText({ problem, ...(generate(size, seededRandom(seed)) as object) }), destination);
}

function sizeHelp(): string {
  const rows = Object.entries(GENERATORS).map(([name, { unit }]) => [name, unit]);
  return ["", "What --size counts:", ...table(rows, []), EXAMPLES].join("\n");
}

export function addGenerate(program: Command): void {
  program
    .command("generate")
    .description("write a random instance that has a solution, as JSON")
    .argument("<problem>", "one of those below", oneOf(Object.keys(GENERATORS)))
    .option("--size <n>", "how large", whole, 20)
    .option("--seed <n>", "the same seed gives the same instance", whole, 0)
    .option("--output <file>", "a .json file (default: standard output)")
    .addHelpText("after", sizeHelp)
    .action(run);
}
