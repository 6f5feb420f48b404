#!/usr/bin/env node
import { createRequire } from "node:module";
import { MissingSolverError } from "@minnorm/lp";
import { InputError } from "@minnorm/norms";
import { Command, CommanderError } from "commander";
import { addBatch } from "./commands/batch.js";
import { addBudgets } from "./commands/budgets.js";
import { addCompare } from "./commands/compare.js";
import { addConvert } from "./commands/convert.js";
import { addExport } from "./commands/export.js";
import { addFrontier } from "./commands/frontier.js";
import { addGap } from "./commands/gap.js";
import { addGenerate } from "./commands/generate.js";
import { addList } from "./commands/list.js";
import { addSchema } from "./commands/schema.js";
import { addWorker } from "./commands/serve.js";
import { addSolve } from "./commands/solve.js";
import { addVerify } from "./commands/verify.js";
import { EXIT } from "./exit-codes.js";
import { isInputError } from "./input/prefixed.js";
import { printLines } from "./output/terminal.js";
import { withoutPassword } from "./passwords.js";
import { addPluginFlag, pluginsAmong } from "./plugins/flag.js";
import { registryWith } from "./plugins/install.js";

const { version }: { version: string } = createRequire(import.meta.url)("../package.json");

const EXAMPLES = `
Examples:
  minnorm solve commutes.csv --norm top:3
  minnorm compare commutes.xlsx --plot commutes.svg
  minnorm generate path --size 400 | minnorm solve - --norm max
  minnorm help solve`;

const COMMANDS = [
  addSolve,
  addCompare,
  addFrontier,
  addBatch,
  addWorker,
  addVerify,
  addConvert,
  addExport,
  addGenerate,
  addList,
  addSchema,
  addBudgets,
  addGap,
];

async function createProgram(words: readonly string[]): Promise<Command> {
  const program = new Command("minnorm")
    .description("Pick the path, assignment, cut, tree, cover or sites whose costs have the least norm, with proof.")
    .version(version)
    .addHelpText("after", EXAMPLES)
    .exitOverride()
    .configureOutput({
      outputError: (text) =>
        printLines(
          process.stderr,
          text
            .trimEnd()
            .replace(/^error/, "minnorm")
            .split("\n"),
        ),
    });
  const registry = await registryWith(pluginsAmong(words, program));
  addPluginFlag(program).configureHelp({ showGlobalOptions: true });
  try {
    for (const add of COMMANDS) add(program, registry);
  } catch (error) {
    const flag = /conflicting flag '(.*?)'/.exec((error as Error).message)?.[1];
    throw flag ? new InputError(`a plugin has a setting ${flag}, which is a flag of minnorm's own; rename it`) : error;
  }
  return program;
}

function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.badInput;
  if (isInputError(error) || error instanceof MissingSolverError) {
    printLines(process.stderr, [`minnorm: ${error.message}`]);
    return EXIT.badInput;
  }
  const details = (error instanceof Error && error.stack) || String(error);
  printLines(process.stderr, ["minnorm: this is a bug; please report it with the input.", ...details.split("\n")]);
  return EXIT.bug;
}

// A reader such as `head` may leave early; the exit code still tells the outcome.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") return;
  process.exit(reportFailure(new InputError(`cannot write to standard output: ${error.message}`)));
});
process.stderr.on("error", () => undefined);
// Node's own code for a crash is 1, which here would say "infeasible".
process.on("uncaughtException", (error) => process.exit(reportFailure(error)));

try {
  const words = process.argv.slice(2).map(withoutPassword);
  await (await createProgram(words)).parseAsync(words, { from: "user" });
} catch (error) {
  process.exitCode = reportFailure(error);
}
