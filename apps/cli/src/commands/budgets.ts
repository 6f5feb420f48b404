import { InputError } from "@minnorm/norms";
import type { BudgetResult } from "@minnorm/reduction";
import { formatNumber } from "@minnorm/reduction/definition";
import type { Command } from "commander";
import { EXIT } from "../exit-codes.js";
import {
  addInstanceFlags,
  addMethodFlags,
  addSolverFlags,
  addTraceFlag,
  type LoadFlags,
  type SearchFlags,
} from "../flags.js";
import { helpEnding } from "../help.js";
import { readFileAs, STANDARD_INPUT } from "../input/file.js";
import { type Loaded, load } from "../input/load.js";
import { checkMethodFlags, checkMethods } from "../methods.js";
import { pickReport } from "../output/solve-report.js";
import { printJson, printLines } from "../output/terminal.js";
import { shortfall } from "../output/verdict.js";
import type { Registry } from "../registry.js";
import { searching } from "../search.js";

interface BudgetsFlags extends LoadFlags, SearchFlags {
  readonly method?: string;
  readonly throughNorm?: boolean;
}

const EXAMPLES = `
The groups are a JSON list with an entry for each element, in the order that "minnorm convert" writes them:
a group j from 1, whose budget is 2^j elements; 0 to forbid the element; or null for no budget.
A matrix has an entry for each cell, row by row; in a pairing, only those above the diagonal count.
The method thresholds needs a norm, so it does not apply here.

Examples:
  echo "[1, 1, 1, 2, null, 0, 2]" | minnorm budgets stations.csv - --method random-rounding --trace

Exit codes: 0 a valid pick, 1 none keeps to the budgets, 2 bad input, 3 undecided, 70 a bug.`;

const EXIT_CODES = { valid: EXIT.success, refuted: EXIT.infeasible, unknown: EXIT.noSolution } as const;

/** `solveBudgets` checks the entries. */
function parseGroups(bytes: Uint8Array): (number | null)[] {
  try {
    const groups: unknown = JSON.parse(new TextDecoder().decode(bytes));
    if (Array.isArray(groups)) return groups;
  } catch {
    // The fix is the same as for other JSON.
  }
  throw new InputError("the groups must be a JSON list in UTF-8, such as [1, 1, 2, null, 0]");
}

function conclusion(result: BudgetResult, loaded: Loaded): string {
  const { status, validity, factor, method, relaxed } = result;
  if (status === "refuted") return "Refuted: no pick holds at most 2^j elements of each group j.";
  if (validity === null) return `Undecided: ${method} stopped with no answer; --time-limit gives it longer.`;
  const promise = `${method} promises at most ${formatNumber(factor)}`;
  const caveat = relaxed ? ` It ${shortfall(result, loaded)}.` : "";
  return `The pick holds at most ${formatNumber(validity)} × 2^j elements of each group j; ${promise}.${caveat}`;
}

async function run(registry: Registry, file: string, groupsFile: string, flags: BudgetsFlags): Promise<void> {
  if (file === STANDARD_INPUT && groupsFile === STANDARD_INPUT) {
    throw new InputError("standard input can hold the instance or the groups, not both; name a file for one");
  }
  const { method = "weighted-sum", throughNorm } = flags;
  // Any method takes an epsilon here, as the gap at which it may stop.
  checkMethodFlags(registry, [method], { ...flags, epsilon: undefined });
  const groups = await readFileAs(groupsFile, parseGroups);
  const loaded = await load(registry, file, flags);
  checkMethods([method], loaded.problem);
  const result = await searching(registry, loaded, flags, ({ solveBudgets }) =>
    solveBudgets(groups, { method, throughNorm }),
  );
  process.exitCode = EXIT_CODES[result.status];
  if (flags.json) printJson(result, loaded.notes);
  else printLines(process.stdout, pickReport(loaded, result, [conclusion(result, loaded)]));
}

export function addBudgets(program: Command, registry: Registry): void {
  const command = program
    .command("budgets")
    .description("find a pick with about 2^j elements of each group j, as in the paper")
    .option("--method <name>", "the algorithm, from the list below (default: weighted-sum)")
    .option("--through-norm", "use even a budget method as a norm approximation")
    .option("--json", "print the result as JSON");
  addInstanceFlags(command, registry).argument("<groups>", "a JSON list of each element's group; - for standard input");
  addTraceFlag(addMethodFlags(addSolverFlags(command.optionsGroup("Search:"), registry, "stop undecided")))
    .addHelpText("after", helpEnding(registry, ["methods"], EXAMPLES))
    .action(run.bind(null, registry));
}
