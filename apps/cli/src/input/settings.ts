// The flags that set a field of the instance, over what the file says. Each problem's definition lists its own.
import { type AnyInstance, type Reading, type ReadOptions, readCells } from "@minnorm/formats";
import {
  type Definition,
  fieldOf,
  flagOf,
  InputError,
  listed,
  missingSettings,
  type Setting,
  type Timeline,
  withArticle,
  withSetting,
} from "@minnorm/reduction/definition";
import { Option } from "commander";
import { prefixed } from "./prefixed.js";
import { readSecondFile, secondFileOptions } from "./second-file.js";

const flagNames = (settings: readonly Setting[]): string => listed(settings.map(flagOf));

/** One for each name. Problems may share a name, each with its own meaning. */
export function settingOptions(problems: readonly Definition[]): Option[] {
  const uses = problems.flatMap(({ name, settings = [] }) => settings.map((setting) => ({ problem: name, setting })));
  return [...new Set(uses.map(({ setting }) => setting.name))].flatMap((name) => {
    const own = uses.filter(({ setting }) => setting.name === name);
    const [{ setting: first }] = own;
    const odd = own.find(({ setting }) => !setting.argument !== !first.argument);
    if (odd)
      throw new InputError(
        `${flagOf(first)} is a switch for only one of ${own[0].problem} and ${odd.problem}; rename the plugin's`,
      );
    const takersOf = (help: string): string[] =>
      own.filter(({ setting }) => setting.help === help).map(({ problem }) => problem);
    const helps = [...new Set(own.map(({ setting }) => setting.help))].map(
      (help) => `${takersOf(help).join(", ")}: ${help}`,
    );
    const option = new Option(`${flagOf(first)}${first.argument ? ` <${first.argument}>` : ""}`, helps.join("; "));
    return [option, ...(first.merge ? secondFileOptions(first) : [])];
  });
}

function givenSettings({ settings = [] }: Definition, flags: object): Setting[] {
  return settings.filter(({ name }) => Reflect.get(flags, name) !== undefined);
}

/** Such as "--from and --to", if any flag has set this field. */
export function flagsFor(definition: Definition, flags: object, field: unknown): string {
  return flagNames(givenSettings(definition, flags).filter((setting) => fieldOf(setting) === field));
}

/** The flags, with the problem that one of them implies if they name none. */
export function withImpliedProblem<Flags extends { readonly problem?: string }>(
  problems: readonly Definition[],
  flags: Flags,
): Flags {
  const isOwn = ({ name }: Setting): boolean =>
    problems.filter(({ settings }) => settings?.some((setting) => setting.name === name)).length === 1;
  const implied = problems.find((problem) =>
    givenSettings(problem, flags).some((setting) => isOwn(setting) && problem.impliedBy?.includes(fieldOf(setting))),
  );
  return { ...flags, problem: flags.problem ?? implied?.name };
}

/** The names of the settings whose flags name a file. */
export function tableSettings(problems: readonly Definition[]): string[] {
  return problems.flatMap(({ settings = [] }) =>
    settings.filter(({ parseTable, merge }) => parseTable ?? merge).map(({ name }) => name),
  );
}

export function checkApplicable(definition: Definition, problems: readonly Definition[], flags: object): void {
  for (const setting of problems.flatMap((problem) => givenSettings(problem, flags))) {
    const takers = problems.filter(({ settings }) => settings?.some(({ name }) => name === setting.name));
    if (takers.includes(definition)) continue;
    const names = listed(takers.map(({ name }) => name));
    throw new InputError(`${flagOf(setting)} applies to ${names}, but the problem is ${definition.name}`);
  }
}

/** The bytes of the file that the setting with this name gives. */
export type OpenTable = (name: string) => Promise<Uint8Array>;

/** A copy of the instance, so that one reading of a file can serve many sets of flags. `notes` gains a second file's. */
export async function applySettings(
  definition: Definition,
  { instance, timeline }: Reading<AnyInstance>,
  flags: ReadOptions,
  openTable: OpenTable,
  notes: string[],
): Promise<AnyInstance> {
  let changed = { ...instance };
  for (const setting of givenSettings(definition, flags)) {
    const text = String(Reflect.get(flags, setting.name));
    try {
      if (setting.merge) {
        const other = await readSecondFile(definition, setting, flags, await openTable(setting.name));
        changed = { ...setting.merge(changed, other.instance), problem: changed.problem };
        notes.push(...other.notes.filter((note) => !notes.includes(note)).map((note) => `${flagOf(setting)}: ${note}`));
        continue;
      }
      changed = setting.parseTable
        ? {
            ...changed,
            [fieldOf(setting)]: setting.parseTable(await readCells(await openTable(setting.name), flags), changed),
          }
        : withSetting(changed, setting, text, timeline);
    } catch (error) {
      throw prefixed(setting.parseTable || setting.merge ? `${flagOf(setting)} ${text}` : flagOf(setting), error);
    }
  }
  return changed;
}

export function checkComplete(definition: Definition, instance: AnyInstance): void {
  const missing = missingSettings(definition, instance);
  if (missing.length === 0) return;
  const needs = listed(missing.map((setting) => setting.missing ?? withArticle(fieldOf(setting))));
  throw new InputError(`${withArticle(definition.name)} needs ${needs}; give ${flagNames(missing)}`);
}

/** The file's timeline, which also gives back the times in flags as they were typed. */
export function withTypedTimes(timeline: Timeline, definition: Definition, flags: object): Timeline {
  const typed = new Map<number, string>();
  for (const { name } of givenSettings(definition, flags)) {
    try {
      typed.set(timeline.parse(Reflect.get(flags, name)), Reflect.get(flags, name));
    } catch {
      // This setting is not a time.
    }
  }
  return { ...timeline, format: (seconds) => typed.get(seconds) ?? timeline.format(seconds) };
}
