import { basename } from "node:path";
import { InputError } from "@minnorm/norms";
import type { Problem } from "@minnorm/reduction";
import type { LoadFlags } from "../flags.js";
import type { Presentation } from "../problems/entry.js";
import { PROBLEMS } from "../problems/index.js";
import { nameOf, readFileAs } from "./file.js";
import { applyOverrides, checkComplete, flagNames, givenSettings, withTypedTimes } from "./overrides.js";
import { prefixed } from "./prefixed.js";
import { type Instance, type Reading, readAnyInstance } from "./reading.js";

export interface Loaded {
  readonly problem: Problem;
  readonly presentation: Presentation;
  /** One line that says what was read. */
  readonly title: string;
  readonly notes: readonly string[];
  /** Adds the file's line, or the flag, to an error about a field of the instance. */
  readonly locate: (error: unknown) => unknown;
}

/** A file as it was read, and its instance once the flags have had their say. */
export interface Source {
  readonly name: string;
  readonly reading: Reading;
  readonly instance: Instance;
}

export async function read(file: string, flags: LoadFlags): Promise<Source> {
  const reading = await readFileAs(file, (bytes) => readAnyInstance(bytes, flags));
  return { name: nameOf(file), reading, instance: applyOverrides(reading, flags) };
}

export async function load(file: string, flags: LoadFlags): Promise<Loaded> {
  return build(await read(file, flags), flags);
}

export async function build({ name, reading, instance }: Source, flags: LoadFlags): Promise<Loaded> {
  checkComplete(instance);

  function locate(error: unknown): unknown {
    const path = error instanceof InputError ? error.path : undefined;
    if (!path || path[0] === "problem" || !(path[0] in instance)) return error;
    const settings = givenSettings(instance.problem, flags).filter(({ field }) => field === path[0]);
    if (settings.length > 0) return prefixed(flagNames(settings), error);
    const line = reading.lineOf(path);
    return prefixed(line ? `${name}: line ${line}` : name, error);
  }

  const entry = PROBLEMS[instance.problem];
  try {
    const problem = await entry.create(instance);
    const presentation = entry.present(instance, reading.timeline && withTypedTimes(reading.timeline, flags), problem);
    return { problem, presentation, title: `${basename(name)}: ${presentation.summary}`, notes: reading.notes, locate };
  } catch (error) {
    throw locate(error);
  }
}
