// The flags that several commands take.

import { FORMATS, type ReadOptions } from "@minnorm/formats";
import type { MethodOptions } from "@minnorm/reduction";
import { type Command, InvalidArgumentError } from "commander";
import type { RuleFlags } from "./input/rule-flags.js";
import { settingOptions } from "./input/settings.js";
import type { Registry } from "./registry.js";
import { suggestion } from "./suggestion.js";

export interface SolverFlags {
  readonly backend?: string;
  readonly timeLimit?: number;
}

export interface SearchFlags extends SolverFlags, Omit<MethodOptions, "onTrace"> {
  readonly trace?: boolean;
  readonly json?: boolean;
  readonly gap?: number;
  readonly seed?: number;
}

/** Beside these stand the settings of the problems. */
export type LoadFlags = ReadOptions & RuleFlags;

export function oneOf(names: readonly string[]): (text: string) => string {
  return (text) => {
    if (names.includes(text)) return text;
    throw new InvalidArgumentError(`Give one of ${names.join(", ")}.${suggestion(text, names)}`);
  };
}

export function numeric(expected: string, accepts: (value: number) => boolean): (text: string) => number {
  return (text) => {
    const value = /^inf(inity)?$/i.test(text) ? Infinity : Number(text);
    if (text.trim() === "" || !accepts(value)) throw new InvalidArgumentError(`Give ${expected}.`);
    return value;
  };
}

const seconds = numeric("a number of seconds, such as 30, or inf", (value) => value >= 0);
const share = numeric("a share of the value, such as 0.01 for 1%", (value) => value >= 0 && value <= 1);
export const whole = numeric("a whole number", (value) => Number.isSafeInteger(value) && value >= 0);
// The library knows the range of each method's options.
const anyNumber = numeric("a number", (value) => !Number.isNaN(value));

/** For a flag that may be repeated, or list its values between commas. */
const joined = (text: string, earlier: string | undefined): string =>
  earlier === undefined ? text : `${earlier},${text}`;

export function collect(text: string, earlier: readonly string[] = []): readonly string[] {
  return earlier.includes(text) ? earlier : [...earlier, text];
}

export function addSolverFlags(command: Command, registry: Registry, timeLimitHelp: string): Command {
  const backends = Object.keys(registry.backends);
  return command
    .option("--backend <name>", `${backends.join(", ")} (default: highs)`, oneOf(backends))
    .option("--time-limit <seconds>", `${timeLimitHelp} (default: 10)`, seconds);
}

/** The file, and all that says which instance it holds. */
export function addInstanceFlags(command: Command, { problems }: Registry): Command {
  const names = problems.map(({ name }) => name);
  command
    .argument("<file>", "the instance, plain or gzipped; - for standard input")
    .optionsGroup("Reading the file (inferred where the content settles it):")
    .option("--problem <name>", names.join(", "), oneOf(names))
    .option("--format <name>", FORMATS.join(", "), oneOf(FORMATS))
    .option("--sheet <name>", "xlsx: the sheet to read")
    .option("--cost <column>", "tables, graphs and TNTP: the column or attribute of costs")
    .option("--from-column <column>", "tables: the column where each edge or interval starts")
    .option("--to-column <column>", "tables: the column where it ends")
    .option("--name-column <column>", "tables: the column of names")
    .option("--weight-column <column>", "clusterings: the column of the people at each client")
    .option(
      "--layout <name>",
      "tables: list, matrix, named-matrix, named-rows, named-columns, choices, set-rows, set-columns, lon-lat, lat-lon",
    )
    .option("--table <n>", "tables: which of a sheet's tables, from 1")
    .option("--ignore <names>", "tables: columns or rows to leave out, between commas", joined)
    .option("--keep <names>", "tables: those that hold costs, whatever they look like", joined)
    .option("--capacity <name>", "matrices: the row or column that limits the pairs", joined)
    .option("--missing <value>", "tables: a value that forbids its pair")
    .option("--metric <name>", "points: euclidean (unrounded, for TSPLIB), or geographic with x the longitude")
    .option("--decimal <mark>", "tables: point or comma")
    .option("--delimiter <mark>", "CSV: what separates the cells, such as comma, semicolon or tab")
    .option("--encoding <name>", "of a text file, such as utf-8 or windows-1252")
    .option("--instance <n>", "orlib-mknap, orlib-pmedcap: which of the file's problems, from 0", whole)
    .optionsGroup("Rules (repeat a flag for more):")
    .option("--require <element>", "it must be chosen: its names, as in Ann,Depot, or its number", collect)
    .option("--forbid <element>", "it must not be chosen", collect)
    .option("--limit <rule>", "such as 'count<=5', 'toll<=20' for a column, 'max<=45' or 'sum<=best+2%'", collect)
    .optionsGroup("Settings of the problem:");
  for (const option of settingOptions(problems)) command.addOption(option);
  return command;
}

export function addSearchFlags(command: Command, registry: Registry): Command {
  addSolverFlags(command.optionsGroup("Search:"), registry, "stop with the best so far");
  return addMethodFlags(
    command.option("--gap <share>", "stop once this near the bound; 0.01 is 1% (default: 0)", share),
  );
}

export function addMethodFlags(command: Command): Command {
  return command
    .option("--seed <n>", "for methods that draw random numbers", whole)
    .optionsGroup("Approximation methods:")
    .option("--epsilon <slack>", "what the guarantee may add to the method's factor (default: 0.5)", anyNumber)
    .option("--alpha <factor>", "doubling: 9 or more; larger is faster and looser (default: 9)", anyNumber)
    .option(
      "--unmatched <share>",
      "near-matching: the share of pairs that it may leave out (default: the lesser of epsilon and 0.1)",
      anyNumber,
    )
    .option(
      "--guesses <how>",
      "boxes takes no help from the ideal vector; enumerate tries all, on tiny inputs (default: search)",
      oneOf(["search", "boxes", "enumerate"]),
    );
}

export function addTraceFlag(command: Command): Command {
  return command.option("--trace", "print each guess, its budgets, the LP point and its rounding to standard error");
}
