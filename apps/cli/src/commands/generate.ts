import { InputError } from "@minnorm/norms";
import { seededRandom } from "@minnorm/reduction/authoring";
import type { Generator } from "@minnorm/reduction/definition";
import type { Command } from "commander";
import { oneOf, whole } from "../flags.js";
import { deliver, fileDestination } from "../output/destination.js";
import { instanceText } from "../output/instance-text.js";
import { table } from "../output/table.js";
import type { Registry } from "../registry.js";

interface GenerateFlags {
  readonly size: number;
  readonly seed: number;
  readonly output?: string;
}

type Generators = Readonly<Record<string, Generator>>;

const MIN_SIZE = 2;
const DEFAULT_MAX_SIZE = 200_000;

const EXAMPLES = `
Examples:
  minnorm generate assignment --size 200 --seed 7 --output plane.json
  minnorm generate set-cover | minnorm compare -`;

async function run(generators: Generators, problem: string, { size, seed, output }: GenerateFlags): Promise<void> {
  const { unit, maxSize = DEFAULT_MAX_SIZE, generate } = generators[problem];
  if (size < MIN_SIZE || size > maxSize)
    throw new InputError(`--size is ${size}; give from ${MIN_SIZE} to ${maxSize} ${unit}`);
  const destination = fileDestination("--output", output, [".json"]);
  await deliver(instanceText({ problem, ...generate(size, seededRandom(seed)) }), destination);
}

function sizeHelp(generators: Generators): string {
  const rows = Object.entries(generators).map(([name, { unit }]) => [name, unit]);
  return ["", "What --size counts:", ...table(rows, []), EXAMPLES].join("\n");
}

export function addGenerate(program: Command, registry: Registry): void {
  const generators = Object.fromEntries(
    registry.problems.flatMap(({ name, generator }) => (generator ? [[name, generator]] : [])),
  );
  program
    .command("generate")
    .description("write a random instance that has a solution, as JSON")
    .argument("<problem>", "one of those below", oneOf(Object.keys(generators)))
    .option("--size <n>", "how large", whole, 20)
    .option("--seed <n>", "the same seed gives the same instance", whole, 0)
    .option("--output <file>", "a .json file (default: standard output)")
    .addHelpText("after", () => sizeHelp(generators))
    .action(run.bind(null, generators));
}
