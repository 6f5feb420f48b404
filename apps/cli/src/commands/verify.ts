import { readResult, type SavedResult } from "@minnorm/formats";
import { InputError } from "@minnorm/norms";
import { formatNumber, shortList } from "@minnorm/reduction/definition";
import type { Command } from "commander";
import { EXIT } from "../exit-codes.js";
import { addInstanceFlags, type LoadFlags } from "../flags.js";
import { readFileAs, STANDARD_INPUT } from "../input/file.js";
import { type Loaded, load } from "../input/load.js";
import { printLines } from "../output/terminal.js";
import { shortfall } from "../output/verdict.js";
import type { Registry } from "../registry.js";
import { findMismatch } from "../verification.js";

const EXAMPLES = `
Examples:
  minnorm solve commutes.csv --norm top:3 --output pick.json
  minnorm verify commutes.csv pick.json

Give the flags that the instance was solved with, such as --from and --to.
Exit codes: 0 verified, 1 a mismatch, 2 bad input, 3 the result holds no full solution.`;

function findings(loaded: Loaded, result: SavedResult): [code: number, ...lines: string[]] {
  const { name } = loaded.problem;
  if (result.problem !== name) {
    return [EXIT.mismatch, `Mismatch: the result is for ${result.problem}, but the problem is ${name}.`];
  }
  if (result.value === null) {
    return [
      EXIT.noSolution,
      `Nothing to verify: the result holds no pick. Its status, ${result.status}, is not rechecked.`,
    ];
  }
  const mismatch = findMismatch(loaded, { ...result, value: result.value });
  if (mismatch) return [EXIT.mismatch, `Mismatch: ${mismatch}.`];
  const value = `${result.norm} = ${formatNumber(result.value)}`;
  const claim = result.status === "optimal" ? "The claim that it is optimal" : "The bound";
  const caveat = `${claim} is not rechecked; that takes solving again.`;
  const names = new Set(loaded.problem.rules?.limits.map((limit) => limit.name));
  const unchecked = result.rules?.filter((use) => !names.has(use.name)).map((use) => use.name) ?? [];
  const caveats = [
    ...(result.rules?.some(({ best }) => best !== undefined)
      ? ["Nor is the best that a rule's limit follows from."]
      : []),
    ...(unchecked.length > 0 ? [`It was found under rules that were not given here: ${shortList(unchecked)}.`] : []),
  ];
  const kept = names.size > 0 ? `, keeps the ${names.size > 1 ? "rules" : "rule"}` : "";
  return result.relaxed
    ? [EXIT.noSolution, `Relaxed: ${value} is right, but the pick ${shortfall(result, loaded)}.`, caveat]
    : [EXIT.success, `Verified: the pick is feasible${kept}, and ${value}.`, caveat, ...caveats];
}

async function run(registry: Registry, file: string, resultFile: string, flags: LoadFlags): Promise<void> {
  if (file === STANDARD_INPUT && resultFile === STANDARD_INPUT) {
    throw new InputError("standard input can hold the instance or the result, not both; name a file for one");
  }
  const result = await readFileAs(resultFile, readResult);
  const loaded = await load(registry, file, flags);
  const [code, ...lines] = findings(loaded, result);
  process.exitCode = code;
  printLines(process.stdout, [loaded.title, ...loaded.notes, "", ...lines]);
}

export function addVerify(program: Command, registry: Registry): void {
  const command = program.command("verify").description("recheck a saved result's feasibility and value");
  addInstanceFlags(command, registry)
    .argument("<result>", "the JSON that solve wrote; - for standard input")
    .addHelpText("after", EXAMPLES)
    .action(run.bind(null, registry));
}
