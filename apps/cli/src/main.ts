#!/usr/bin/env node
import { createRequire } from "node:module";
import { MissingSolverError } from "@minnorm/lp";
import { InputError } from "@minnorm/norms";
import { Command, CommanderError } from "commander";
import { addCompare } from "./commands/compare.js";
import { addGap } from "./commands/gap.js";
import { addSolve } from "./commands/solve.js";
import { EXIT } from "./exit-codes.js";
import { printLines } from "./output/terminal.js";

const { version }: { version: string } = createRequire(import.meta.url)("../package.json");

function createProgram(): Command {
  const program = new Command("minnorm")
    .description("Pick the path, assignment, cut, spanning tree or cover whose costs have the least norm, with proof.")
    .version(version)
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
  addSolve(program);
  addCompare(program);
  addGap(program);
  return program;
}

function reportFailure(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.badInput;
  if (error instanceof InputError || error instanceof MissingSolverError) {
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
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error);
}
