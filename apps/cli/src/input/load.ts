import { basename } from "node:path";
import { readInstance } from "@minnorm/formats";
import { InputError } from "@minnorm/norms";
import type { Problem } from "@minnorm/reduction";
import type { SharedFlags } from "../flags.js";
import type { Presentation } from "../problems/entry.js";
import { PROBLEMS } from "../problems/index.js";
import { readBytes, STANDARD_INPUT } from "./file.js";
import { applyOverrides, flagNames, givenSettings, withTypedTimes } from "./overrides.js";
import { prefixed } from "./prefixed.js";

export interface Loaded {
  readonly problem: Problem;
  readonly presentation: Presentation;
  /** One line that says what was read. */
  readonly title: string;
  readonly notes: readonly string[];
  /** Adds the file's line, or the flag, to an error about a field of the instance. */
  readonly locate: (error: unknown) => unknown;
}

export async function load(file: string, flags: SharedFlags): Promise<Loaded> {
  const name = file === STANDARD_INPUT ? "standard input" : file;
  const reading = await readBytes(file)
    .then((bytes) => readInstance(bytes, flags))
    .catch((error) => Promise.reject(prefixed(name, error)));
  const instance = applyOverrides(reading, flags);

  function locate(error: unknown): unknown {
    const path = error instanceof InputError ? error.path : undefined;
    if (!path || !(path[0] in instance)) return error;
    const settings = givenSettings(instance.problem, flags).filter(({ field }) => field === path[0]);
    if (settings.length > 0) return prefixed(flagNames(settings), error);
    const line = reading.lineOf(path);
    return prefixed(line ? `${name}: line ${line}` : name, error);
  }

  const entry = PROBLEMS[instance.problem];
  try {
    const problem = entry.create(instance);
    const presentation = entry.present(instance, reading.timeline && withTypedTimes(reading.timeline, flags));
    return { problem, presentation, title: `${basename(name)}: ${presentation.summary}`, notes: reading.notes, locate };
  } catch (error) {
    throw locate(error);
  }
}
