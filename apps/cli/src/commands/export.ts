import { toLpText, toMpsText } from "@minnorm/lp";
import { InputError, type Norm } from "@minnorm/norms";
import { type MilpModel, milpModel, type Problem, solve, withBests } from "@minnorm/reduction";
import type { Command } from "commander";
import { addInstanceFlags, type LoadFlags, oneOf } from "../flags.js";
import { helpEnding } from "../help.js";
import { type Loaded, load, withWarnings } from "../input/load.js";
import { readNorm } from "../norms.js";
import { deliver, fileDestination } from "../output/destination.js";
import { printNotes } from "../output/terminal.js";
import type { Registry } from "../registry.js";

interface ExportFlags extends LoadFlags {
  readonly norm?: string;
  readonly as?: string;
  readonly names?: boolean;
  readonly output?: string;
}

const EXAMPLES = `
Examples:
  minnorm export commutes.csv --norm top:3 --output commutes.lp
  minnorm export jobs.csv --per-column 1 --totals rows --norm max --names --output jobs.lp
  minnorm export stations.csv --norm max --as mps > stations.mps`;

const MAX_SEARCH_SECONDS = 5;

/** Where the costs alone cannot tell whether solvers will read the model truly, a rough search does. */
async function checkedModel(problem: Problem, norm: Norm): Promise<MilpModel> {
  const first = milpModel(problem, norm);
  if (first.trustedFrom === 0 && first.factor === 1) return first;
  const power = norm.kind === "lp" ? norm.p : 1;
  const result = await solve(problem, norm, { gap: 0.5 / power, timeLimit: MAX_SEARCH_SECONDS });
  if (result.status === "infeasible") return { ...first, trustedFrom: 0 };
  if (result.status === "unknown") return first;
  const milp = milpModel(problem, norm, { value: result.value });
  const leastSize = Math.max(0, result.lowerBound, -(result.upperBound ?? result.value));
  return leastSize ** power * milp.factor >= milp.trustedFrom ? { ...milp, trustedFrom: 0 } : milp;
}

/** A file can hold only fixed limits, so each `best` is solved for first. */
async function withFixedLimits(problem: Problem): Promise<Problem> {
  if (!problem.rules?.limits.some((limit) => "within" in limit && limit.within !== undefined)) return problem;
  const result = await solve(problem, "sum", { gap: 1 });
  if (result.value !== null && !result.rules?.some(({ unproved }) => unproved)) return withBests(problem, result.rules);
  const cause = result.status === "infeasible" ? `is infeasible, as ${result.reason}` : "was not solved in time";
  throw new InputError(`a rule depends on a best, but the problem ${cause}; give that limit as a number`);
}

/** Also adds a column for each total. The model's own are only bounds, and may be negated or rescaled. */
function nameColumns({ problem: { costs, owners }, presentation }: Loaded, { model }: MilpModel): string[] {
  const names = Array.from({ length: model.columnCount }, (_, column) => {
    const element = column < costs.length ? presentation.element(column) : undefined;
    return element ? (element.label ?? element.names.join("_")) : `_${column}`;
  });
  const owned = owners?.names.map((): number[] => []) ?? [];
  for (let e = 0; owners && e < costs.length; e++)
    if (costs[e] !== 0 && costs[e] < Infinity) owned[owners.of[e]].push(e);
  for (const [owner, elements] of owned.entries()) {
    const total = model.addColumn({ lower: elements.some((e) => costs[e] < 0) ? -Infinity : 0 });
    model.addRow([total, ...elements], [-1, ...elements.map((e) => costs[e])], { lower: 0, upper: 0 });
    names.push(`total_${owners?.names[owner]}`);
  }
  return names.map((name) => name.normalize("NFD").replace(/\p{M}/gu, ""));
}

function warningsOf({ trustedFrom }: MilpModel): string[] {
  if (trustedFrom === 0) return [];
  return [
    `Warning: a minimum nearer to 0 than ${trustedFrom.toExponential(1)} is within solvers' tolerances here, ` +
      'and may be wrong; check it with "minnorm solve".',
  ];
}

function meaningOf({ optimum }: MilpModel, norm: Norm): string {
  if (norm.kind === "lp" && optimum === "power") return `the least ${norm.spec} to the power ${norm.p}`;
  return optimum === "negated" ? `the negative of the best ${norm.spec}` : `the least ${norm.spec}`;
}

async function run(registry: Registry, file: string, flags: ExportFlags): Promise<void> {
  const norm = readNorm(flags.norm ?? "sum");
  const output = fileDestination("--output", flags.output, [".lp", ".mps"], file);
  const format = output?.extension.slice(1) ?? flags.as ?? "lp";
  if (flags.as && flags.as !== format) throw new InputError(`--as ${flags.as} contradicts --output ${flags.output}`);
  const loaded = withWarnings(await load(registry, file, flags), [norm]);
  const milp = await withFixedLimits(loaded.problem)
    .then((problem) => checkedModel(problem, norm))
    .catch((error) => Promise.reject(loaded.locate(error)));
  const scale = milp.factor === 1 ? "" : `, times ${milp.factor.toExponential()} to keep it in solvers' range`;
  const { costs, program } = loaded.problem;
  const names = flags.names || program ? nameColumns(loaded, milp) : undefined;
  const columns = program
    ? `Its first ${costs.length} variables are the model's own.`
    : names
      ? `Its first ${costs.length} variables are 1 where the element of that name is chosen.`
      : `For e below ${costs.length}, xe is 1 where element e is chosen.`;
  printNotes([
    ...loaded.notes,
    `The model's minimum is ${meaningOf(milp, norm)}${scale}. ${columns}`,
    ...warningsOf(milp),
  ]);
  await deliver((format === "mps" ? toMpsText : toLpText)(milp.model, { columnNames: names }), output);
}

export function addExport(program: Command, registry: Registry): void {
  const command = program
    .command("export")
    .description("write the integer program as LP or MPS, for another solver")
    .option("--norm <spec>", "what to minimise (default: sum)")
    .option("--output <file>", "an .lp or .mps file (default: standard output)")
    .option("--names", "name each variable after its element, and each total after its owner")
    .option("--as <format>", "for standard output: lp or mps (default: lp)", oneOf(["lp", "mps"]));
  addInstanceFlags(command, registry)
    .addHelpText("after", helpEnding(registry, ["norms"], EXAMPLES))
    .action(run.bind(null, registry));
}
