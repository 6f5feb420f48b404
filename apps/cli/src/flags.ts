// The flags that every solving command takes.
import { FORMATS, type ReadOptions } from "@minnorm/formats";
import type { MethodOptions } from "@minnorm/reduction";
import { type Command, InvalidArgumentError, Option } from "commander";
import { BACKENDS, type BackendName } from "./backends.js";
import { PROBLEMS } from "./problems/index.js";

export interface InstanceFlags {
  readonly from?: string;
  readonly to?: string;
  readonly undirected?: boolean;
  readonly maximize?: boolean;
  readonly partial?: boolean;
  readonly rowCapacity?: number;
  readonly demand?: string;
}

export interface SolverFlags {
  readonly backend?: BackendName;
  readonly timeLimit?: number;
}

export interface SearchFlags extends SolverFlags, MethodOptions {
  readonly method?: string;
  readonly gap?: number;
  readonly seed?: number;
}

export interface SharedFlags extends ReadOptions, InstanceFlags, SearchFlags {
  readonly json?: boolean;
}

export const NORM_HELP = `
Norms:
  sum, max          the total; the largest cost
  top:K, top:P%     the sum of the K largest costs; of the largest P%
  lp:P              the ℓp norm, for P ≥ 1
  ordered:3,2,1     weights on the costs, from the largest
  harmonic, geometric:R, linear
                    the weights 1/i; R^(i-1); m, m-1, …, 1
  leximax           the least largest cost, then the least second largest, …
  "0.5*max+0.5*sum", "max(top:2,0.6*sum)"
                    combinations and maxima of norms`;

export function numeric(expected: string, accepts: (value: number) => boolean): (text: string) => number {
  return (text) => {
    const value = /^inf(inity)?$/i.test(text) ? Infinity : Number(text);
    if (text.trim() === "" || !accepts(value)) throw new InvalidArgumentError(`Give ${expected}.`);
    return value;
  };
}

const seconds = numeric("a number of seconds, such as 30, or inf", (value) => value >= 0);
const share = numeric("a share of the value, such as 0.01 for 1%", (value) => value >= 0 && value <= 1);
const whole = numeric("a whole number", (value) => Number.isSafeInteger(value) && value >= 0);
// The library knows the range of each method's options.
const anyNumber = numeric("a number", (value) => !Number.isNaN(value));

export function addSolverFlags(command: Command, timeLimitHelp: string): Command {
  return command
    .addOption(new Option("--backend <name>", "the LP solver (default: highs)").choices(Object.keys(BACKENDS)))
    .option("--time-limit <seconds>", `${timeLimitHelp} (default: 10)`, seconds);
}

export function addSharedFlags(command: Command): Command {
  command
    .argument("<file>", "the instance, plain or gzipped; - for standard input")
    .optionsGroup("Reading the file (inferred where the content settles it):")
    .option("--problem <name>", Object.keys(PROBLEMS).join(", "))
    .option("--format <name>", FORMATS.join(", "))
    .option("--cost <column>", "CSV and TNTP: the column of costs")
    .option("--layout <name>", "CSV: list, matrix, named-matrix, named-rows, named-columns")
    .option("--decimal <mark>", "CSV: point or comma")
    .option("--instance <n>", "orlib-mknap: which of the file's problems, from 0", whole)
    .optionsGroup("Path, cut and interval cover:")
    .option("--from <place>", "the source node; or where the span to cover starts")
    .option("--to <place>", "the target node; or where the span ends")
    .option("--undirected", "edges work both ways")
    .optionsGroup("Assignment and spanning tree:")
    .option("--maximize", "the numbers are scores: lift the lowest")
    .option("--partial", "assignment: make as many pairs as possible")
    .option("--row-capacity <n>", "assignment: serve every column, with at most n a row", whole)
    .optionsGroup("Knapsack cover:")
    .option("--demand <amounts>", "what the items must add up to: 50,8 or protein=50,iron=8")
    .optionsGroup("Search:")
    .option("--method <name>", "the algorithm, from the list below (default: auto)");
  return addSolverFlags(command, "stop with the best so far")
    .option("--gap <share>", "stop once this near the bound; 0.01 is 1% (default: 0)", share)
    .option("--seed <n>", "for methods that draw random numbers", whole)
    .optionsGroup("Approximation methods:")
    .option("--epsilon <slack>", "what the guarantee may add to the method's factor (default: 0.5)", anyNumber)
    .option("--alpha <factor>", "doubling: 9 or more; larger is faster and looser (default: 9)", anyNumber)
    .option(
      "--unmatched <share>",
      "near-matching: the share of pairs that it may leave out (default: the lesser of epsilon and 0.1)",
      anyNumber,
    )
    .addOption(
      new Option(
        "--guesses <how>",
        "enumerate tries every guess of the optimum: for tiny inputs (default: search)",
      ).choices(["search", "enumerate"]),
    );
}
