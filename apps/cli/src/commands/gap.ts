import type { GapInstance } from "@minnorm/graphs";
import { type IntegralityGapResult, integralityGap, type Problem, type RunOptions } from "@minnorm/reduction";
import type { Command } from "commander";
import { threadedBackend } from "../backends/threaded.js";
import { exitCodeOf } from "../exit-codes.js";
import { addSolverFlags, numeric, oneOf, type SolverFlags } from "../flags.js";
import { catchInterrupt } from "../interrupt.js";
import { gapReport } from "../output/gap-report.js";
import { printJson, printLines } from "../output/terminal.js";
import type { Registry } from "../registry.js";

interface GapFlags extends SolverFlags {
  readonly problem?: string;
  readonly maxElements?: number;
  readonly json?: boolean;
}

type Family = (groupCount: number) => { problem: Problem; groups: readonly (number | null)[] };

function family<Instance>(
  generate: (count: number) => GapInstance<Instance>,
  create: (of: Instance) => Problem,
): Family {
  return (groupCount) => {
    const { instance, groups } = generate(groupCount);
    return { problem: create(instance), groups };
  };
}

const FAMILIES: Readonly<Record<string, (graphs: typeof import("@minnorm/graphs")) => Family>> = {
  path: (graphs) => family(graphs.pathGapInstance, graphs.path),
  assignment: (graphs) => family(graphs.assignmentGapInstance, graphs.assignment),
  cut: (graphs) => family(graphs.cutGapInstance, graphs.cut),
};

const DEFAULT_MAX_ELEMENTS = 400;
const elementCount = numeric(
  "a whole number from 3 to 100000",
  (value) => Number.isInteger(value) && value >= 3 && value <= 100_000,
);

const EXAMPLES = `
Examples:
  minnorm gap
  minnorm gap --problem cut --max-elements 2000 --json`;

/** From the smallest instance up to the largest allowed, or the first that is left unsolved. */
async function growingGaps(
  generate: Family,
  maxElements: number,
  options: RunOptions,
): Promise<IntegralityGapResult[]> {
  const results: IntegralityGapResult[] = [];
  while (results.every(({ status }) => status === "optimal")) {
    const { problem, groups } = generate(results.length + 1);
    if (groups.length > maxElements) break;
    results.push(await integralityGap(problem, groups, options));
  }
  return results;
}

async function run(
  registry: Registry,
  { maxElements = DEFAULT_MAX_ELEMENTS, timeLimit, ...flags }: GapFlags,
): Promise<void> {
  const graphs = await import("@minnorm/graphs");
  const { signal, release } = catchInterrupt();
  const results: IntegralityGapResult[] = [];
  try {
    const backend = await threadedBackend(registry, flags.backend, signal);
    for (const name of flags.problem ? [flags.problem] : Object.keys(FAMILIES)) {
      results.push(...(await growingGaps(FAMILIES[name](graphs), maxElements, { backend, timeLimit, signal })));
      if (results.some(({ stoppedBy }) => stoppedBy === "abort")) break;
    }
  } finally {
    release();
  }
  process.exitCode = exitCodeOf(results);
  if (flags.json) printJson({ version: 1, results }, []);
  else printLines(process.stdout, gapReport(results));
}

export function addGap(program: Command, registry: Registry): void {
  const command = program
    .command("gap")
    .description("show the integrality gap of the budget LP growing as log n")
    .option("--problem <name>", "path, assignment or cut (default: all three)", oneOf(Object.keys(FAMILIES)))
    .option("--max-elements <n>", `the largest size (default: ${DEFAULT_MAX_ELEMENTS})`, elementCount)
    .option("--json", "print the results as JSON");
  addSolverFlags(command, registry, "for each instance")
    .addHelpText("after", EXAMPLES)
    .action(run.bind(null, registry));
}
