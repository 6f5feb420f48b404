import { basename } from "node:path";
import { readInstance } from "@minnorm/formats";
import { InputError } from "@minnorm/norms";
import type { Problem } from "@minnorm/reduction";
import type { SharedFlags } from "../flags.js";
import { PROBLEMS, type ProblemEntry } from "../problems.js";
import { readBytes, STANDARD_INPUT } from "./file.js";
import { applyOverrides, overridesOf } from "./overrides.js";

export interface Loaded {
  readonly problem: Problem;
  readonly entry: ProblemEntry;
  /** One line that says what was read. */
  readonly title: string;
  readonly notes: readonly string[];
  /** Adds the file's line, or the flag, to an error about a field of the instance. */
  readonly locate: (error: unknown) => unknown;
}

function prefixed(place: string, error: unknown): unknown {
  return error instanceof InputError ? new InputError(`${place}: ${error.message}`, error) : error;
}

export async function load(file: string, flags: SharedFlags): Promise<Loaded> {
  const name = file === STANDARD_INPUT ? "standard input" : file;
  const reading = await readBytes(file)
    .then((bytes) => readInstance(bytes, flags))
    .catch((error) => Promise.reject(prefixed(name, error)));
  const overrides = overridesOf(flags);
  const instance = applyOverrides(reading.instance, overrides);

  function locate(error: unknown): unknown {
    const path = error instanceof InputError ? error.path : undefined;
    if (!path || !(path[0] in instance)) return error;
    const override = overrides.find(({ field, value }) => field === path[0] && value !== undefined);
    if (override) return prefixed(override.flag, error);
    const line = reading.lineOf(path);
    return prefixed(line ? `${name}: line ${line}` : name, error);
  }

  const entry = PROBLEMS[instance.problem];
  try {
    const problem = entry.create(instance);
    return { problem, entry, title: `${basename(name)}: ${entry.summarise(instance)}`, notes: reading.notes, locate };
  } catch (error) {
    throw locate(error);
  }
}
