import { basename } from "node:path";
import { type AnyInstance, type Reading, readInstance } from "@minnorm/formats";
import type { Norm } from "@minnorm/norms";
import type { Problem } from "@minnorm/reduction";
import {
  type Definition,
  type Presentation,
  type StatedRule,
  splitRules,
  withStatedRules,
} from "@minnorm/reduction/definition";
import type { LoadFlags } from "../flags.js";
import { plainPresentation } from "../output/items.js";
import type { Registry } from "../registry.js";
import { amountsIn, type ReadAgain } from "./amounts.js";
import { nameOf, readBytes, readFileAs } from "./file.js";
import { isInputError, prefixed } from "./prefixed.js";
import { RULE_FLAGS, rulesOf } from "./rule-flags.js";
import {
  applySettings,
  checkApplicable,
  checkComplete,
  flagsFor,
  type OpenTable,
  withImpliedProblem,
  withTypedTimes,
} from "./settings.js";

export interface Loaded {
  readonly problem: Problem;
  readonly presentation: Presentation;
  /** One line that says what was read. */
  readonly title: string;
  readonly notes: readonly string[];
  readonly coordinates: Reading["coordinates"];
  /** Adds the file's line, or the flag, to an error about a field of the instance. */
  readonly locate: (error: unknown) => unknown;
}

/** A file as it was read, and its instance once the flags have had their say. */
export interface Source {
  readonly name: string;
  readonly reading: Reading<AnyInstance>;
  readonly definition: Definition;
  /** Without its rules. */
  readonly instance: AnyInstance;
  /** The file's, and then those of the flags. */
  readonly rules: readonly StatedRule[];
}

export async function sourceOf(
  { problems }: Registry,
  name: string,
  reading: Reading<AnyInstance>,
  flags: LoadFlags,
  openTable: OpenTable,
  readAgain: ReadAgain,
): Promise<Source> {
  const definition = problems.find((problem) => problem.name === reading.instance.problem) as Definition;
  checkApplicable(definition, problems, flags);
  const notes = [...reading.notes];
  const [instance, stated] = splitRules(definition, await applySettings(definition, reading, flags, openTable, notes));
  const added = await rulesOf(flags, (column) => amountsIn(column, definition, reading, flags, readAgain));
  return { name, reading: { ...reading, notes }, definition, instance, rules: [...stated, ...added] };
}

export async function read(registry: Registry, file: string, flags: LoadFlags): Promise<Source> {
  const { problems } = registry;
  const options = { ...withImpliedProblem(problems, flags), problems };
  // Standard input gives its bytes only once.
  let kept: Uint8Array = new Uint8Array(0);
  const reading = await readFileAs(file, (bytes) => {
    if (flags.limit) kept = bytes;
    return readInstance(bytes, options);
  });
  const openTable: OpenTable = (name) => readBytes(Reflect.get(flags, name));
  return sourceOf(registry, nameOf(file), reading, flags, openTable, (changes) =>
    readInstance(kept, { ...options, ...changes }),
  );
}

export async function load(registry: Registry, file: string, flags: LoadFlags): Promise<Loaded> {
  return build(await read(registry, file, flags), flags);
}

export async function build({ name, reading, definition, instance, rules }: Source, flags: LoadFlags): Promise<Loaded> {
  checkComplete(definition, instance);

  function locate(error: unknown): unknown {
    const path = isInputError(error) ? error.path : undefined;
    if (!path || path[0] === "problem" || !(path[0] in instance || path[0] === "rules")) return error;
    const ruleFlags = RULE_FLAGS.flatMap((flag) => flags[flag]?.map(() => `--${flag}`) ?? []);
    const ruleFlag =
      path[0] === "rules" && ruleFlags[Number(path[1] ?? rules.length - 1) - rules.length + ruleFlags.length];
    if (ruleFlag) return prefixed(ruleFlag, error);
    const line = reading.lineOf(path);
    return prefixed(flagsFor(definition, flags, path[0]) || (line ? `${name}: line ${line}` : name), error);
  }

  try {
    const problem = await (await definition.load())(instance);
    const timeline = reading.timeline && withTypedTimes(reading.timeline, definition, flags);
    const presentation = definition.present?.(instance, timeline) ?? plainPresentation(problem);
    return {
      problem: await withStatedRules(problem, presentation, rules),
      presentation,
      title: `${basename(name)}: ${presentation.summary()}`,
      notes: reading.notes,
      coordinates: reading.coordinates,
      locate,
    };
  } catch (error) {
    throw locate(error);
  }
}

/** Adds to the notes what the problem has to say of these norms. */
export function withWarnings(loaded: Loaded, norms: readonly Norm[]): Loaded {
  const warnings = norms.flatMap(({ spec }) => loaded.presentation.warnings?.(spec) ?? []);
  return { ...loaded, notes: [...loaded.notes, ...new Set(warnings)] };
}
